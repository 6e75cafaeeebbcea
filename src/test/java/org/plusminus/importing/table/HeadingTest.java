package org.plusminus.importing.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"U k=2|k=2", "U, k = 1,96|k = 1,96", "U [mg] k=2|mg", "U / mg, k=2|mg"})
  void aCoverageFactorNeedsNoBrackets(String text, String remark) {
    Heading heading = Heading.of(PastedBlock.parse(text).get(0).get(0).cell());
    assertThat(heading.name()).isEqualTo("u");
    assertThat(heading.remark()).isEqualTo(remark);
  }
}
