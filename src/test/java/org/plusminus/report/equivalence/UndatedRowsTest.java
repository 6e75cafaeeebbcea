package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;

class UndatedRowsTest {
  private static Trial table(int rows, IntFunction<Object> reference) {
    StringBuilder csv = new StringBuilder("rm1,cm1");
    for (int i = 0; i < rows; i++) {
      csv.append("\n" + reference.apply(i) + "," + (10 + i / 10 + i % 7));
    }
    return new Trial(csv.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 48, 96})
  void aReferenceResultForEachDaysRowsIsRefused(int perDay) {
    Trial repeated = table(5 * perDay, i -> 10 + (i + 5) / perDay);
    assertThat(repeated.finding("rows-not-days")).contains("A2", "every " + perDay + " rows");
    Trial once = table(5 * perDay, i -> i % perDay == 0 ? 10 + i / perDay : "");
    assertThat(once.findings("rows-not-days"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.severity()).isEqualTo(Severity.ERROR);
              assertThat(finding.action().toString()).contains("--column date=");
            });
  }

  @Test
  void weakerSignsDrawAWarning() {
    Trial uneven = table(100, i -> 10 + (int) Math.sqrt(i / 4.0));
    assertThat(uneven.evaluate().data().pairs()).hasSize(100);
    assertThat(uneven.finding("rows-hardly-days")).contains("100 rows", "5 reference results");
    Trial many = table(400, i -> 10 + i % 37);
    assertThat(many.evaluate().data().pairs()).hasSize(400);
    assertThat(many.findings("rows-hardly-days")).hasSize(1);
  }

  @Property(tries = 25, seed = "1")
  void daysPassAlsoWithAFilterOnlyEveryFewDays(
      @ForAll long seed,
      @ForAll @IntRange(min = 40, max = 366) int days,
      @ForAll @IntRange(min = 1, max = 7) int every) {
    Random random = new Random(seed);
    Trial trial = table(days, i -> i % every == 0 ? 10 + i / 10 + random.nextInt(20) : "");
    assertThat(trial.evaluate().findings())
        .extracting(Finding::code)
        .contains("no-dates")
        .doesNotContain("rows-hardly-days");
  }
}
