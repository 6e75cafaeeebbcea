package org.plusminus.report.datasheet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Procedure;
import org.plusminus.air.Unit;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.report.datasheet.FormStyles.Role;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.setting.TypedNumber;
import org.plusminus.text.Text;

/** The Method sheet: a row for each usual setting, and for any other that has a value. */
final class MethodForm {
  private static final List<Integer> WIDTHS = List.of(32, 34, 84);
  private static final List<Setting<?>> FIRST =
      List.of(
          AirSettings.PROCEDURE,
          AirSettings.ANALYTE,
          AirSettings.CALIBRATION_UNIT,
          AirSettings.RECOVERY_UNIT,
          AirSettings.INTERNAL_STANDARD,
          AirSettings.VALIDATION_AIR_VOLUME,
          AirSettings.CURVE,
          AirSettings.PRECISION,
          AirSettings.LOQ,
          AirSettings.LOD,
          AirSettings.SOURCE,
          AirSettings.VALUE,
          AirSettings.VALUE2,
          AirSettings.FLOW,
          AirSettings.DURATION,
          AirSettings.DIGESTION_VOLUME,
          AirSettings.DRIFT,
          AirSettings.STORAGE_DAYS);

  private MethodForm() {}

  static void write(Form form, Settings settings) {
    Optional<Procedure> procedure = settings.find(AirSettings.PROCEDURE);
    boolean weighed = procedure.filter(MethodForm::weighs).isPresent();
    form.start(
        WIDTHS,
        0,
        weighed ? Text.of("datasheet.method.title.weighed") : Text.of("datasheet.method.title"),
        weighed
            ? Text.of("datasheet.method.instructions.weighed")
            : Text.of("datasheet.method.instructions"));
    form.headings(
        0,
        List.of(
            Text.of("datasheet.method.label"),
            Text.of("datasheet.method.value"),
            Text.of("datasheet.method.help")));
    Set<Setting<?>> ordered = new LinkedHashSet<>(FIRST);
    ordered.addAll(DatasheetReader.METHOD_SETTINGS);
    for (Setting<?> setting : ordered) {
      boolean usual = FIRST.contains(setting) || AirSettings.FUNDAMENTALS.contains(setting);
      if (settings.isGiven(setting)
          || (usual && procedure.map(known -> belongs(known, setting)).orElse(true))) {
        form.nextRow();
        form.words(0, Role.LABEL, setting.label().withUnit(setting.unit()).in(form.language()));
        writeValue(form, setting, settings);
        Text help =
            weighed && setting.equals(AirSettings.CALIBRATION_UNIT)
                ? Text.of("datasheet.method.help.unit-of-mass")
                : setting.help();
        form.words(2, Role.NOTE, help.in(form.language()));
        List<Text> choices = choices(setting, procedure);
        if (!choices.isEmpty()) {
          form.offer(1, choices);
        }
      }
    }
  }

  /** Whether its blanks are masses, and not signals. */
  static boolean weighs(Procedure procedure) {
    return !AirSettings.belongsTo(procedure, AirSettings.SIGNAL);
  }

  private static boolean belongs(Procedure procedure, Setting<?> setting) {
    return AirSettings.belongsTo(procedure, setting) && procedure.definition().asksFor(setting);
  }

  private static void writeValue(Form form, Setting<?> setting, Settings settings) {
    String stored = settings.stored(setting);
    OptionalDouble number = TypedNumber.parse(stored);
    // A seed has more digits than a number cell keeps.
    boolean isWords = setting.type() == String.class || setting.type() == Long.class;
    if (setting.type() == Boolean.class || !setting.choices().isEmpty()) {
      form.words(1, Role.WORDS, stored.isEmpty() ? "" : settings.show(setting).in(form.language()));
    } else if (settings.marked(setting).isPresent()) {
      // In a text, three decimals would look like thousands.
      form.words(
          1, Role.WORDS, stored.replaceFirst("^\\D*[1-9]\\d{0,2}\\.\\d{3}(?![\\deE])", "$0\\0"));
    } else if (isWords || (number.isEmpty() && !stored.isEmpty())) {
      form.words(1, Role.WORDS, stored);
    } else {
      form.number(1, Role.NUMBER_LEFT, number.isPresent() ? number.getAsDouble() : null);
    }
  }

  private static List<Text> choices(Setting<?> setting, Optional<Procedure> procedure) {
    if (setting.type() == Boolean.class) {
      return List.of(Text.of("common.yes"), Text.of("common.no"));
    }
    return setting.choices().stream()
        .filter(choice -> !(choice instanceof Unit unit) || suits(unit, setting, procedure))
        .map(Text::literal)
        .toList();
  }

  private static boolean suits(Unit unit, Setting<?> setting, Optional<Procedure> procedure) {
    if (setting.equals(AirSettings.RECOVERY_UNIT)) {
      return !unit.isInSolution();
    }
    return procedure.map(known -> known.definition().measuresIn(unit)).orElse(!unit.isInAir());
  }
}
