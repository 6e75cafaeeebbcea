package org.plusminus.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.air.AirSettings;
import org.plusminus.finding.RefusedException;
import org.plusminus.text.Language;

class SettingTest {
  private static String codeOf(Setting<?> setting, String typed) {
    return catchThrowableOfType(RefusedException.class, () -> setting.parse(typed))
        .findings()
        .get(0)
        .code();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,30|1.3", "1.30|1.3", "1,234|1.234", "1,2E-3|0.0012", "−4|-4", ".5|0.5"})
  void aTypedCommaIsADecimalMark(String typed, double value) {
    assertThat(AirSettings.VALUE.parse(typed)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.234,5", "1 000", "2 mL", "0x10", "1d", "1e", "-"})
  void anythingElseIsNoNumber(String typed) {
    assertThat(codeOf(AirSettings.VALUE, typed)).isEqualTo("value-not-a-number");
  }

  @Test
  void eachLimitHasItsFinding() {
    assertThat(codeOf(AirSettings.FLOW, "0")).isEqualTo("value-not-positive");
    assertThat(codeOf(AirSettings.VALUE, "NaN")).isEqualTo("value-not-finite");
    assertThat(codeOf(AirSettings.VALUE, "1e999")).isEqualTo("value-not-finite");
    assertThat(codeOf(AirSettings.MONTE_CARLO, "50000001")).isEqualTo("value-out-of-range");
    assertThat(codeOf(AirSettings.MONTE_CARLO, "10.000")).isEqualTo("value-not-whole");
    assertThat(codeOf(AirSettings.FRACTION, "thoracic")).isEqualTo("value-not-a-choice");
    assertThat(codeOf(AirSettings.K, "-2")).isEqualTo("coverage-invalid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "101", "5;7", "1=5;1=6", "=5", "1=", ";"})
  void aDriftIsOnePercentageOrPairs(String typed) {
    assertThat(codeOf(AirSettings.DRIFT, typed)).isEqualTo("drift-invalid");
  }

  @Test
  void anOptionWinsOverTheDatasheetAndThatOverTheDefault() {
    Settings datasheet =
        Settings.NONE.with(AirSettings.DILUTION, 100.0).with(AirSettings.FLOW, 2.0);
    Settings inForce = Settings.NONE.with(AirSettings.FLOW, 10.0).over(datasheet);

    assertThat(
            List.of(
                inForce.get(AirSettings.FLOW),
                inForce.get(AirSettings.DILUTION),
                inForce.get(AirSettings.DIGESTION_VOLUME)))
        .containsExactly(10.0, 100.0, 20.0);
  }

  @Property(tries = 300, seed = "3")
  void aStoredNumberReadsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits & ~(1L << 52)) + 0.0;

    assertThat(Settings.NONE.with(AirSettings.VALUE, value).get(AirSettings.VALUE))
        .isEqualTo(value);
  }

  @Property(tries = 300, seed = "4")
  void anyTextGivesAValueOrAFinding(@ForAll String typed) {
    for (Setting<?> setting : AirSettings.ALL) {
      try {
        assertThat(setting.parse(typed)).isNotNull();
      } catch (RefusedException refusal) {
        assertThat(refusal.findings().get(0).message().in(Language.DE)).isNotBlank();
      }
    }
  }
}
