package org.plusminus.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "3.2281, 0.46077, 3.23, 0.46",
    "0.996, 0.0996, 1.00, 0.10",
    "9.96, 0.995, 10.0, 1.0",
    "12345.6, 678, 12350, 680",
    "0.0013684, 0.00031978, 0.00137, 0.00032",
    "-0.001, 0.52, 0.00, 0.52"
  })
  void aValueEndsWhereItsUncertaintyHasTwoDigits(
      double value, double u, String shown, String shownU) {
    Digits digits = Digits.ofUncertainty(u);

    assertThat(digits.format(value, Language.EN)).isEqualTo(shown);
    assertThat(digits.format(u, Language.EN)).isEqualTo(shownU);
  }

  @ParameterizedTest
  @CsvSource({
    "9.9996, 10.00",
    "0.000012345, 0.00001235",
    "1.2345e-7, 1.235E-7",
    "9.99999e-8, 1.000E-7",
    "123456.7, 123457",
    "0, 0",
    "NaN, –"
  })
  void significantDigitsCarry(double value, String shown) {
    assertThat(Digits.significant(4).format(value, Language.EN)).isEqualTo(shown);
  }

  @Test
  void germanHasADecimalCommaAndListsWithSemicolons() {
    assertThat(Text.literal(List.of(1234.5, 0.1 + 0.2)).in(Language.DE)).isEqualTo("1234,5; 0,3");
  }
}
