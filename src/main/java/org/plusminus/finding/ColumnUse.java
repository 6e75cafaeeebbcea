package org.plusminus.finding;

import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * What became of one column of an imported table.
 *
 * @param heading all of its heading rows on one line; empty if it has none
 * @param role the id of what it was read as, {@link #FILTER} if it only chose the rows, else empty
 */
@Internal
public record ColumnUse(String letter, String heading, String role, How how) {
  public static final String FILTER = "where";

  /** Who decided on the column. */
  public enum How implements Choice {
    RECOGNISED,
    ASSIGNED,
    IGNORED,
    UNREAD;

    @Override
    public Text label() {
      return labelUnder("layout.how");
    }
  }

  /** Its letter and its heading. */
  public Text name() {
    return heading.isEmpty() ? Text.literal(letter) : Text.of("layout.column", letter, heading);
  }
}
