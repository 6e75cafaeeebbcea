package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.ImportLayout.Kind;

/** Finds a table's headings among a sheet's first rows: by their names, or else by their shape. */
final class HeadingSearch {
  /** How many rows of titles and notes may stand above them. */
  private static final int SEARCHED_ROWS = 200;

  private static final int MOST_HEADING_ROWS = 4;
  private static final Set<String> UNIT_LABELS = Words.keys("|unit|units|Einheit|Einheiten");

  private final Sheet sheet;
  private final TableRequest request;
  private final ImportLayout layout;
  private ImportLayout hints = ImportLayout.NONE;
  private final List<Row> top = new ArrayList<>();

  private HeadingSearch(Sheet sheet, TableRequest request, ImportLayout layout) {
    this.sheet = sheet;
    this.request = request;
    this.layout = layout;
  }

  /**
   * Empty if no row looks like headings.
   *
   * @throws RefusedException if the rows that the layout names are empty
   */
  static Optional<Header> in(Sheet sheet, TableRequest request, ImportLayout layout) {
    HeadingSearch search = new HeadingSearch(sheet, request, layout);
    return layout.find(Kind.HEADING_ROW).map(search::stated).orElseGet(search::found);
  }

  /**
   * The headings that a first look finds stay, if the layout fits them: the user has seen those,
   * and a name from the layout may also stand in a title.
   */
  private Optional<Header> found() {
    read(0);
    Optional<Header> plain = foundBy(ImportLayout.NONE);
    if (layout.entries().isEmpty()
        || plain
            .filter(header -> header.said().findings().isEmpty() && header.isComplete())
            .isPresent()) {
      return plain;
    }
    return foundBy(layout).filter(Header::isComplete).or(() -> plain);
  }

  private Optional<Header> foundBy(ImportLayout known) {
    hints = known;
    int best = -1;
    int most = 0;
    boolean complete = false;
    for (int i = 0; i < top.size(); i++) {
      // Headings are words, so a row of data below a complete header ends the search.
      if (complete && most > 1 && hasNumber(top.get(i))) {
        break;
      }
      Header candidate = alone(i);
      if (candidate.named() > 0
          && (candidate.isComplete() == complete ? candidate.named() > most : !complete)) {
        best = i;
        most = candidate.named();
        complete = candidate.isComplete();
      }
    }
    int named = best;
    Optional<Integer> names =
        complete && !isGroups(best)
            ? Optional.of(best)
            : IntStream.range(0, top.size())
                .filter(i -> (i == named || standsOverData(i)) && !isGroups(i))
                .boxed()
                .max(likeliest());
    return names.map(this::around);
  }

  private Optional<Header> stated(String rows) {
    String[] ends = rows.split("-", -1);
    int first = Integer.parseInt(ends[0]) - 1;
    int last = Integer.parseInt(ends[ends.length - 1]) - 1;
    read(Math.max(0, first - MOST_HEADING_ROWS));
    if (first < 0) {
      return top.stream()
          .findFirst()
          .map(
              row ->
                  header(List.of(), new Row(sheet.location(), row.index(), List.of()), List.of()));
    }
    List<Integer> within =
        IntStream.range(0, top.size())
            .filter(i -> top.get(i).index() >= first && top.get(i).index() <= last)
            .boxed()
            .toList();
    int names =
        within.stream()
            .max(likeliest())
            .orElseThrow(
                () ->
                    new RefusedException(
                        LayoutFinding.HEADING_ROW_EMPTY.at(sheet.location(), rows)));
    if (ends.length == 1) {
      return Optional.of(around(isGroups(names) ? names + 1 : names));
    }
    return Optional.of(
        header(
            top.subList(within.get(0), names),
            top.get(names),
            top.subList(names + 1, within.get(within.size() - 1) + 1)));
  }

  private void read(int fromRow) {
    sheet.visit(row -> row.index() < fromRow || (top.add(row) && top.size() < SEARCHED_ROWS));
  }

  /** One known name may be chance, such as "Sample" in a title. The first of equals wins. */
  private Comparator<Integer> likeliest() {
    return Comparator.<Integer>comparingInt(i -> Math.max(1, alone(i).named()))
        .thenComparingInt(i -> top.get(i).cells().size())
        .thenComparing(Comparator.reverseOrder());
  }

  private Header alone(int row) {
    return Header.ofNames(sheet, top.get(row), request, hints);
  }

  /** The row of names with the rows next to it that belong to the headings. */
  private Header around(int names) {
    int last = names;
    Map<Column, Heading> known = alone(names).columns();
    while (last + 1 < top.size()
        && last + 1 - names < MOST_HEADING_ROWS
        && continues(top.get(names), known, top.get(last + 1), last > names)) {
      last++;
    }
    int first = names;
    while (first > 0 && last - first + 1 < MOST_HEADING_ROWS && leads(first - 1, top.get(names))) {
      first--;
    }
    return header(top.subList(first, names), top.get(names), top.subList(names + 1, last + 1));
  }

  private Header header(List<Row> above, Row names, List<Row> below) {
    int lastRow = new HeadingRows(above, names, below, 0).lastRow();
    int width =
        top.stream().filter(row -> row.index() > lastRow).mapToInt(Row::width).max().orElse(0);
    return new Header(sheet, new HeadingRows(above, names, below, width), request, layout, top);
  }

  /** A first sample may have no number either, but it has a name, or says "not detected". */
  private static boolean continues(Row names, Map<Column, Heading> known, Row row, boolean again) {
    if (hasNumber(row)) {
      return false;
    }
    boolean unitOfNumbers = false;
    Cell leftmost = row.cell(names.cells().get(0).column());
    boolean unnamed = Heading.isUnit(leftmost) || UNIT_LABELS.contains(Words.key(leftmost.text()));
    for (Map.Entry<Column, Heading> column : known.entrySet()) {
      Cell cell = row.cell(column.getValue().cell().column());
      if (column.getKey().type() == Column.Type.NUMBER) {
        unitOfNumbers |= Heading.isUnit(cell);
      } else {
        unnamed &= UNIT_LABELS.contains(Words.key(cell.text())) || cell.text().startsWith("[");
      }
    }
    if (!again && (unitOfNumbers || row.cells().stream().allMatch(HeadingSearch::isDash))) {
      return true;
    }
    return unnamed
        && row.cells().stream().allMatch(cell -> isDash(cell) || Content.of(cell).isWording())
        && (again || row.cells().size() > 1 || Heading.isUnit(row.cells().get(0)));
  }

  /** A title or a line such as "Operator: AB" also stands above headings, but at the left. */
  private boolean leads(int index, Row names) {
    Row row = top.get(index);
    int count = row.cells().size();
    return top.get(index + 1).index() == row.index() + 1
        && !hasNumber(row)
        && row.width() <= names.width()
        && row.cells().stream().noneMatch(cell -> cell.trimmed().endsWith(":"))
        && (HeadingRows.isSpread(row, names) || (count > 2 && count == names.cells().size()));
  }

  /** Whether the row only groups the more numerous names in the next. */
  private boolean isGroups(int index) {
    return index + 1 < top.size()
        && !alone(index).isComplete()
        && top.get(index + 1).cells().size() > top.get(index).cells().size()
        && top.get(index + 1).cells().stream().allMatch(cell -> Content.of(cell).isWording())
        && top.get(index + 1).index() == top.get(index).index() + 1;
  }

  private boolean standsOverData(int index) {
    return !hasNumber(top.get(index))
        && top.subList(index + 1, Math.min(top.size(), index + 1 + MOST_HEADING_ROWS)).stream()
            .anyMatch(HeadingSearch::hasNumber);
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(Numbers::isNumber);
  }

  private static boolean isDash(Cell cell) {
    return cell.trimmed().equals("-");
  }
}
