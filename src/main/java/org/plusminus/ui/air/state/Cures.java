package org.plusminus.ui.air.state;

import static org.plusminus.air.AirSettings.BACK;
import static org.plusminus.air.AirSettings.BLANK;
import static org.plusminus.air.AirSettings.CALIBRATION_UNIT;
import static org.plusminus.air.AirSettings.CURVE;
import static org.plusminus.air.AirSettings.HUMIDITY;
import static org.plusminus.air.AirSettings.K;
import static org.plusminus.air.AirSettings.LOQ;
import static org.plusminus.air.AirSettings.MOLAR_MASS;
import static org.plusminus.air.AirSettings.PROCEDURE;
import static org.plusminus.air.AirSettings.RECOVERY_UNIT;
import static org.plusminus.air.AirSettings.TEMPERATURE;
import static org.plusminus.air.AirSettings.VALUES_CORRECTED;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirSettings;
import org.plusminus.finding.Finding;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;

/** Where a finding is cured by a setting, the window names its field and leads to it. */
public final class Cures {
  /**
   * @param field null where the finding names its setting among its arguments
   */
  private record Cure(String wording, @Nullable Setting<?> field) {}

  /** By the key of the action that they replace, since one code may have several wordings. */
  private static final Map<String, Cure> CURES =
      Map.ofEntries(
          cure("validation.procedure-missing.action", "workplace.cure.choose", PROCEDURE),
          cure(
              "validation.calibration-unit-missing.action",
              "workplace.cure.choose",
              CALIBRATION_UNIT),
          cure("validation.recovery-unit-missing.action", "workplace.cure.choose", RECOVERY_UNIT),
          cure("validation.humidity-no-data.action", "workplace.cure.untick", HUMIDITY),
          cure("validation.temperature-no-data.action", "workplace.cure.untick", TEMPERATURE),
          cure("validation.calibration-curved.action", "workplace.cure.curve", CURVE),
          cure("budget.few-degrees-of-freedom.action", "workplace.cure.coverage", K),
          cure("budget.blanks-few.action", "workplace.cure.more-blanks", K),
          cure("budget.blanks-given-twice.action", "workplace.cure.clear-blanks", BLANK),
          cure("budget.loq-assumed.action", "workplace.cure.loq", LOQ),
          cure("budget.molar-mass-missing.action", "workplace.cure.molar-mass", MOLAR_MASS),
          cure("budget.values-disagree.action", "workplace.cure.back", BACK),
          cure("batch.values-seem-corrected.action", "workplace.cure.corrected", VALUES_CORRECTED),
          cure(
              "batch.signals-not-corrected.action", "workplace.cure.uncorrected", VALUES_CORRECTED),
          cure("budget.default-assumed.action", "workplace.cure.confirm", null),
          cure("common.value-missing.action", "workplace.cure.enter", null),
          cure("batch.samples-column-missing.action", "workplace.cure.column", null));

  /** Likewise for what is cured among the rows of the Model tab. */
  private static final Map<String, Text> OF_MODEL_TAB =
      Map.of(
          "budget.nearest-model-row.action",
          Text.of("models.cure.gap"),
          "budget.model-row-missing.action",
          Text.of("models.cure.add"),
          "evidence.model-row-off.action",
          Text.of("models.cure.off"));

  private Cures() {}

  static boolean isOnModelTab(Finding finding) {
    return OF_MODEL_TAB.containsValue(finding.action());
  }

  public static List<Finding> inWindow(List<Finding> findings) {
    return findings.stream().map(Cures::inWindow).toList();
  }

  /** The settings whose fields cure a finding that is worded for the window, the best first. */
  static Stream<Setting<?>> fieldsOf(Finding finding) {
    if (CURES.values().stream().noneMatch(cure -> cure.wording().equals(finding.action().key()))) {
      return Stream.empty();
    }
    return Stream.of(finding.action(), finding.meaning()).flatMap(Cures::namedIn);
  }

  private static Finding inWindow(Finding finding) {
    return reworded(finding.action())
        .or(() -> Optional.ofNullable(OF_MODEL_TAB.get(finding.action().key())))
        .map(
            cure ->
                new Finding(
                    finding.code(), finding.severity(), finding.meaning(), cure, finding.where()))
        .orElse(finding);
  }

  private static Optional<Text> reworded(Text action) {
    Cure cure = CURES.get(action.key());
    if (cure == null) {
      // A further cure may have been put behind it, for the command line.
      return action.key().equals("common.finding")
              && action.arguments().get(0) instanceof Text first
          ? reworded(first)
          : Optional.empty();
    }
    return Optional.<Setting<?>>ofNullable(cure.field())
        .or(() -> namedIn(action).findFirst())
        .map(field -> Text.of(cure.wording(), field.label(), AirTab.of(field)));
  }

  private static Stream<Setting<?>> namedIn(Text text) {
    List<Object> named = text.arguments();
    return AirSettings.ALL.stream()
        .filter(s -> named.contains(s.id()) || named.contains(s.label()));
  }

  private static Map.Entry<String, Cure> cure(
      String action, String wording, @Nullable Setting<?> field) {
    return Map.entry(action, new Cure(wording, field));
  }
}
