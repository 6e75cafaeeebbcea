package org.plusminus.importing.batch;

import static org.plusminus.importing.batch.SampleTable.NAME;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveyRow;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Validity;
import org.plusminus.setting.Settings;

/** The table of what was noted in the field: flows, times, groups and types, by sample. */
final class FieldData {
  private static final String SHEETS = "Field data|Field|Felddaten|Feldprotokoll|Probenahme";

  private final InputTable table;
  private final boolean listsBlanks;
  private final Map<String, List<TableRow>> rows = new LinkedHashMap<>();

  /**
   * @param settings those of any one of the methods
   * @throws RefusedException if the book has no such table
   */
  FieldData(Book book, ImportLayout layout, Settings settings) {
    table = InputTable.find(book, request(settings), layout);
    if (!table.has(NAME)) {
      throw new RefusedException(
          table.offering(TableFinding.COLUMN_MISSING.at(table.location(), NAME.id())));
    }
    if (table.account().columns().stream().filter(each -> !each.role().isEmpty()).count() < 2) {
      throw new RefusedException(
          table.offering(SurveyFinding.FIELD_DATA_EMPTY.at(table.location())));
    }
    table.forEach(
        row ->
            rows.computeIfAbsent(SurveyRow.keyOf(row.text(NAME)), first -> new ArrayList<>())
                .add(row));
    listsBlanks =
        rows.values().stream().anyMatch(own -> Join.ownType(own.get(0)) == RowType.FIELD_BLANK);
  }

  static TableRequest request(Settings settings) {
    List<Column> columns = new ArrayList<>(List.of(NAME, SurveyColumns.GROUP, RowType.COLUMN));
    columns.addAll(Sampling.COLUMNS);
    columns.add(Validity.COLUMN);
    List<Suspicion> suspicions =
        new ArrayList<>(new SampleSuspicions(new Readings(settings), settings).ofFieldData());
    suspicions.add(SurveyColumns::severalShifts);
    return new TableRequest(SHEETS, columns, () -> suspicions, new SampleLines(settings)::mayCount);
  }

  InputTable table() {
    return table;
  }

  /** By the key of their names. */
  Map<String, List<TableRow>> rows() {
    return rows;
  }

  /** A row without a name joins none. */
  List<TableRow> rowsOf(String name) {
    return name.isEmpty() ? List.of() : rows.getOrDefault(SurveyRow.keyOf(name), List.of());
  }

  boolean listsBlanks() {
    return listsBlanks;
  }

  boolean givesAll() {
    return givesAll(table);
  }

  /** Whether it has a flow or a duration that the table of samples lacks. */
  boolean isNeededBy(InputTable samples) {
    return (Sampling.givesFlow(table) && !Sampling.givesFlow(samples))
        || (Sampling.givesDuration(table) && !Sampling.givesDuration(samples));
  }

  static boolean givesAll(InputTable any) {
    return Sampling.givesFlow(any) && Sampling.givesDuration(any);
  }
}
