package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.ImportLayout.Entry;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.text.Internal;

/**
 * How a table would be read by a layout, or why it would not.
 *
 * @param layout the one that was tried, with its columns named as {@link Proposal#reference} does;
 *     without the entries whose columns this file lacks
 * @param sheets all of a workbook's; none for a text file
 * @param headingRows such as {@code 1} or {@code 1-2}; empty if none were found
 * @param blocks the titles of the table's parts; none if it has no parts
 * @param rows the file's first rows, and the first of those that are read
 * @param rowCount how many rows will be read
 * @param findings of the table as a whole and of its first rows; with an error it is refused
 * @param inDoubt whether a column, a title or the joining of blocks keeps rows from a verdict
 * @param refused whether the table as a whole cannot be read so
 */
@Internal
public record Preview(
    ImportLayout layout,
    List<String> sheets,
    String sheet,
    String headingRows,
    List<String> blocks,
    List<Proposal> columns,
    List<Line> rows,
    int rowCount,
    List<Finding> findings,
    boolean inDoubt,
    boolean refused) {
  private static final int MOST_ROWS = 30;
  private static final int MOST_FINDINGS_OF_ROWS = 5;
  private static final int ROWS_FOR_ENTRIES = 20_000;

  /**
   * One column, from A on.
   *
   * @param reference names it in a layout's entries
   * @param unit that its numbers are taken to be in, if it has a role and they have one
   * @param entries its first different ones, in all rows, for a filter
   * @param doubted whether it may change a result, though it is not read
   * @param sorts whether its role is to sort the rows into kinds
   */
  public record Proposal(
      ColumnUse use,
      String reference,
      String unit,
      List<String> entries,
      boolean doubted,
      boolean sorts) {}

  /** What becomes of a row. */
  public enum Fate {
    HEADING,
    READ,
    NOT_READ
  }

  /**
   * @param number counts from 1
   * @param cells from column A on
   */
  public record Line(int number, List<String> cells, Fate fate) {}

  /**
   * @throws RefusedException only if the file itself cannot be read
   */
  public static Preview of(Book book, TableRequest request, ImportLayout layout) {
    List<Finding> findings = new ArrayList<>();
    Optional<InputTable> table = Optional.empty();
    Optional<Header> header = Optional.empty();
    try {
      header = new TableSearch(book, request, layout).likeliest();
      table = Optional.of(InputTable.find(book, request, layout));
      findings.addAll(table.get().findings());
      try (Stream<TableRow> rows = table.get().rows()) {
        rows.limit(MOST_ROWS)
            .flatMap(row -> row.leftOut().map(Stream::of).orElse(row.findings().stream()))
            .limit(MOST_FINDINGS_OF_ROWS)
            .forEach(findings::add);
      }
    } catch (RefusedException refusal) {
      findings.addAll(refusal.findings());
    }
    Sheet sheet =
        header
            .map(Header::sheet)
            .or(() -> layout.find(Kind.SHEET).flatMap(book::sheet))
            .orElse(book.sheets().get(0));
    Optional<InputTable> read = table;
    IntPredicate isRead = row -> read.filter(found -> found.isRead(row)).isPresent();
    return new Preview(
        header.map(found -> found.said().layout()).orElse(layout),
        book.csvFormat().isPresent() ? List.of() : book.sheets().stream().map(Sheet::name).toList(),
        sheet.name(),
        header.map(found -> numbers(found.rows())).orElse(""),
        header.map(found -> new Blocks(found).titles()).orElse(List.of()),
        header.map(found -> columns(found, read)).orElse(List.of()),
        lines(sheet, header.map(Header::rows), isRead),
        table.map(InputTable::rowCount).orElse(0),
        Finding.ranked(findings),
        table.filter(found -> !found.doubts().isEmpty()).isPresent(),
        table.isEmpty());
  }

  /** Tells files of one layout from all others: their headings, as a first look finds them. */
  public static String headingsOf(Book book, TableRequest request) {
    return new TableSearch(book, request, ImportLayout.NONE)
        .likeliest()
        .map(Header::rows)
        .map(
            rows ->
                IntStream.range(0, rows.names().width())
                    .mapToObj(rows::label)
                    .collect(Collectors.joining("\t")))
        .orElse("");
  }

  /**
   * Whether there is nothing to ask: the table can be read, and each column was recognised or has
   * been decided on. Whatever is in doubt is asked about again, even a column that was kept.
   */
  public boolean isSettled() {
    return !refused
        && !inDoubt
        && findings.stream()
            .noneMatch(each -> each.code().equals(TableFinding.ENCODING_DOUBTFUL.code()))
        && columns.stream().noneMatch(this::picksSingleRows)
        && confirmed().equals(layout);
  }

  /** The lines above the table that may change its numbers. */
  public List<String> doubtedLines() {
    return findings.stream()
        .filter(each -> each.code().equals(LayoutFinding.TITLE_MAY_COUNT.code()))
        .map(each -> each.subject().toString())
        .toList();
  }

  /** The layout to remember, in which each unread column is kept so by the user's word. */
  public ImportLayout confirmed() {
    ImportLayout all = layout;
    for (Proposal column : columns) {
      Entry kept = Entry.of(Kind.KEEP, column.reference());
      boolean empty = column.use().heading().isEmpty() && column.entries().isEmpty();
      if (column.use().how() == ColumnUse.How.UNREAD && !empty && !all.entries().contains(kept)) {
        all = all.with(kept);
      }
    }
    return all;
  }

  /** In the place of this one, if the file itself cannot be read with another layout. */
  public Preview failed(ImportLayout tried, List<Finding> why) {
    return new Preview(
        tried, sheets, sheet, "", List.of(), List.of(), List.of(), 0, why, false, true);
  }

  /** A filter on a column with a role, such as the names, may drop a later file's new rows. */
  private boolean picksSingleRows(Proposal column) {
    return !column.use().role().equals(ColumnUse.FILTER)
        && !column.sorts()
        && layout.all(Kind.WHERE).stream()
            .anyMatch(entry -> entry.column().equals(column.reference()));
  }

  private static String numbers(HeadingRows rows) {
    if (rows.lastRow() < rows.firstRow()) {
      return "0";
    }
    return (rows.firstRow() + 1)
        + (rows.lastRow() > rows.firstRow() ? "-" + (rows.lastRow() + 1) : "");
  }

  private static List<Proposal> columns(Header header, Optional<InputTable> table) {
    HeadingRows headings = header.rows();
    List<Entries> entries = Stream.generate(Entries::new).limit(headings.width()).toList();
    try (Stream<Row> rows = header.sheet().rows(row -> row)) {
      rows.filter(row -> row.index() > headings.lastRow() && !headings.isRepeatedBy(row))
          .limit(ROWS_FOR_ENTRIES)
          .flatMap(row -> row.cells().stream())
          .filter(cell -> cell.column() < entries.size())
          .forEach(cell -> entries.get(cell.column()).add(cell));
    }
    List<ColumnUse> doubted = table.map(InputTable::doubted).orElse(List.of());
    return IntStream.range(0, entries.size())
        .mapToObj(
            index ->
                new Proposal(
                    header.use(index),
                    headings.pinned(index),
                    header.unitAt(index),
                    entries.get(index).distinct().stream()
                        .map(cell -> Words.oneLine(cell.text()))
                        .toList(),
                    doubted.contains(header.use(index)),
                    header
                        .roleAt(index)
                        .filter(role -> role.has(Column.Trait.CATEGORY))
                        .isPresent()))
        .toList();
  }

  private static List<Line> lines(
      Sheet sheet, Optional<HeadingRows> headings, IntPredicate isRead) {
    List<Line> lines = new ArrayList<>();
    int[] read = {0};
    sheet.visit(
        row -> {
          boolean heading =
              headings
                  .filter(rows -> row.index() >= rows.firstRow() && row.index() <= rows.lastRow())
                  .isPresent();
          Fate fate = heading ? Fate.HEADING : isRead.test(row.index()) ? Fate.READ : Fate.NOT_READ;
          if (lines.size() < MOST_ROWS || fate != Fate.NOT_READ) {
            List<String> cells =
                IntStream.range(0, row.width())
                    .mapToObj(i -> Words.oneLine(row.cell(i).shown()))
                    .toList();
            lines.add(new Line(row.index() + 1, cells, fate));
          }
          read[0] += fate == Fate.READ ? 1 : 0;
          return read[0] < MOST_ROWS && row.index() < ROWS_FOR_ENTRIES;
        });
    return lines;
  }
}
