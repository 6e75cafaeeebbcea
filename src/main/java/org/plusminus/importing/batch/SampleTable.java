package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Sample;
import org.plusminus.air.Unit;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.TableRow;
import org.plusminus.setting.Setting;

/** The samples in a book, streamed with all of their other columns. */
public final class SampleTable {
  private static final String SHEETS = "Samples|Proben";
  private static final Column NAME =
      Column.text("sample|sample name|sample id|sample no|Probe|Probenname|Probennummer|Proben-Nr");
  private static final Column FLOW =
      Column.number(
          "flow|flow rate|volume flow|Volumenstrom|Durchfluss|Fluss|Flussrate",
          AirSettings.FLOW.unit());
  private static final Column DURATION =
      Column.number(
          "duration|sampling duration|sampling time|Dauer|Probenahmedauer|Probenahmezeit",
          AirSettings.DURATION.unit());

  private static final Column UNIT = Column.text("unit|Einheit");

  /** What a user may expect to count for each sample, though it is set once for the batch. */
  private static final List<Column> NOT_BY_SAMPLE =
      Stream.of(
              "dilution|dilution factor|Verdünnung|Verdünnungsfaktor",
              "extraction volume|Extraktionsvolumen",
              "digestion volume|Aufschlussvolumen",
              "air volume|Luftvolumen|Probeluftvolumen",
              "fraction|Fraktion|Staubfraktion",
              "digestion|Aufschluss",
              "analyte|substance|Analyt|Stoff",
              "drift|Gerätedrift",
              "limit|limit value|Grenzwert",
              "blank|Blindwert",
              "value3|Messwert 3|MV3|MW3")
          .map(Column::text)
          .toList();

  private final Unit unit;
  private final Column value;
  private final Column secondValue;
  private final InputTable table;

  /**
   * @param unit the calibration's, into which measured values are converted if they name another
   * @throws RefusedException if the book has no such table
   */
  public SampleTable(Book book, Unit unit) {
    value =
        Column.number("value|value1|measured value|Messwert|Messwert 1|Wert|MV1|MW1", unit.symbol())
            .filled();
    secondValue =
        Column.number(
            "value2|second value|second measured value|Messwert 2|zweiter Messwert|Wert 2|MV2|MW2",
            unit.symbol());
    this.unit = unit;
    table =
        InputTable.find(
            book,
            SHEETS,
            Stream.concat(
                    Stream.of(NAME, value, secondValue, FLOW, DURATION, UNIT),
                    NOT_BY_SAMPLE.stream())
                .toList());
  }

  public InputTable table() {
    return table;
  }

  /** The warnings and notes on the table as a whole. */
  public List<Finding> findings() {
    return Stream.concat(
            table.findings().stream(),
            NOT_BY_SAMPLE.stream()
                .filter(table::has)
                .map(
                    column ->
                        SamplesFinding.SAMPLES_COLUMN_UNUSED.at(
                            table.location(column), column.id())))
        .toList();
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
    List<Finding> findings = row.findings();
    Double flow = number(row, FLOW);
    Double duration = number(row, DURATION);
    if (table.has(FLOW) && (flow == null || flow <= 0)) {
      findings = withFault(findings, flow, row.location(FLOW), AirSettings.FLOW);
    }
    if (table.has(DURATION) && (duration == null || duration <= 0)) {
      findings = withFault(findings, duration, row.location(DURATION), AirSettings.DURATION);
    }
    Double second = number(row, secondValue);
    if (second == null && !findings.isEmpty() && table.has(secondValue)) {
      findings = asErrorsAt(findings, row.location(secondValue));
    }
    String written = row.text(UNIT);
    if (!written.isEmpty()
        && !written.equals(unit.symbol())
        && !Unit.parse(written).equals(Optional.of(unit))) {
      findings = new ArrayList<>(findings);
      findings.add(SamplesFinding.SAMPLE_UNIT_DIFFERS.at(row.location(UNIT), written, unit));
    }
    return new Sample(
        row.text(NAME), number(row, value), second, flow, duration, row.location(value), findings);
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
