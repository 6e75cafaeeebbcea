package org.plusminus.importing.batch;

import static org.plusminus.importing.batch.SampleTable.NAME;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveyRow;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.LayoutFinding;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.importing.table.TableRow;
import org.plusminus.text.Text;

/** The table of what was noted in the field: flows, times, groups and types, by sample. */
final class FieldData {
  private static final Set<String> DOUBTS =
      Set.of(LayoutFinding.COLUMN_MAY_COUNT.code(), SamplesFinding.SAMPLES_COLUMN_UNUSED.code());

  private final InputTable table;
  private final boolean listsBlanks;
  private final Map<String, List<TableRow>> rows = new LinkedHashMap<>();

  /**
   * @throws RefusedException if the book has no such table
   */
  FieldData(Book book, ImportLayout layout, TableRequest request) {
    try {
      table = find(book, request, layout);
    } catch (RefusedException refusal) {
      throw new RefusedException(refusal.findings().stream().map(FieldData::withOwnCure).toList());
    }
    table.forEach(
        row ->
            rows.computeIfAbsent(SurveyRow.keyOf(row.text(NAME)), first -> new ArrayList<>())
                .add(row));
    listsBlanks =
        rows.values().stream().anyMatch(own -> Join.ownType(own.get(0)) == RowType.FIELD_BLANK);
  }

  private static InputTable find(Book book, TableRequest request, ImportLayout layout) {
    InputTable table = InputTable.find(book, request, layout);
    if (!table.has(NAME)) {
      throw new RefusedException(
          table.offering(TableFinding.COLUMN_MISSING.at(table.location(), NAME.id())));
    }
    if (table.account().columns().stream().filter(each -> !each.role().isEmpty()).count() < 2) {
      throw new RefusedException(
          table.offering(SurveyFinding.FIELD_DATA_EMPTY.at(table.location())));
    }
    return table;
  }

  /** An option that is typed as for the samples would act on the samples' columns. */
  private static Finding withOwnCure(Finding finding) {
    if (DOUBTS.contains(finding.code())) {
      Text cure = new Text("survey.cure.field-column", finding.action().arguments());
      return new Finding(
          finding.code(), finding.severity(), finding.meaning(), cure, finding.where());
    }
    return finding.action().toString().contains("--")
        ? finding.withCure(Text.of("survey.cure.field"))
        : finding;
  }

  /** The warnings and notes on the table as a whole. */
  List<Finding> findings() {
    return Stream.concat(table.findings().stream(), table.unreadColumns().stream())
        .map(FieldData::withOwnCure)
        .toList();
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
