package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.survey.Method;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.importing.table.Validity;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/**
 * The columns of a survey's samples. A long table names the analyte in each row, and a wide one has
 * a column for each. It is looked through once for all analytes, and then read for each method.
 */
final class SurveyColumns {
  static final Column ANALYTE =
      Column.text(Analyte.NAMES).firstOfSeveral().labelled(AirSettings.ANALYTE.label());
  static final String PERSONS = "worker|employee|person|Mitarbeiter|Beschäftigter";
  static final Column GROUP =
      Column.text("group|Gruppe")
          .orElse(PERSONS)
          .firstOfSeveral()
          .labelled(Text.of("survey.group"));

  /** For the rows of a procedure that has no use for them, in a table of several procedures. */
  static final Column FOREIGN_BACK =
      Column.number(Readings.BACK, "").orBounds().cautious().labelled(AirSettings.BACK.label());

  static final Column FOREIGN_DILUTION = Dilutions.COLUMN.labelled(Dilutions.COLUMN.label());

  private static final String FIELD_SHEETS = "Field data|Field|Felddaten|Feldprotokoll|Probenahme";

  private final Settings ofSurvey;
  private final List<Suspicion> ofStorage = new ArrayList<>();
  private final Map<String, Readings> wide = new LinkedHashMap<>();
  private final Map<String, List<Column>> optional = new LinkedHashMap<>();

  /**
   * @param lines words of the table that name an element by a wavelength or a mass
   */
  SurveyColumns(List<Method> methods, Settings ofSurvey, Set<String> lines) {
    this.ofSurvey = ofSurvey;
    for (Method method : methods) {
      String names =
          Stream.concat(
                  method.names().stream(),
                  lines.stream()
                      .filter(
                          line ->
                              method.names().stream()
                                  .anyMatch(name -> Analyte.isSameElement(name, line))))
              .map(name -> Analyte.withOtherNames(name.replaceAll("[|=]", " ")))
              .collect(Collectors.joining("|"));
      Settings settings = StorageSuspicion.settingsOf(projectOf(method));
      Readings readings = new Readings(settings, names);
      wide.put(method.analyte(), readings);
      ofStorage.add(new StorageSuspicion(settings));
      optional.put(method.analyte(), readings.columns().stream().map(Column::optional).toList());
    }
  }

  Settings ofSurvey() {
    return ofSurvey;
  }

  /** With what the survey says of its table's values, and of their storage. */
  AirProject projectOf(Method method) {
    boolean corrected = ofSurvey.get(AirSettings.VALUES_CORRECTED);
    return method
        .stored(ofSurvey, 0)
        .with(Settings.NONE.with(AirSettings.VALUES_CORRECTED, corrected))
        .project();
  }

  /** For the first look, which allows either shape, and takes bare values in one method's unit. */
  TableRequest ofAll(Method lead) {
    Settings settings = StorageSuspicion.settingsOf(projectOf(lead));
    Readings readings = new Readings(settings);
    List<Column> values = optional.values().stream().map(own -> own.get(0)).toList();
    List<Column> columns = new ArrayList<>(readings.columns());
    columns.set(0, readings.value().orAnyOf(values));
    columns.addAll(ofOthers(""));
    return request(
        settings,
        columns,
        true,
        () -> new SampleSuspicions(readings, settings).with(List.of(), List.of()),
        (table, line) -> false);
  }

  /**
   * @param sampledElsewhere whether field data gives flows and durations, so that no default does
   */
  TableRequest ofMethod(
      Method method, Readings readings, boolean isWide, boolean sampledElsewhere) {
    Settings settings = StorageSuspicion.settingsOf(projectOf(method));
    List<Column> columns = new ArrayList<>(readings.columns());
    columns.addAll(isWide ? ofOthers(method.analyte()) : List.of());
    SampleSuspicions suspicions = new SampleSuspicions(readings, settings);
    List<Suspicion> ofRows = new ArrayList<>(suspicions.ofOneAnalyte());
    ofRows.addAll(new GroupSuspicions(ofSurvey).all());
    List<Suspicion> ofSampling =
        sampledElsewhere ? List.of() : new SamplingSuspicions(settings).all();
    return request(
        settings,
        columns,
        !isWide,
        () -> suspicions.with(ofRows, ofSampling),
        new SampleLines(settings)::mayCount);
  }

  Readings ofWideTable(Method method) {
    return Objects.requireNonNull(wide.get(method.analyte()));
  }

  /** An analyte's column, as the first look knows it. */
  Column valuesOf(Method method) {
    return Objects.requireNonNull(optional.get(method.analyte())).get(0);
  }

  /** The columns of a wide table for all analytes but one. */
  List<Column> ofOthers(String analyte) {
    return optional.entrySet().stream()
        .filter(each -> !each.getKey().equals(analyte))
        .flatMap(each -> each.getValue().stream())
        .toList();
  }

  /** What the field data may have. Its doubts depend on the settings of some method in use. */
  TableRequest ofFieldData(Method method) {
    Settings settings = method.project().settings();
    List<Column> columns = new ArrayList<>(List.of(SampleTable.NAME, GROUP, RowType.COLUMN));
    columns.addAll(Sampling.COLUMNS);
    columns.add(Validity.COLUMN);
    List<Suspicion> suspicions = new ArrayList<>(new GroupSuspicions(ofSurvey).all());
    suspicions.addAll(ofStorage);
    suspicions.addAll(new SampleSuspicions(new Readings(settings), settings).ofFieldData());
    return new TableRequest(
        FIELD_SHEETS, columns, () -> suspicions, new SampleLines(settings)::mayCount);
  }

  private static TableRequest request(
      Settings settings,
      List<Column> measured,
      boolean isLong,
      Supplier<List<Suspicion>> suspicions,
      BiPredicate<InputTable, String> lineMayCount) {
    List<Column> columns = new ArrayList<>(List.of(SampleTable.NAME, GROUP, RowType.COLUMN));
    if (isLong) {
      columns.add(ANALYTE);
    }
    columns.addAll(measured);
    if (isLong && !AirSettings.applies(AirSettings.BACK, settings)) {
      columns.add(FOREIGN_BACK);
    }
    columns.add(AirSettings.dilution(settings).isPresent() ? Dilutions.COLUMN : FOREIGN_DILUTION);
    columns.addAll(Sampling.COLUMNS);
    columns.addAll(List.of(SampleTable.UNIT, Validity.COLUMN));
    return new TableRequest(SampleTable.SHEETS, columns, suspicions, lineMayCount);
  }
}
