package org.plusminus.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * Every column of an imported table, as a report records it.
 *
 * @param filter what a row had to meet, each as in {@code Type = Sample}
 * @param choices what else the user said of the table, each as its option, such as {@code --sheet
 *     B}
 * @param otherRows how many rows the filter did not choose
 */
@Internal
public record ColumnAccount(
    List<ColumnUse> columns, List<String> filter, List<String> choices, int otherRows) {
  /** For a table that was not imported, or was stored without its account. */
  public static final ColumnAccount NONE = new ColumnAccount(List.of(), List.of(), List.of(), 0);

  private static final int MOST_NAMED = 15;

  public ColumnAccount {
    columns = List.copyOf(columns);
    filter = List.copyOf(filter);
    choices = List.copyOf(choices);
  }

  public List<ColumnUse> those(ColumnUse.How how) {
    return columns.stream().filter(column -> column.how() == how).toList();
  }

  /** In a sentence or a few: all that the headings alone did not settle. Empty if there is none. */
  public Optional<Text> remarks() {
    List<Text> assigned =
        those(ColumnUse.How.ASSIGNED).stream()
            .filter(column -> !column.role().equals(ColumnUse.FILTER))
            .map(column -> Text.of("layout.remark.as", column.name(), column.role()))
            .toList();
    return joined(
        Stream.of(
            remark("layout.remark.assigned", assigned),
            selection(),
            remark("layout.remark.ignored", names(ColumnUse.How.IGNORED)),
            remark("layout.remark.unread", names(ColumnUse.How.UNREAD))));
  }

  /** Those of the remarks that are not about the columns' roles. */
  public Optional<Text> selection() {
    return joined(
        Stream.of(
            remark("layout.remark.choices", choices),
            remark("layout.remark.filter", filter),
            remark("layout.remark.other-rows", otherRows == 0 ? List.of() : List.of(otherRows))));
  }

  /** Whether the headings alone settled everything. */
  public boolean isPlain() {
    return choices.isEmpty()
        && filter.isEmpty()
        && those(ColumnUse.How.RECOGNISED).size() == columns.size();
  }

  private List<Text> names(ColumnUse.How how) {
    return those(how).stream().map(ColumnUse::name).toList();
  }

  private static Optional<Text> joined(Stream<Optional<Text>> sentences) {
    return sentences.flatMap(Optional::stream).reduce(Text::then);
  }

  private static Optional<Text> remark(String key, List<?> things) {
    List<Object> named = new ArrayList<>(things.subList(0, Math.min(things.size(), MOST_NAMED)));
    if (things.size() > MOST_NAMED) {
      named.add(Text.of("layout.remark.more", things.size() - MOST_NAMED));
    }
    return things.isEmpty() ? Optional.empty() : Optional.of(Text.of(key, named));
  }
}
