package org.plusminus.equivalence;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** Signs that a campaign's pairs are not what was measured. None of them changes a result. */
record Plausibility(Campaign campaign, List<Channel> candidates, Remarks remarks) {
  private static final int EQUAL_DAYS_BEYOND_CHANCE = 10;

  /** In µg/m³: four times what two candidates may differ by, so no noise explains a zero. */
  private static final double CLEARLY_ABOVE_ZERO = 10;

  private static final int FEWEST_FOR_A_SHIFT = 15;
  private static final double CLOSE_CORRELATION = 0.85;

  void check() {
    copies();
    campaign.pairs().forEach(this::zeros);
    shift(-1);
    shift(1);
  }

  private void copies() {
    List<Channel> all = Channel.INSTRUMENTS;
    for (Channel first : all) {
      for (Channel second : all.subList(all.indexOf(first) + 1, all.size())) {
        List<Day> both =
            campaign.pairs().stream().filter(day -> day.has(first) && day.has(second)).toList();
        if (both.size() >= EQUAL_DAYS_BEYOND_CHANCE
            && both.stream().allMatch(day -> day.value(first) == day.value(second))) {
          remarks.add(
              EquivalenceFinding.COLUMNS_IDENTICAL.at(
                  both.get(0).source().location(second), first, second, campaign.label()));
        }
      }
    }
  }

  /** Loggers and formulas write 0, −1 or −9.99 for a missing result, and these could be real. */
  private void zeros(Day day) {
    for (Channel channel : Channel.INSTRUMENTS) {
      List<Channel> others = candidates.contains(channel) ? Channel.REFERENCES : candidates;
      if (day.has(channel) && day.value(channel) <= 0 && day.mean(others) >= CLEARLY_ABOVE_ZERO) {
        remarks.onCell(
            EquivalenceFinding.ZERO_IMPLAUSIBLE,
            day.source(),
            day.source().location(channel),
            channel,
            CLEARLY_ABOVE_ZERO);
      }
    }
  }

  /** A filter is easily dated by its removal, or written into an hourly row of the day before. */
  private void shift(int days) {
    OptionalDouble own = correlation(0);
    double shifted = correlation(days).orElse(0);
    if (own.isPresent()
        && shifted >= CLOSE_CORRELATION
        && 1 - own.getAsDouble() > 2 * (1 - shifted) + Fit.NOISE) {
      Digits digits = Digits.decimals(2);
      remarks.add(
          EquivalenceFinding.DAYS_SHIFTED.at(
              campaign.days().get(0).source().location(),
              campaign.label(),
              Text.of(days < 0 ? "equivalence.day-before" : "equivalence.day-after"),
              digits.of(shifted),
              digits.of(own.getAsDouble())));
    }
  }

  /** Of the references with the candidates so many days later; empty if too few days tell. */
  private OptionalDouble correlation(int days) {
    List<Day> dated =
        campaign.days().stream().filter(day -> day.date() != null && !day.isExcluded()).toList();
    Map<LocalDate, Day> measured = new HashMap<>();
    dated.stream()
        .filter(day -> day.hasAll(candidates))
        .forEach(day -> measured.put(day.knownDate(), day));
    SimpleRegression line = new SimpleRegression();
    for (Day day : dated) {
      Day other = measured.get(day.knownDate().plusDays(days));
      if (other != null && day.hasReference()) {
        line.addData(day.reference(), other.mean(candidates));
      }
    }
    return line.getN() >= FEWEST_FOR_A_SHIFT && Double.isFinite(line.getR())
        ? OptionalDouble.of(line.getR())
        : OptionalDouble.empty();
  }
}
