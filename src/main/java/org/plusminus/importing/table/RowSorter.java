package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.plusminus.finding.Finding;
import org.plusminus.finding.FindingKind;
import org.plusminus.finding.RefusedException;
import org.plusminus.text.Text;

/** Tells a table's rows of data from its notes, rules, statistics and repeated headings. */
final class RowSorter {
  private static final Set<String> STATISTICS =
      Words.keys(
          "mean|average|median|total|sum|standard deviation|std dev|stdev|maximum|minimum|%RSD|RSD%"
              + "|relative standard deviation|rel. std. dev.|Mittelwert|Durchschnitt|Summe|Gesamt|Standardabweichung");

  /** "Max" or "SD" may also be a person or a laboratory, and counts only among other labels. */
  private static final Set<String> SHORT_STATISTICS =
      Words.keys("max|min|avg|SD|std|RSD|CV|CV%|%CV|count|range|variance|MW|Stabw|Anzahl");

  private static final Pattern RULE = Pattern.compile("[-=_ ]{3,}");

  /** So that a file of notes cannot fill the memory with findings. */
  private static final int MOST_FINDINGS = 100;

  private static final int MOST_NOTES = 1000;

  private final Header header;
  private final IntConsumer retract;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Row> notes = new ArrayList<>();
  private final List<Cell> labels = new ArrayList<>();
  private int previousRow;
  private int headingsToCome;
  private boolean dataSeen;
  private boolean interrupted;
  private boolean inStatistics;
  private boolean ended;

  /**
   * @param retract hears of a row that passed for data, until the next showed it to be statistics
   */
  RowSorter(Header header, IntConsumer retract) {
    this.header = header;
    this.retract = retract;
    previousRow = header.rows().lastRow();
  }

  static boolean isLabelOfStatistics(Cell cell) {
    // Most rows start with a code or a date, which a digit at its end gives away cheaply.
    String text = cell.kind() == Cell.Kind.TEXT ? cell.text() : "0";
    if (Character.isDigit(text.charAt(text.length() - 1))) {
      return false;
    }
    String key = Words.key(text);
    return STATISTICS.contains(key) || SHORT_STATISTICS.contains(key);
  }

  /**
   * Takes the rows below the headings in their order.
   *
   * @param hasNumber whether a column that is read as numbers has one
   * @throws RefusedException if another table starts here
   */
  boolean isData(Row row, boolean hasNumber) {
    boolean data =
        !ended && !isOtherHeading(row) && !isSummary(row) && (hasNumber || !isWords(row));
    previousRow = row.index();
    dataSeen |= data;
    return data;
  }

  /** Whether headings or a word alone stand among the rows, so that it may have {@link Blocks}. */
  boolean isInterrupted() {
    return interrupted;
  }

  /** The first rows that are a line of words. */
  List<Row> notes() {
    return notes;
  }

  List<Finding> findings() {
    return findings;
  }

  void note(FindingKind kind, Cell cell) {
    if (findings.size() < MOST_FINDINGS) {
      findings.add(kind.at(cell.location(), Words.quote(cell)));
    }
  }

  /** Where the names come again with other units below them, the numbers mean something else. */
  private boolean isOtherHeading(Row row) {
    if (headingsToCome == 0) {
      return false;
    }
    headingsToCome--;
    return !header.rows().isRepeatedBy(row)
        && row.cells().stream().noneMatch(Numbers::isNumber)
        && endAt(row.cells().get(0));
  }

  private boolean isSummary(Row row) {
    Cell first = row.cells().get(0);
    // "Total" may also be a dust fraction, in a row that has a name or a date of its own.
    if (!isLabelOfStatistics(first)
        || header.keyColumns().stream()
            .anyMatch(index -> index != first.column() && !row.cell(index).isBlank())) {
      labels.clear();
      inStatistics = false;
      return false;
    }
    if (labels.size() == MOST_FINDINGS) {
      labels.clear();
    }
    labels.add(first);
    if (!isPlain(first)
        && !inStatistics
        && (labels.size() < 2 || labels.stream().allMatch(RowSorter::isName))) {
      return false;
    }
    inStatistics = true;
    for (Cell label : labels) {
      retract.accept(label.row());
      note(TableFinding.SUMMARY_ROW_SKIPPED, label);
    }
    labels.clear();
    return true;
  }

  private static boolean isName(Cell label) {
    return Set.of("max", "min").contains(Words.key(label.text()));
  }

  private static boolean isPlain(Cell label) {
    return STATISTICS.contains(Words.key(label.text()));
  }

  /** Whether a row without numbers is something else than a record that lacks them. */
  private boolean isWords(Row row) {
    Cell first = row.cells().get(0);
    if (row.cells().stream().allMatch(cell -> RULE.matcher(cell.text()).matches())) {
      return true;
    }
    if (repeatsHeadings(row)) {
      interrupted = true;
      headingsToCome =
          row.saysTheSameAs(header.rows().names())
              ? header.rows().rowsBelowNames()
              : headingsToCome;
      return true;
    }
    if (startsOtherTable(row)) {
      return endAt(first);
    }
    String text = first.trimmed();
    boolean prose =
        row.index() > previousRow + 1 || text.split(" ", -1).length > 3 || text.contains(": ");
    boolean alone = row.cells().size() == 1 && first.kind() == Cell.Kind.TEXT;
    if ((alone || text.startsWith("# ")) && notes.size() < MOST_NOTES) {
      notes.add(row);
    }
    interrupted |= alone && !dataSeen;
    if (text.startsWith("# ")
        || (alone && prose && !Character.isDigit(text.charAt(0)))
        || (alone && first.column() > 0 && header.roleAt(first.column()).isEmpty())) {
      note(TableFinding.NOTE_SKIPPED, first);
      return true;
    }
    return false;
  }

  /** Whether a later row has these headings again, as where files were joined. */
  private boolean repeatsHeadings(Row later) {
    if (header.rows().isRepeatedBy(later)) {
      return true;
    }
    List<Cell> names = header.columns().values().stream().map(Heading::cell).toList();
    return names.stream().anyMatch(name -> !name.isBlank())
        && names.stream()
            .allMatch(
                name ->
                    Heading.of(name).whole().equals(Heading.of(later.cell(name.column())).whole()))
        && header.columns().keySet().containsAll(recognisedIn(later).keySet());
  }

  /** Whether a later row has the headings of another such table: known ones, or half of these. */
  private boolean startsOtherTable(Row later) {
    List<Cell> names = header.rows().names().cells();
    long same =
        names.stream().filter(cell -> cell.text().equals(later.cell(cell.column()).text())).count();
    int known = recognisedIn(later).size();
    return (later.cells().size() > 1 || header.columns().size() == 1)
        && (known >= (header.columns().size() == 1 ? 1 : 2)
            || (same > 0
                && 2 * same >= names.size()
                && later.cells().size() == names.size()
                && later.cells().stream().allMatch(cell -> Content.of(cell).isWording())));
  }

  private Map<Column, Heading> recognisedIn(Row row) {
    return Header.ofNames(header.sheet(), row, header.request(), ImportLayout.NONE).columns();
  }

  /** Whoever names the row of the headings has said which of two tables is meant. */
  private boolean endAt(Cell first) {
    if (header.said().layout().find(ImportLayout.Kind.HEADING_ROW).isEmpty()) {
      throw new RefusedException(
          TableFinding.SECOND_TABLE.at(first.location()).withCure(Text.of("layout.offer.table")));
    }
    note(LayoutFinding.TABLE_ENDS, first);
    ended = true;
    return true;
  }
}
