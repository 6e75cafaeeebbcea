package org.plusminus.equivalence;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;

/**
 * Simulates four campaigns at two sites, from a seed. The candidates read 1.1·x + 1.5 µg/m³, and
 * the weather covers every threshold of the pollution climate.
 */
public final class SimulatedFieldTest {
  public static final String HEADINGS =
      "date,campaign,site,site_type,rm1,rm2,cm1,cm2,semi_volatile,temperature,dew_point,wind_speed,maintenance,exclude";

  private static final int DAYS = 56;
  private static final int LONG_TERM_DAYS = 365;
  private static final LocalDate FIRST = LocalDate.of(2024, 1, 8);

  private record Period(
      String name, String site, String type, int startWeek, double median, double temperature) {}

  private static final List<Period> PERIODS =
      List.of(
          new Period("Town winter", "Town", "background", 0, 24, 5),
          new Period("Road spring", "Road", "traffic", 10, 27, 10),
          new Period("Town summer", "Town", "background", 24, 16, 18),
          new Period("Road autumn", "Road", "traffic", 36, 22, 11));

  private final Random random;

  public SimulatedFieldTest(long seed) {
    random = new Random(seed);
  }

  /** Daily rows as CSV, with a few days of the kinds that get discarded. */
  public String field() {
    StringBuilder csv = new StringBuilder(HEADINGS + "\n");
    for (Period period : PERIODS) {
      double weather = 0;
      for (int day = 0; day < DAYS; day++) {
        weather = 0.6 * weather + 0.8 * random.nextGaussian();
        csv.append(row(period, day, weather)).append('\n');
      }
    }
    return csv.toString();
  }

  /** A year of daily means at each site, as CSV. */
  public String longTerm() {
    StringBuilder csv = new StringBuilder("site,date,daily_mean\n");
    for (Period period : PERIODS.subList(0, 2)) {
      for (int day = 0; day < LONG_TERM_DAYS; day++) {
        double mean = 0.8 * period.median() * StrictMath.exp(0.5 * random.nextGaussian());
        csv.append(String.join(",", period.site(), FIRST.plusDays(day).toString(), figure(mean)))
            .append('\n');
      }
    }
    return csv.toString();
  }

  /** Hourly rows as CSV, a campaign a year, with the references in the first row of each day. */
  public String hourly(int years) {
    StringBuilder csv = new StringBuilder(HEADINGS + "\n");
    for (LocalDate date = FIRST; date.isBefore(FIRST.plusYears(years)); date = date.plusDays(1)) {
      double level = 22 * StrictMath.exp(0.5 * random.nextGaussian());
      String campaign = "Year " + (1 + ChronoUnit.YEARS.between(FIRST, date));
      for (int hour = 0; hour < 24; hour++) {
        String references = hour == 0 ? noisy(level, 0.6) + "," + noisy(level, 0.6) : ",";
        csv.append(
            String.join(
                ",",
                date.atTime(hour, 0).toString(),
                campaign,
                "Town,background",
                references,
                noisy(level, 4),
                noisy(level, 4),
                noisy(5, 1),
                noisy(11, 6),
                noisy(6, 4),
                noisy(5, 0.8),
                ",\n"));
      }
    }
    return csv.toString();
  }

  private String row(Period period, int day, double weather) {
    double level = period.median() * StrictMath.exp(0.5 * weather);
    double read = 1.5 + 1.1 * level + (0.8 + 0.04 * level) * random.nextGaussian();
    double temperature = period.temperature() + 3 * random.nextGaussian();
    boolean noFilter = day % 19 == 11;
    boolean service = day == 28;
    boolean torn = day == 40 && period.startWeek() == 10;
    return String.join(
        ",",
        FIRST.plusWeeks(period.startWeek()).plusDays(day).toString(),
        period.name(),
        period.site(),
        period.type(),
        noFilter ? "" : noisy(torn ? 0.6 * level : level, 0.6),
        noFilter ? "" : noisy(level, 0.6),
        service ? "" : noisy(read, 0.8),
        service ? "" : noisy(read, 0.8),
        figure(0.19 * level * StrictMath.exp(0.3 * random.nextGaussian())),
        figure(temperature),
        figure(temperature - 2 - 4 * random.nextDouble()),
        figure(3.9 * StrictMath.exp(-0.25 * weather + 0.3 * random.nextGaussian())),
        service ? "8" : "",
        torn ? "Filter of RM1 torn" : "");
  }

  private String noisy(double value, double deviation) {
    return figure(value + deviation * random.nextGaussian());
  }

  private static String figure(double value) {
    return Digits.decimals(1).format(value, Language.EN);
  }
}
