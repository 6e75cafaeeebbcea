package org.plusminus.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class DistributionsTest {
  @Test
  void theNormalDistributionAgreesWithCommonsMathFarIntoItsTails() {
    for (int hundredths = -3700; hundredths <= 3700; hundredths++) {
      double z = hundredths / 100.0;

      assertThat(Distributions.normalBelow(z))
          .as("z = %s", z)
          .isCloseTo(Erf.erfc(-z / Math.sqrt(2)) / 2, withinPercentage(1e-10));
    }
  }
}
