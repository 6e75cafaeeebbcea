package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Curve;
import org.plusminus.air.LimitsMethod;
import org.plusminus.air.Procedure;
import org.plusminus.air.Unit;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Value;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Marked;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Choice;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** Turns the lines of a Method sheet into settings. */
final class MethodValues {
  static final List<Setting<?>> MEASURED = List.of(AirSettings.VALUE, AirSettings.VALUE2);

  private static final List<Setting<?>> DETECTION = List.of(AirSettings.LOQ, AirSettings.LOD);
  private static final List<Setting<?>> LIMIT_VALUES =
      List.of(AirSettings.LIMIT, AirSettings.AC, AirSettings.TC);
  private static final WrittenUnit PPM = WrittenUnit.of("ppm");
  private static final Pattern OF_AIR = Pattern.compile("air|luft|m3|ppm|ppb");
  private static final Set<String> NO_STANDARD =
      Words.keys("|0|no|none|n.a.|external|false|nein|kein|keiner|ohne|extern|entfällt|k.A.");
  private static final Pattern RATIO = Pattern.compile("1 ?: ?(\\d+)");

  private final Numbers numbers;
  private final Settings given;
  private final List<Finding> findings;
  private final Set<Setting<?>> contradicted = new HashSet<>();
  private final Map<String, Location> cells = new HashMap<>();
  private Settings settings = Settings.NONE;

  MethodValues(Numbers numbers, Settings given, List<Finding> findings) {
    this.given = given;
    this.numbers = numbers;
    this.findings = findings;
  }

  /** Whether the cell is clearly a value of that setting, and no remark. */
  static boolean suits(Setting<?> setting, Cell cell) {
    try {
      return setting.type() != String.class
          && Settings.NONE.withTyped(setting, spelling(setting, cell.trimmed())).isGiven(setting);
    } catch (RefusedException e) {
      return false;
    }
  }

  static boolean saysNoStandard(Cell cell) {
    return NO_STANDARD.contains(Words.key(cell.text()));
  }

  /** The fault of a row that the datasheet can do without. */
  static Finding notUsed(Finding fault) {
    return fault.withSeverity(Severity.WARNING).withCure(Text.of("reading.row-not-used"));
  }

  Settings settings() {
    return settings;
  }

  Map<String, Location> cells() {
    return cells;
  }

  void read(MethodSheet.Line line) {
    Setting<?> setting = line.setting();
    Cell cell = line.value();
    if (cell.isBlank()) {
      cells.putIfAbsent(setting.id(), cell.location());
      return;
    }
    if (cell.isStruckThrough() || Entries.isLinkedZero(cell)) {
      findings.add(
          (cell.isStruckThrough()
                  ? ReadingFinding.STRUCK_LEFT_OUT
                  : ReadingFinding.FORMULA_GIVES_ZERO)
              .about(cell));
      return;
    }
    if (cell.isHidden()) {
      findings.add(TableFinding.HIDDEN_CELLS_READ.at(cell.location()));
    }
    Location earlier = cells.put(setting.id(), cell.location());
    try {
      Settings read = Settings.NONE.withTyped(setting, typed(line));
      if (earlier != null
          && settings.isGiven(setting)
          && !read.stored(setting).equals(settings.stored(setting))) {
        settings = settings.without(setting);
        contradicted.add(setting);
        Finding twice =
            ReadingFinding.LABEL_TWICE.at(cell.location(), setting.label(), earlier.cell());
        findings.add(MethodLabels.mayHeadNote(setting) ? notUsed(twice) : twice);
      } else if (!contradicted.contains(setting)) {
        settings = read.over(settings);
      }
    } catch (RefusedException e) {
      if (MethodLabels.mayHeadNote(setting)) {
        e.findings().forEach(finding -> findings.add(notUsed(finding.at(cell.location()))));
        return;
      }
      // The limit value is often written in words, and only the measuring range needs it.
      // "Temperature, 23 °C" is the laboratory's climate, and switches nothing.
      boolean climate =
          List.of(AirSettings.HUMIDITY, AirSettings.TEMPERATURE).contains(setting)
              && numbers.read(cell).number().isPresent();
      Severity severity =
          climate || setting.equals(AirSettings.LIMIT) ? Severity.WARNING : Severity.ERROR;
      e.findings()
          .forEach(finding -> findings.add(finding.at(cell.location()).withSeverity(severity)));
    }
  }

  /** Such limits are in two units, or swapped. */
  void dropReversedLimits() {
    double lod = settings.find(AirSettings.LOD).orElse(0.0);
    double loq = settings.find(AirSettings.LOQ).orElse(lod);
    if (lod > loq) {
      settings = settings.without(AirSettings.LOD).without(AirSettings.LOQ);
      findings.add(
          ReadingFinding.LIMITS_REVERSED.at(
              Objects.requireNonNull(cells.get(AirSettings.LOD.id())), lod, loq));
    }
  }

  /** Takes a value that the file gives elsewhere than on the Method sheet. */
  <T> void put(Setting<T> setting, T value, Location where) {
    settings = settings.with(setting, value);
    cells.put(setting.id(), where);
  }

  private String typed(MethodSheet.Line line) {
    Setting<?> setting = line.setting();
    Cell cell = line.value();
    Value value = numbers.read(cell);
    if (cell.kind() == Cell.Kind.ERROR || cell.kind() == Cell.Kind.FORMULA_WITHOUT_VALUE) {
      throw new RefusedException(value.finding().orElseThrow());
    }
    if (setting.equals(AirSettings.INTERNAL_STANDARD) && saysNoStandard(cell)) {
      return "";
    }
    if (setting.type() == String.class) {
      return cell.trimmed();
    }
    Matcher ratio = RATIO.matcher(cell.trimmed());
    if (setting.equals(AirSettings.DILUTION) && ratio.matches()) {
      return ratio.group(1);
    }
    Optional<Bound> bound = Bound.of(cell).filter(found -> MEASURED.contains(setting));
    if (bound.isPresent()) {
      WrittenUnit wanted = unitOf(line, WrittenUnit.NONE);
      line.label().clashWith(wanted).ifPresent(findings::add);
      return bound.get().in(wanted, line.label().unit()).toString();
    }
    if (LIMIT_VALUES.contains(setting)) {
      WrittenUnit written = writtenUnit(line, value);
      OptionalDouble ppm =
          value.in(written.symbol().equals("mL/m³") ? written : PPM, written).number();
      if (ppm.isPresent() && !written.isNone()) {
        value.finding().ifPresent(findings::add);
        return new Marked(Marked.Mark.PPM, ppm.getAsDouble()).toString();
      }
    }
    if (setting.type() == Double.class
        || (!setting.unit().isEmpty() && value.number().isPresent())) {
      return number(line, value, unitOf(line, writtenUnit(line, value)));
    }
    return value.isMissing() && !suits(setting, cell) ? "" : spelling(setting, cell.trimmed());
  }

  /** That of the cell, of its format or of its label, whichever has one first. */
  private static WrittenUnit writtenUnit(MethodSheet.Line line, Value value) {
    return Stream.of(value.unit(), value.cell().shownUnit(), line.label().unit())
        .filter(unit -> !unit.isNone())
        .findFirst()
        .orElse(WrittenUnit.NONE);
  }

  /** The unit that the line's setting has. */
  private WrittenUnit unitOf(MethodSheet.Line line, WrittenUnit written) {
    if (DETECTION.contains(line.setting())) {
      WrittenUnit unit = WrittenUnit.of(given.over(settings).stored(AirSettings.CALIBRATION_UNIT));
      boolean ofAir =
          line.label().unit().isNone() && OF_AIR.matcher(Words.key(line.label().remark())).find();
      if (ofAir || (unit.isNone() && !written.isNone())) {
        throw new RefusedException(
            ReadingFinding.LIMIT_UNIT_UNKNOWN.at(
                line.value().location(), ofAir ? line.label().remark() : written));
      }
      return unit;
    }
    if (!MEASURED.contains(line.setting())) {
      return WrittenUnit.of(line.setting().unit());
    }
    WrittenUnit unit = WrittenUnit.of(settings.stored(AirSettings.CALIBRATION_UNIT));
    // The missing calibration unit is an error of its own.
    return unit.isNone() ? line.label().unit() : unit;
  }

  private String number(MethodSheet.Line line, Value read, WrittenUnit wanted) {
    Value value = read.in(wanted, line.label().unit());
    List<Finding> noted = new ArrayList<>();
    // As in "Limit of quantification (LOQ)".
    boolean abbreviated =
        MethodLabels.mayHeadNote(line.setting()) && MethodLabels.isLabel(line.label().remark());
    line.label()
        .clashWith(wanted)
        .filter(clash -> !abbreviated)
        .or(value::finding)
        .ifPresent(noted::add);
    if (!read.isMissing() && (value.number().isEmpty() || Finding.anyError(noted))) {
      throw new RefusedException(value.finding().orElse(noted.get(0)));
    }
    if (value.number().isEmpty()) {
      return "";
    }
    findings.addAll(noted);
    return Double.toString(value.number().getAsDouble());
  }

  /** A choice's id, for its name in any case and spacing. */
  private static String spelling(Setting<?> setting, String text) {
    if (setting.equals(AirSettings.PROCEDURE)) {
      return Vocabulary.procedure(text).map(Procedure::id).orElse(text);
    }
    if (setting.equals(AirSettings.CURVE)) {
      return CurveNames.parse(text).map(Curve::id).orElse(text);
    }
    if (setting.equals(AirSettings.LIMITS) && DatasheetSheet.BLANKS.isNamed(Words.key(text))) {
      return LimitsMethod.BLANKS.id();
    }
    if (setting.type() == Unit.class) {
      return WrittenUnit.parse(text).map(WrittenUnit::symbol).orElse(text);
    }
    for (Object constant : setting.choices()) {
      if (constant instanceof Choice choice
          && Arrays.stream(Language.values())
              .anyMatch(
                  language -> Words.key(choice.label().in(language)).equals(Words.key(text)))) {
        return choice.id();
      }
    }
    return text;
  }
}
