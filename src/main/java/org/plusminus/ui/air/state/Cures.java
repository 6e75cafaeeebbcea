package org.plusminus.ui.air.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plusminus.air.AirSettings;
import org.plusminus.finding.Finding;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;

/** Where a finding is cured by a setting, the window names its field and leads to it. */
public final class Cures {
  private static final Map<String, String> WORDINGS =
      Map.of(
          "procedure-missing", "workplace.cure.choose",
          "calibration-unit-missing", "workplace.cure.choose",
          "recovery-unit-missing", "workplace.cure.choose",
          "humidity-no-data", "workplace.cure.untick",
          "temperature-no-data", "workplace.cure.untick",
          "few-degrees-of-freedom", "workplace.cure.coverage",
          "default-assumed", "workplace.cure.confirm",
          "value-missing", "workplace.cure.enter",
          "samples-column-missing", "workplace.cure.column");

  /** The others name their setting among their arguments. */
  private static final Map<String, Setting<?>> FIELDS =
      Map.of(
          "procedure-missing", AirSettings.PROCEDURE,
          "calibration-unit-missing", AirSettings.CALIBRATION_UNIT,
          "recovery-unit-missing", AirSettings.RECOVERY_UNIT,
          "humidity-no-data", AirSettings.HUMIDITY,
          "temperature-no-data", AirSettings.TEMPERATURE,
          "few-degrees-of-freedom", AirSettings.K);

  private Cures() {}

  public static List<Finding> inWindow(List<Finding> findings) {
    return findings.stream().map(Cures::inWindow).toList();
  }

  /** The setting whose field cures a finding. */
  static Optional<Setting<?>> fieldOf(Finding finding) {
    if (!WORDINGS.containsKey(kindOf(finding))) {
      return Optional.empty();
    }
    List<Object> arguments = finding.meaning().arguments();
    return Optional.<Setting<?>>ofNullable(FIELDS.get(kindOf(finding)))
        .or(() -> AirSettings.ALL.stream().filter(s -> arguments.contains(s.id())).findFirst());
  }

  /** A unit that is missing shares its code with one that is not known. */
  private static String kindOf(Finding finding) {
    String missing = finding.code() + "-missing";
    return finding.meaning().key().contains(missing) ? missing : finding.code();
  }

  private static Finding inWindow(Finding finding) {
    String wording = WORDINGS.getOrDefault(kindOf(finding), "");
    return fieldOf(finding)
        .map(setting -> Text.of(wording, setting.label(), AirTab.of(setting)))
        .map(
            cure ->
                new Finding(
                    finding.code(), finding.severity(), finding.meaning(), cure, finding.where()))
        .orElse(finding);
  }
}
