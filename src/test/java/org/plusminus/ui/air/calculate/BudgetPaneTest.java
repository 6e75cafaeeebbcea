package org.plusminus.ui.air.calculate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.importing.air.Example;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.present.Plot;
import org.plusminus.setting.Settings;

class BudgetPaneTest {
  @Test
  void aLongChartEndsInOneBarForTheRestAndStillAddsUp() {
    AirProject project =
        new AirProject(Example.SIMULATED_METALS.read(), ModelReader.shipped(), Settings.NONE);
    Plot chart = BudgetPane.chart(AirEvaluation.of(project).result().orElseThrow());

    assertThat(chart.y().categories()).hasSize(10).last().asString().endsWith("others");
    // Only rounding error separates the sum from 100.
    assertThat(chart.series().get(0).points().stream().mapToDouble(Plot.Point::x).sum())
        .isCloseTo(100, withinPercentage(1e-9));
  }
}
