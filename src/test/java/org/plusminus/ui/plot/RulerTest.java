package org.plusminus.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plusminus.present.Plot;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

class RulerTest {
  private static final Plot.Axis LINEAR = Plot.Axis.linear(Text.EMPTY);

  private static List<String> labels(Ruler ruler) {
    return ruler.ticks().stream().map(Ruler.Tick::label).toList();
  }

  @Test
  void ticksAreRoundAndUseTheLanguagesMark() {
    assertThat(labels(Ruler.of(LINEAR, 0, 0.97, 5, Language.DE)))
        .containsExactly("0,0", "0,2", "0,4", "0,6", "0,8", "1,0");
  }

  @Test
  void aShortAxisStillHasAScale() {
    assertThat(labels(Ruler.of(LINEAR, 5003, 80_004, 3, Language.EN)))
        .containsExactly("20000", "40000", "60000", "80000");
  }

  @Test
  void aLogarithmicAxisCountsOneTwoFive() {
    Ruler ruler = Ruler.of(Plot.Axis.logarithmic(Text.EMPTY), 0.1, 2, 8, Language.EN);
    assertThat(labels(ruler)).containsExactly("0.1", "0.2", "0.5", "1", "2");
  }

  @Test
  void aYearOfDatesIsTickedAtTheStartOfQuarters() {
    double first = (double) LocalDate.of(2025, 1, 1).toEpochDay();
    Ruler ruler = Ruler.of(Plot.Axis.dates(Text.EMPTY), first, first + 300, 4, Language.EN);
    assertThat(ruler.ticks().stream().map(tick -> LocalDate.ofEpochDay((long) tick.value())))
        .extracting(LocalDate::getDayOfYear)
        .containsExactly(1, 91, 182, 274);
  }

  @Test
  void anyRangeIsCoveredByDistinctTicks() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double least = random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12));
      double most =
          least + (i % 10 == 0 ? 0 : Math.abs(least) * Math.pow(10, random.nextInt(-3, 4)));
      Ruler ruler = Ruler.of(LINEAR, least, most, 6, Language.EN);
      assertThat(labels(ruler)).doesNotHaveDuplicates().hasSizeBetween(2, 12);
      assertThat(ruler.share(least)).isBetween(0.0, 1.0);
      assertThat(ruler.share(most)).isBetween(0.0, 1.0);
    }
  }
}
