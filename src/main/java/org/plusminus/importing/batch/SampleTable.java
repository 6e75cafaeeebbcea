package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.BatchCalculator;
import org.plusminus.air.Sample;
import org.plusminus.air.SampleDetails;
import org.plusminus.air.SamplingChecks;
import org.plusminus.air.Unit;
import org.plusminus.air.ValueEntry;
import org.plusminus.air.WeighingChecks;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.batch.Readings.Reading;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Validity;
import org.plusminus.importing.table.Words;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The samples in a book, streamed with all of their other columns. */
public final class SampleTable {
  static final String SHEETS = "Samples|Proben";
  static final Column NAME =
      Column.text("sample|sample name|sample id|sample no|Probe|Probenname|Probennummer|Proben-Nr")
          .orElse("name|injection name|solution label|label|Bezeichnung|Probenbezeichnung")
          .firstOfSeveral()
          .labelled(Text.of("views.sample"));
  static final Column UNIT =
      Column.text("unit|Einheit")
          .orElse("units|Einheiten")
          .givingUnits()
          .labelled(Text.of("batch.role.unit"));

  private final Settings settings;
  private final Readings readings;
  private final InputTable table;
  private final ValueEntry entry;
  private final Column first;
  private final Sampling sampling;
  private final Optional<WeighingChecks> ofWeighings;
  private final List<Sample> blanks;
  private final List<Finding> findings = new ArrayList<>();
  private final double usualDilution;
  private final boolean dilutionIsSet;
  private final boolean corrected;
  private final boolean seemsCorrected;

  /** Most rows have the type of the one before. */
  private Map.Entry<String, RowType> lastType = Map.entry("", RowType.SAMPLE);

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
    this(book, StorageSuspicion.settingsOf(project), layout, Optional.of(project));
    for (Setting<Double> setting : List.of(AirSettings.FLOW, AirSettings.DURATION)) {
      if (project.given().isGiven(setting) && !absent().contains(setting)) {
        findings.add(
            SamplesFinding.SETTING_OVERRULED.at(
                book.location(), setting.label(), settings.get(setting), setting.unit()));
      }
    }
  }

  private SampleTable(
      Book book, Settings settings, ImportLayout layout, Optional<AirProject> project) {
    this(book, settings, new Readings(settings), layout, project);
  }

  private SampleTable(
      Book book,
      Settings settings,
      Readings readings,
      ImportLayout layout,
      Optional<AirProject> project) {
    this(InputTable.find(book, request(settings, readings), layout), settings, readings, project);
  }

  /** For a table that was asked for these readings. */
  SampleTable(
      InputTable table, Settings settings, Readings readings, Optional<AirProject> project) {
    this.settings = settings;
    this.readings = readings;
    this.table = table;
    entry = readings.entryOf(table);
    first = readings.columnsOf(entry).get(0);
    sampling = new Sampling(table, settings, project.map(SamplingChecks::new));
    ofWeighings = project.flatMap(WeighingChecks::of);
    usualDilution = AirSettings.dilution(settings).map(settings::get).orElse(1.0);
    dilutionIsSet =
        usualDilution > 1 && AirSettings.dilution(settings).filter(settings::isGiven).isPresent();
    corrected = Dilutions.areDividedOut(settings);
    seemsCorrected =
        !corrected
            && entry == ValueEntry.VALUE
            && Dilutions.areApplied(words -> Words.mentions(table.heading(first), words));
    refuseWhatCannotGoTogether();

    List<TableRow> ofBlanks =
        table.rowsOf(RowType.COLUMN, type -> typeOf(type) == RowType.FIELD_BLANK);
    blanks = ofBlanks.stream().map(this::sample).filter(row -> row.details().blank()).toList();
    findings.addAll(table.findings());
    droppedBlanks(table, ofBlanks).ifPresent(findings::add);
    table.unreadColumns().ifPresent(findings::add);
  }

  /** What a table of samples may have, for a project that has a calibration unit. */
  @Internal
  public static TableRequest request(AirProject project) {
    Settings settings = StorageSuspicion.settingsOf(project);
    return request(settings, new Readings(settings));
  }

  private static TableRequest request(Settings settings, Readings readings) {
    List<Column> columns = new ArrayList<>(List.of(NAME));
    columns.addAll(readings.columns());
    AirSettings.dilution(settings).ifPresent(any -> columns.add(Dilutions.COLUMN));
    columns.addAll(Sampling.COLUMNS);
    // Blanks are subtracted only in a project, which has a procedure.
    settings.find(AirSettings.PROCEDURE).ifPresent(any -> columns.add(RowType.COLUMN));
    columns.addAll(List.of(UNIT, Validity.COLUMN));
    return new TableRequest(
        SHEETS,
        columns,
        () -> new SampleSuspicions(readings, settings).all(),
        (table, line) -> new SampleLines(settings).mayCount(table, line));
  }

  public InputTable table() {
    return table;
  }

  /** The warnings and notes on the table as a whole. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  public boolean hasSecondValues() {
    return entry != ValueEntry.WEIGHINGS && table.has(readings.columnsOf(entry).get(1));
  }

  /** What must be known before the first result, with all of its field blanks. */
  @Internal
  public BatchCalculator.Outline outline() {
    return new BatchCalculator.Outline(hasSecondValues(), table.has(Dilutions.COLUMN), blanks);
  }

  /** Of flow and duration, those that no column gives, and that must come from the settings. */
  public List<Setting<Double>> absent() {
    List<Setting<Double>> absent = new ArrayList<>();
    if (!Sampling.givesFlow(table)) {
      absent.add(AirSettings.FLOW);
    }
    if (!Sampling.givesDuration(table)) {
      absent.add(AirSettings.DURATION);
    }
    return absent;
  }

  /** What is read as numbers from a column of the file, counted from 0, if anything is. */
  public Optional<Column> numbersIn(int column) {
    Location heading = table.headings().cell(column).location();
    return Stream.of(readings.columns(), List.of(Dilutions.COLUMN), Sampling.COLUMNS)
        .flatMap(List::stream)
        .filter(read -> read.type() == Column.Type.NUMBER)
        .filter(read -> table.has(read) && table.location(read).equals(heading))
        .findFirst();
  }

  /**
   * The sample of a row. The settings stand in for an absent flow or duration but not for an empty
   * cell, which is more likely forgotten than usual.
   */
  public Sample sample(TableRow row) {
    RowType type = typeOf(row.text(RowType.COLUMN)).named(row.text(NAME));
    return sample(new RowFindings(row), type, Sampling::read);
  }

  /**
   * @param sampled gives its flow and duration, with this table's reader at hand
   */
  Sample sample(
      RowFindings found,
      RowType type,
      BiFunction<Sampling, RowFindings, Sampling.Numbers> sampled) {
    TableRow row = found.row();
    String name = row.text(NAME);
    boolean blank = type == RowType.FIELD_BLANK;
    if (blank) {
      Sampling.COLUMNS.forEach(found::forget);
    }
    Sampling.Numbers taken = blank ? Sampling.Numbers.NONE : sampled.apply(sampling, found);
    Readings.Values values = readings.read(found, entry);
    ofWeighings.ifPresent(checks -> readings.checkWeighing(found, values.first(), blank, checks));
    Double dilution = dilution(found, name);
    // Instruments write 1 where nobody has told them of a dilution.
    if (!blank && dilutionIsSet && dilution != null && dilution == 1) {
      found.add(
          SamplesFinding.DILUTION_OVERRULED.at(row.location(Dilutions.COLUMN), usualDilution));
    }
    if (blank && corrected && dilution == null) {
      dilution = settings.find(AirSettings.BLANK_DILUTION).orElse(usualDilution);
    }
    double inForce = dilution == null ? usualDilution : dilution;
    Reading value = corrected ? values.first().dividedBy(inForce) : values.first();
    Reading second = corrected ? values.second().dividedBy(inForce) : values.second();
    Location where = row.location(first);
    if (seemsCorrected && inForce != 1) {
      found.doubt(SamplesFinding.VALUES_SEEM_CORRECTED.at(where, table.heading(first), inForce));
    }
    checkType(found, type, name, values);
    if (!blank && !row.has(readings.back()) && Readings.namesSection(name)) {
      found.doubt(SamplesFinding.NAME_HAS_SECTION.at(row.location(NAME), name));
    }
    if (!found.all().isEmpty() && table.has(UNIT)) {
      found.all().replaceAll(finding -> ofUnit(finding, row));
    }
    for (Finding doubt : row.doubts()) {
      found.doubt(doubt.subject(), where);
    }
    return new Sample(
        name,
        value.number(),
        second.number(),
        taken.flow(),
        taken.duration(),
        where,
        row.leftOut().map(List::of).orElse(found.all()),
        new SampleDetails(
            entry == ValueEntry.SIGNAL,
            value.qualifier(),
            second.qualifier(),
            values.back().number(),
            values.back().qualifier(),
            dilution,
            taken.flowAfter(),
            blank));
  }

  private void refuseWhatCannotGoTogether() {
    if (corrected && entry == ValueEntry.SIGNAL) {
      throw new RefusedException(SamplesFinding.SIGNALS_NOT_CORRECTED.at(table.location(first)));
    }
    // A signal has no unit, so a column of them speaks of an amount or of a scale.
    if (entry == ValueEntry.SIGNAL && table.has(UNIT) && !table.isAssigned(first)) {
      throw missing(readings.value());
    }
    if (table.has(Sampling.START) != table.has(Sampling.STOP)) {
      throw missing(table.has(Sampling.START) ? Sampling.STOP : Sampling.START);
    }
  }

  private RefusedException missing(Column column) {
    return new RefusedException(
        table.offering(TableFinding.COLUMN_MISSING.at(table.location(), column.id())));
  }

  /** A filter by analyte drops the blanks of the others, which is no loss if some are left. */
  static Optional<Finding> droppedBlanks(InputTable table, List<TableRow> read) {
    return table.droppedCategories().stream()
        .filter(cell -> RowType.of(cell.trimmed()) == RowType.FIELD_BLANK)
        .filter(
            cell -> read.stream().noneMatch(row -> row.text(RowType.COLUMN).equals(cell.trimmed())))
        .findFirst()
        .map(
            cell ->
                SamplesFinding.BLANKS_FILTERED_OUT.at(
                    cell.location(), cell.trimmed(), table.heading(RowType.COLUMN)));
  }

  private RowType typeOf(String text) {
    Map.Entry<String, RowType> known = lastType;
    if (!known.getKey().equals(text)) {
      known = Map.entry(text, RowType.of(text));
      lastType = known;
    }
    return known.getValue();
  }

  /** Null if the setting holds. */
  private static @Nullable Double dilution(RowFindings found, String name) {
    TableRow row = found.row();
    Double dilution = found.number(Dilutions.COLUMN);
    if (dilution != null && dilution <= 0) {
      found.refuse(Dilutions.COLUMN, AirSettings.DILUTION.notPositive(dilution));
      return null;
    }
    if (dilution != null && dilution < 1) {
      found.refuse(Dilutions.COLUMN, SamplesFinding.DILUTION_BELOW_ONE.with(dilution));
      return null;
    }
    if (Dilutions.isOtherInName(name, dilution)) {
      found.doubt(SamplesFinding.NAME_HAS_DILUTION.at(row.location(NAME), name));
    }
    return dilution;
  }

  private static void checkType(
      RowFindings found, RowType type, String name, Readings.Values values) {
    TableRow row = found.row();
    if (type == RowType.OF_LABORATORY) {
      found.doubt(
          SamplesFinding.ROW_NO_SAMPLE.at(
              row.location(RowType.COLUMN), row.text(RowType.COLUMN), name));
    } else if (type.isSample() && RowType.isNameOfBlank(name)) {
      found.add(SamplesFinding.NAMED_AS_BLANK.at(row.location(NAME), name));
    } else if (!type.isSample() && (values.second().isPositive() || values.back().isPositive())) {
      found.add(SamplesFinding.BLANK_PARTLY_USED.at(row.location(RowType.COLUMN)));
    }
  }

  /** Scripts know a unit that does not fit its sample by a code of its own. */
  private Finding ofUnit(Finding finding, TableRow row) {
    return finding.code().equals(TableFinding.UNIT_WRONG.code())
            && finding.where().equals(row.location(UNIT))
        ? SamplesFinding.SAMPLE_UNIT_DIFFERS.at(
            finding.where(), row.text(UNIT), settings.get(AirSettings.CALIBRATION_UNIT))
        : finding;
  }
}
