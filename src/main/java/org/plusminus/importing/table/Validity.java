package org.plusminus.importing.table;

import java.util.Set;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** What a row's flag says of it. */
@Internal
public enum Validity {
  VALID,
  INVALID,
  /** A code whose meaning only its author knows. */
  UNCLEAR;

  private static final String KEEPS =
      "valid|is valid|validity|include|included|use|used|gültig|Gültigkeit|verwenden|einbeziehen";
  private static final String DROPS =
      "invalid|void|reject|rjct|rejected|exclude|excluded|omit|ungültig|verworfen|Ausschluss"
          + "|ausschließen|ausgeschlossen";
  private static final Set<String> KEEPING = Words.keys(KEEPS);
  private static final Set<String> DROPPING = Words.keys(DROPS);

  /** The role of such flags. A request that has it gets its invalid rows marked. */
  public static final Column COLUMN =
      Column.text("status|" + KEEPS + "|" + DROPS)
          .labelled(Text.of("layout.role.status"))
          .firstOfSeveral();

  /** Yes and no, or 1 and 0, are plain only under a heading that says which of them is good. */
  static Validity of(Heading heading, Cell cell) {
    boolean keeps = heading.isOneOf(KEEPING);
    boolean drops = heading.isOneOf(DROPPING);
    Content content =
        switch (cell.trimmed()) {
          case "1" -> Content.YES;
          case "0" -> Content.NO;
          default -> Content.of(cell);
        };
    return switch (content) {
      case VALID -> VALID;
      case INVALID -> INVALID;
      case NOTHING -> keeps ? UNCLEAR : VALID;
      case YES, NO -> {
        if (!keeps && !drops) {
          yield UNCLEAR;
        }
        yield keeps == (content == Content.YES) ? VALID : INVALID;
      }
      default -> UNCLEAR;
    };
  }
}
