package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Procedure;
import org.plusminus.air.Storage;
import org.plusminus.air.survey.Method;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveyRow;
import org.plusminus.air.survey.SurveySamples;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Words;
import org.plusminus.setting.Settings;

/** Collects a survey's rows analyte by analyte, and then compares them with each other. */
final class SurveyRows {
  private record Placed(int index, SurveyRow row) {}

  private final SurveyColumns columns;
  private final SurveyShape shape;
  private final Optional<FieldData> field;
  private final Join join;
  private final List<Placed> rows = new ArrayList<>();
  private final List<Method> methods;
  private final Map<List<Object>, Finding> doubts = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  /**
   * @param methods those that have a part of the table
   */
  SurveyRows(SurveyShape shape, List<Method> methods, Optional<FieldData> field) {
    columns = shape.columns();
    this.methods = methods;
    this.shape = shape;
    this.field = field;
    join = new Join(shape.table(), field);
  }

  void add(Book book, SurveyShape.Part part) {
    if (part.method().isPresent()) {
      add(book, part.method().get(), part.layout());
      return;
    }
    InputTable.find(book, shape.request(), part.layout())
        .forEach(
            row -> {
              if (!join.passesOver(row) && join.typeOf(row) != RowType.FIELD_BLANK) {
                Location where = row.location(SurveyColumns.ANALYTE);
                Finding why =
                    part.name().isEmpty()
                        ? TableFinding.CELL_EMPTY.at(where, SurveyColumns.ANALYTE.id())
                        : SurveyFinding.ANALYTE_WITHOUT_METHOD.at(where, part.name());
                add(row, join.withoutResult(part.name(), row, where, why));
              }
            });
  }

  SurveySamples finish() {
    InputTable table = shape.table();
    rows.sort(Comparator.comparingInt(Placed::index));
    List<SurveyRow> all = new ArrayList<>(RowChecks.of(rows.stream().map(Placed::row).toList()));
    findings.addAll(doubts.values());
    // Which columns are in doubt is for each method to say.
    table.findings().stream().filter(each -> !table.doubts().contains(each)).forEach(findings::add);
    findings.addAll(shape.furtherAnalytes());
    SampleTable.droppedBlanks(
            table, table.rowsOf(RowType.COLUMN, type -> RowType.of(type) == RowType.FIELD_BLANK))
        .ifPresent(findings::add);
    table.unreadColumns().ifPresent(findings::add);
    Set<String> named = new HashSet<>();
    int passedOver = countPassedOver(named);
    for (FieldData data : field.stream().toList()) {
      findings.addAll(data.findings());
      data.rows().entrySet().stream()
          .filter(each -> !named.contains(each.getKey()))
          .forEach(each -> addOnlyInField(each.getValue().get(0), all));
    }
    int daysApart = daysApart();
    return new SurveySamples(
        all,
        passedOver,
        daysApart,
        Finding.ranked(findings),
        table.account(),
        field.map(data -> data.table().account()).orElse(ColumnAccount.NONE));
  }

  /** The dates matter only to a method with a storage test, and unless the days are given. */
  private int daysApart() {
    Settings survey = columns.ofSurvey();
    if (survey.isGiven(AirSettings.STORAGE_DAYS)
        || methods.stream().allMatch(method -> Storage.daysOf(method.project()).isEmpty())) {
      return 0;
    }
    SurveyDates dates = new SurveyDates(survey);
    dates.add(shape.table(), row -> !join.passesOver(row));
    field.ifPresent(data -> dates.add(data.table(), row -> true));
    findings.addAll(dates.findings());
    return dates.daysApart();
  }

  private void add(Book book, Method method, ImportLayout layout) {
    AirProject project = columns.projectOf(method);
    Settings settings = project.settings();
    boolean wide = shape.isWide();
    Readings readings = wide ? columns.ofWideTable(method) : new Readings(settings);
    boolean sampledElsewhere =
        field.filter(FieldData::givesAll).isPresent()
            && Sampling.COLUMNS.stream().noneMatch(shape.table()::has);
    InputTable table =
        InputTable.find(book, columns.ofMethod(method, readings, wide, sampledElsewhere), layout);
    SampleTable samples = new SampleTable(table, settings, readings, Optional.of(project));
    table
        .doubts()
        .forEach(doubt -> doubts.putIfAbsent(List.of(doubt.code(), doubt.subject()), doubt));
    Optional<Sampling> ofField = join.samplingFor(project);
    List<Column> ofOthers = wide ? columns.ofOthers(method.analyte()) : List.of();
    table.forEach(
        row -> {
          if (join.passesOver(row)) {
            return;
          }
          if (wide && readings.columns().stream().allMatch(own -> row.text(own).isEmpty())) {
            addNotAnalysed(method, row, row.location(readings.value()));
            return;
          }
          RowFindings found = new RowFindings(row);
          ofOthers.forEach(found::forget);
          checkForeign(found, settings);
          add(row, join.row(method.analyte(), found, samples, ofField));
        });
  }

  private void add(TableRow source, SurveyRow row) {
    rows.add(new Placed(source.cells().index(), row));
  }

  /** An empty cell of a wide table needs no word if the row is that of another kind of sampler. */
  private void addNotAnalysed(Method method, TableRow row, Location where) {
    List<Procedure> analysed =
        methods.stream()
            .filter(other -> !row.text(columns.valuesOf(other)).isEmpty())
            .map(Method::procedure)
            .toList();
    if (join.typeOf(row) != RowType.FIELD_BLANK
        && (analysed.isEmpty() || analysed.contains(method.procedure()))) {
      Finding why = row.leftOut().orElse(SurveyFinding.NOT_ANALYSED.at(where));
      add(row, join.withoutResult(method.analyte(), row, where, why));
    }
  }

  /** Dust is weighed before the same filter is digested and diluted. */
  private static void checkForeign(RowFindings found, Settings settings) {
    TableRow row = found.row();
    boolean diluted =
        row.number(SurveyColumns.FOREIGN_DILUTION).orElse(1) != 1
            && !AirSettings.applies(AirSettings.BEFORE, settings);
    Column column = diluted ? SurveyColumns.FOREIGN_DILUTION : SurveyColumns.FOREIGN_BACK;
    if (diluted || row.number(column).orElse(0) > 0) {
      found.doubt(
          SurveyFinding.NOT_OF_PROCEDURE.at(
              row.location(column), column.label(), settings.get(AirSettings.PROCEDURE)));
    }
  }

  /**
   * @param named takes the keys of all samples in the table
   */
  private int countPassedOver(Set<String> named) {
    List<TableRow> passed = new ArrayList<>();
    shape
        .table()
        .forEach(
            row -> {
              named.add(SurveyRow.keyOf(row.text(SampleTable.NAME)));
              if (join.passesOver(row)) {
                passed.add(row);
              }
            });
    if (!passed.isEmpty()) {
      List<String> names =
          passed.stream().map(row -> row.text(SampleTable.NAME)).distinct().toList();
      findings.add(
          SurveyFinding.ROWS_PASSED_OVER.at(
              passed.get(0).location(SampleTable.NAME), passed.size(), Words.few(names, 12)));
    }
    passed.stream()
        .filter(row -> Join.ownType(row) == RowType.FIELD_BLANK)
        .findFirst()
        .ifPresent(
            row ->
                findings.add(
                    SurveyFinding.BLANK_NOT_IN_FIELD_DATA.at(
                        row.location(SampleTable.NAME), row.text(SampleTable.NAME))));
    return passed.size();
  }

  /** A sample that was taken and has no results leaves a gap in its group. */
  private void addOnlyInField(TableRow row, List<SurveyRow> all) {
    Location where = row.location(SampleTable.NAME);
    Finding why = SurveyFinding.ONLY_IN_FIELD_DATA.at(where, row.text(SampleTable.NAME));
    if (Join.ownType(row).isSample()) {
      all.add(join.withoutResult("", row, where, row.leftOut().orElse(why)));
    } else {
      findings.add(why);
    }
  }
}
