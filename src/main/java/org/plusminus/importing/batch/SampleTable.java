package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Sample;
import org.plusminus.air.SamplingChecks;
import org.plusminus.air.Unit;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.RowMark;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Validity;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The samples in a book, streamed with all of their other columns. */
public final class SampleTable {
  private static final String SHEETS = "Samples|Proben";
  static final Column NAME =
      Column.text("sample|sample name|sample id|sample no|Probe|Probenname|Probennummer|Proben-Nr")
          .orElse("name|injection name|solution label|label|Bezeichnung|Probenbezeichnung")
          .firstOfSeveral()
          .labelled(Text.of("views.sample"));
  static final Column FLOW =
      Column.number(
              "flow|flow rate|volume flow|Volumenstrom|Durchfluss|Fluss|Flussrate",
              AirSettings.FLOW.unit())
          .labelled(AirSettings.FLOW.label());
  static final Column DURATION =
      Column.number(
              "duration|sampling duration|sampling time|Dauer|Probenahmedauer|Probenahmezeit",
              AirSettings.DURATION.unit())
          .labelled(AirSettings.DURATION.label());
  private static final Column UNIT =
      Column.text("unit|Einheit")
          .orElse("units|Einheiten")
          .givingUnits()
          .labelled(Text.of("batch.role.unit"));

  /** As in "F2 1:100", "F2 10x" or "F2 (diluted)". */
  private static final Pattern DILUTED =
      Pattern.compile(
          "(?iu)(?<=[\\s_(-])(1 ?: ?(2|4|\\d*[05])|\\d+ ?x|x\\d*[05]|dil|diluted|verdünnt)(?![\\p{L}\\d:])");

  private static final Set<String> MOMENTS =
      Words.keys(
          "start|begin|stop|end|from|to|Beginn|Anfang|Ende|von|bis|Uhrzeit|Startzeit|Endzeit");

  private final Unit unit;
  private final Column value;
  private final Column secondValue;
  private final InputTable table;
  private final Optional<SamplingChecks> sampling;

  /**
   * @param unit the calibration's, into which measured values are converted if they name another
   * @throws RefusedException if the book has no such table
   */
  public SampleTable(Book book, Unit unit) {
    this(
        book,
        Settings.NONE.with(AirSettings.CALIBRATION_UNIT, unit),
        ImportLayout.NONE,
        Optional.empty());
  }

  /**
   * Reads the table as the layout says, for a project that has a calibration unit.
   *
   * @throws RefusedException if the book has no such table
   */
  @Internal
  public SampleTable(Book book, AirProject project, ImportLayout layout) {
    this(book, project.settings(), layout, Optional.of(new SamplingChecks(project)));
  }

  private SampleTable(
      Book book, Settings settings, ImportLayout layout, Optional<SamplingChecks> sampling) {
    this.sampling = sampling;
    unit = settings.get(AirSettings.CALIBRATION_UNIT);
    TableRequest request = request(settings);
    value = request.role(AirSettings.VALUE.id()).orElseThrow();
    secondValue = request.role(AirSettings.VALUE2.id()).orElseThrow();
    table = InputTable.find(book, request, layout);
  }

  /** What a table of samples may have, for settings that have a calibration unit. */
  @Internal
  public static TableRequest request(Settings settings) {
    String unit = settings.get(AirSettings.CALIBRATION_UNIT).symbol();
    Column value =
        Column.number("value|value1|measured value|Messwert|Messwert 1|Wert|MV1|MW1", unit)
            .filled()
            .measured()
            .labelled(AirSettings.VALUE.label());
    Column secondValue =
        Column.number(
                "value2|second value|second measured value|Messwert 2|zweiter Messwert|Wert 2|MV2|MW2",
                unit)
            .measured()
            .labelled(AirSettings.VALUE2.label());
    return new TableRequest(
        SHEETS,
        List.of(NAME, value, secondValue, FLOW, DURATION, UNIT, Validity.COLUMN),
        () -> new SampleSuspicions(value, settings).all(),
        (table, line) -> new SampleLines(settings).mayCount(table, line));
  }

  public InputTable table() {
    return table;
  }

  /** The warnings and notes on the table as a whole. */
  public List<Finding> findings() {
    return Stream.concat(table.findings().stream(), table.unreadColumns().stream()).toList();
  }

  public boolean hasSecondValues() {
    return table.has(secondValue);
  }

  /** Of flow and duration, those that have no column and must come from the settings. */
  public List<Setting<Double>> absent() {
    List<Setting<Double>> absent = new ArrayList<>();
    if (!table.has(FLOW)) {
      absent.add(AirSettings.FLOW);
    }
    if (!table.has(DURATION)) {
      absent.add(AirSettings.DURATION);
    }
    return absent;
  }

  /** What is read as numbers from a column of the file, counted from 0, if anything is. */
  public Optional<Column> numbersIn(int column) {
    Location heading = table.headings().cell(column).location();
    return Stream.of(value, secondValue, FLOW, DURATION)
        .filter(read -> table.has(read) && table.location(read).equals(heading))
        .findFirst();
  }

  /**
   * The sample of a row. The settings stand in for an absent column but not for an empty cell,
   * which is more likely forgotten than usual.
   */
  public Sample sample(TableRow row) {
    Double flow = number(row, FLOW);
    Double duration = number(row, DURATION);
    Double second = number(row, secondValue);
    List<Finding> findings = row.findings();
    if (table.has(FLOW)) {
      findings = checked(findings, row, FLOW, flow, AirSettings.FLOW);
    }
    if (table.has(DURATION)) {
      findings = checked(findings, row, DURATION, duration, AirSettings.DURATION);
    }
    if (second == null && !findings.isEmpty() && table.has(secondValue)) {
      findings = asErrorsAt(findings, row.location(secondValue));
    }
    if (!findings.isEmpty() && table.has(UNIT)) {
      findings = findings.stream().map(finding -> ofUnit(finding, row)).toList();
    }
    String name = row.text(NAME);
    if (isDiluted(name)) {
      findings = withDoubt(findings, SamplesFinding.NAME_HAS_DILUTION.at(row.location(NAME), name));
    }
    if (!findings.isEmpty() && table.has(DURATION) && hasUnclearTime(row)) {
      findings =
          withDoubt(
              findings,
              SamplesFinding.DURATION_UNCLEAR.at(row.location(DURATION), row.text(DURATION)));
    }
    for (Finding doubt : row.doubts()) {
      findings = inDoubt(findings, doubt, row.location(value));
    }
    return new Sample(
        name,
        number(row, value),
        second,
        flow,
        duration,
        row.location(value),
        row.leftOut().map(List::of).orElse(findings));
  }

  private List<Finding> checked(
      List<Finding> findings,
      TableRow row,
      Column column,
      @Nullable Double number,
      Setting<Double> setting) {
    if (number == null || number <= 0) {
      return withFault(findings, number, row.location(column), setting);
    }
    Optional<Finding> implausible =
        sampling.isEmpty() ? Optional.empty() : sampling.get().implausible(setting, number);
    if (implausible.isEmpty()) {
      return findings;
    }
    Finding warning = implausible.get().at(row.location(column));
    return row.statesUnit(column) ? with(findings, warning) : withDoubt(findings, warning);
  }

  /** The pattern takes time, and most names lack the gap and the sign or word after it. */
  private static boolean isDiluted(String name) {
    boolean gap = false;
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (gap && next > '9') {
        return DILUTED.matcher(name).find();
      }
      gap |= next < '0' || next == '_';
    }
    return false;
  }

  /** Under a heading in minutes, 15:00 may be 15 of them; under "Start", it is a time of day. */
  private boolean hasUnclearTime(TableRow row) {
    boolean hours =
        !table.statesUnit(DURATION) || row.writtenUnit(DURATION).equalsInSize(WrittenUnit.of("h"));
    return row.findings().stream()
            .anyMatch(each -> each.code().equals(TableFinding.TIME_AS_DURATION.code()))
        && (!hours || Words.mentions(table.heading(DURATION), MOMENTS));
  }

  /** Scripts know a unit that does not fit its sample by a code of its own. */
  private Finding ofUnit(Finding finding, TableRow row) {
    return finding.code().equals(TableFinding.UNIT_WRONG.code())
            && finding.where().equals(row.location(UNIT))
        ? SamplesFinding.SAMPLE_UNIT_DIFFERS.at(finding.where(), row.text(UNIT), unit)
        : finding;
  }

  private static List<Finding> withDoubt(List<Finding> findings, Finding warning) {
    return inDoubt(with(findings, warning), warning, warning.where());
  }

  private static List<Finding> inDoubt(List<Finding> findings, Finding cause, Location where) {
    return with(findings, RowMark.RESULT_IN_DOUBT.at(where, cause.subject()));
  }

  private static List<Finding> with(List<Finding> findings, Finding more) {
    List<Finding> all = new ArrayList<>(findings);
    all.add(more);
    return all;
  }

  private static List<Finding> withFault(
      List<Finding> findings, @Nullable Double number, Location cell, Setting<Double> column) {
    List<Finding> all = asErrorsAt(findings, cell);
    if (all.stream().noneMatch(finding -> finding.where().equals(cell))) {
      all.add(Sample.unusable(column, number).at(cell));
    }
    return all;
  }

  /**
   * A cell that was left out with a warning, such as "&lt;LOQ", leaves its sample without a result.
   */
  private static List<Finding> asErrorsAt(List<Finding> findings, Location cell) {
    List<Finding> raised = new ArrayList<>(findings);
    raised.replaceAll(
        finding -> finding.where().equals(cell) ? finding.withSeverity(Severity.ERROR) : finding);
    return raised;
  }

  private static @Nullable Double number(TableRow row, Column column) {
    OptionalDouble number = row.number(column);
    return number.isPresent() ? number.getAsDouble() : null;
  }
}
