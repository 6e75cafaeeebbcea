package org.plusminus.importing.air;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plusminus.air.AirSettings;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Words;
import org.plusminus.setting.Setting;
import org.plusminus.text.Language;

/** The names under which a Method sheet may give a setting: its id, its labels and some others. */
final class MethodLabels {
  private static final String UNIT_OF_MASS =
      "unit of mass|mass unit|Masseeinheit|Masseneinheit|Einheit der Masse";
  private static final Map<String, Setting<?>> SETTINGS = settings();

  private MethodLabels() {}

  static Optional<Setting<?>> settingNamed(Heading label) {
    Setting<?> setting = SETTINGS.get(label.whole());
    return Optional.ofNullable(setting == null ? SETTINGS.get(label.name()) : setting);
  }

  static boolean isLabel(String text) {
    return SETTINGS.containsKey(Words.key(text));
  }

  /** It is the calibration unit only for a procedure that weighs. */
  static boolean isUnitOfMass(Heading label) {
    return label.isOneOf(Words.keys(UNIT_OF_MASS));
  }

  /**
   * Laboratories use these labels for notes too, as in "LOQ: see SOP", and no result needs them.
   */
  static boolean mayHeadNote(Setting<?> setting) {
    return List.of(
            AirSettings.CURVE,
            AirSettings.PRECISION,
            AirSettings.LIMITS,
            AirSettings.LOQ,
            AirSettings.LOD,
            AirSettings.STORAGE_DAYS,
            AirSettings.MOLAR_MASS)
        .contains(setting);
  }

  private static Map<String, Setting<?>> settings() {
    Map<Setting<?>, String> others = new HashMap<>();
    others.put(AirSettings.PROCEDURE, "process|Prozess|Messverfahren");
    others.put(AirSettings.ANALYTE, "substance|Stoff|Substanz|Gefahrstoff");
    others.put(AirSettings.LABORATORY, "lab|executing unit|Laboratorium");
    others.put(AirSettings.OPERATOR, "Bearbeiter|Bearbeiterin");
    others.put(AirSettings.SOP, "standard operating procedure|Standardarbeitsanweisung");
    others.put(AirSettings.LIMIT, "OELV|AGW");
    others.put(AirSettings.HUMIDITY, "Feuchte");
    others.put(AirSettings.FRACTION, "dust fraction|Fraktion");
    others.put(AirSettings.DILUTION, "dilution factor|Verdünnungsfaktor");
    others.put(
        AirSettings.CALIBRATION_UNIT,
        "unit of calibration|unit calibration|Einheit Kalibrierung|Kalibriereinheit|Kalibrierungseinheit|Kalibrierung Einheit|Kalibrationseinheit|"
            + UNIT_OF_MASS);
    others.put(
        AirSettings.RECOVERY_UNIT,
        "unit of recovery|unit recovery|Einheit Wiederfindung|Wiederfindungseinheit|Wiederfindung Einheit");
    others.put(AirSettings.INTERNAL_STANDARD, "ISTD|innerer Standard");
    others.put(
        AirSettings.VALIDATION_AIR_VOLUME,
        "air volume|Luftvolumen|Probeluftvolumen|Validierungsluftvolumen|Luftvolumen Validierung");
    others.put(AirSettings.LOQ, "BG|limit of quantitation|quantification limit|quantitation limit");
    others.put(AirSettings.LOD, "NWG|detection limit");
    others.put(AirSettings.MOLAR_MASS, "molecular weight|Molmasse|Molekulargewicht");
    others.put(AirSettings.FLOW, "volume flow|Durchfluss|Flussrate");
    others.put(AirSettings.DURATION, "sampling time|Dauer|Probenahmezeit");
    Map<String, Setting<?>> named = new HashMap<>();
    others.forEach((setting, names) -> Words.keys(names).forEach(key -> named.put(key, setting)));
    for (Setting<?> setting : DatasheetReader.METHOD_SETTINGS) {
      named.put(Words.key(setting.id()), setting);
      for (Language language : Language.values()) {
        named.put(Words.key(setting.label().in(language)), setting);
      }
    }
    return named;
  }
}
