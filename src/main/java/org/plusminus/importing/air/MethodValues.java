package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.air.AirSettings;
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
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Choice;
import org.plusminus.text.Language;

/** Turns the lines of a Method sheet into settings. */
final class MethodValues {
  private static final Set<String> NO_STANDARD =
      Words.keys("|0|no|none|n.a.|external|false|nein|kein|keiner|ohne|extern|entfällt|k.A.");
  private static final Pattern RATIO = Pattern.compile("1 ?: ?(\\d+)");

  private final Numbers numbers;
  private final List<Finding> findings;
  private final Map<String, Location> cells = new HashMap<>();
  private Settings settings = Settings.NONE;

  MethodValues(Numbers numbers, List<Finding> findings) {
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
        findings.add(
            ReadingFinding.LABEL_TWICE.at(cell.location(), setting.label(), earlier.cell()));
      } else {
        settings = read.over(settings);
      }
    } catch (RefusedException e) {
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
    if (setting.type() == Double.class
        || (!setting.unit().isEmpty() && value.number().isPresent())) {
      return number(line, value);
    }
    return value.isMissing() && !suits(setting, cell) ? "" : spelling(setting, cell.trimmed());
  }

  private String number(MethodSheet.Line line, Value read) {
    boolean measured = List.of(AirSettings.VALUE, AirSettings.VALUE2).contains(line.setting());
    WrittenUnit wanted =
        WrittenUnit.of(
            measured ? settings.stored(AirSettings.CALIBRATION_UNIT) : line.setting().unit());
    if (measured && wanted.isNone()) {
      // The missing calibration unit is an error of its own.
      wanted = line.label().unit();
    }
    Value value = read.in(wanted, line.label().unit());
    List<Finding> noted = new ArrayList<>();
    line.label().clashWith(wanted).or(value::finding).ifPresent(noted::add);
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
