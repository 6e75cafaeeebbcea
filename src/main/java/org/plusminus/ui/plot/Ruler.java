package org.plusminus.ui.plot;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.plusminus.present.Plot;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** The range of an axis and its ticks. */
record Ruler(double low, double high, boolean logarithmic, List<Tick> ticks) {
  private static final double MARGIN = 0.04;
  private static final int[] DAY_STEPS = {1, 2, 7, 14};
  private static final int[] MONTH_STEPS = {1, 2, 3, 6, 12, 24, 60, 120, 1200};
  private static final int[] HOUR_STEPS = {1, 2, 3, 6, 12};
  private static final double DAYS_A_MONTH = 30.4;
  private static final int HOURS_A_DAY = 24;

  record Tick(double value, String label) {}

  /** A ruler that covers the values from least to most, with about so many ticks or fewer. */
  static Ruler of(Plot.Axis axis, double least, double most, int ticks, Language language) {
    int wanted = Math.max(3, ticks);
    return switch (axis.scale()) {
      case LINEAR -> linear(least, most, wanted, language);
      case LOGARITHMIC -> logarithmic(least, most, wanted, language);
      case DATE -> dates(least, most, wanted, language);
      case CATEGORY -> categories(axis.categories(), wanted, language);
    };
  }

  /** From 0 at the low end to 1 at the high end. */
  double share(double value) {
    return logarithmic
        ? Math.log(Math.max(value, low) / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  private static Ruler linear(double least, double most, int wanted, Language language) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    // Values that differ only by rounding error are drawn as one.
    boolean flat = most - least <= size * 1e-12;
    double margin = flat ? (size == 0 ? 1 : size / 10) : (most - least) * MARGIN;
    double low = least == 0 && !flat ? 0 : least - margin;
    double high = most + margin;
    double rough = (high - low) / wanted;
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int digit = leading <= 1.2 ? 1 : leading <= 2.5 ? 2 : leading <= 6 ? 5 : 10;
    double step = digit * Math.pow(10, exponent);
    int decimals = Math.max(0, digit == 10 ? -exponent - 1 : -exponent);
    boolean extreme = size >= 1e10 || (size > 0 && size < 1e-5);
    Digits digits = extreme ? Digits.atMost(6) : Digits.decimals(decimals);
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step); i * step <= high; i++) {
      ticks.add(new Tick(i * step, digits.format(i * step, language)));
    }
    // A single tick gives no scale.
    return ticks.size() < 2 && Double.isFinite(rough) && rough > 0
        ? linear(least, most, wanted + 1, language)
        : new Ruler(low, high, false, ticks);
  }

  private static Ruler logarithmic(double least, double most, int wanted, Language language) {
    double margin = Math.max(1.1, Math.pow(most / least, MARGIN));
    double low = least / margin;
    double high = most * margin;
    double decades = Math.log10(high / low);
    if (decades < 1) {
      List<Tick> even = linear(low, high, wanted, language).ticks();
      return new Ruler(
          low, high, true, even.stream().filter(t -> t.value >= low && t.value <= high).toList());
    }
    int[] digits = decades * 3 <= wanted + 2 ? new int[] {1, 2, 5} : new int[] {1};
    int stride = digits.length > 1 ? 1 : (int) Math.ceil(decades / wanted);
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low));
        power <= Math.log10(high);
        power += stride) {
      for (int digit : digits) {
        double value = digit * Math.pow(10, power);
        if (value >= low && value <= high) {
          ticks.add(new Tick(value, Digits.atMost(3).format(value, language)));
        }
      }
    }
    return new Ruler(low, high, true, ticks);
  }

  private static Ruler dates(double least, double most, int wanted, Language language) {
    double margin = most > least ? (most - least) * MARGIN : 1;
    double low = least - margin;
    double high = most + margin;
    double rough = (high - low) / wanted;
    LocalDateTime start = LocalDate.ofEpochDay((long) Math.floor(low)).atStartOfDay();
    LongFunction<LocalDateTime> nth;
    if (rough <= 0.5) {
      int hours = atLeast(HOUR_STEPS, rough * HOURS_A_DAY);
      nth = i -> start.plusHours(i * hours);
    } else if (rough <= DAY_STEPS[DAY_STEPS.length - 1]) {
      int days = atLeast(DAY_STEPS, rough);
      nth = i -> start.plusDays(i * days);
    } else {
      int months = atLeast(MONTH_STEPS, rough / DAYS_A_MONTH);
      nth = i -> start.withDayOfYear(1).plusMonths(i * months);
    }
    List<Tick> ticks = new ArrayList<>();
    for (long i = 0; days(nth.apply(i)) <= high; i++) {
      double day = days(nth.apply(i));
      if (day >= low) {
        ticks.add(new Tick(day, date(day, language)));
      }
    }
    return new Ruler(low, high, false, ticks);
  }

  /** A day, with its time unless that is midnight. */
  static String date(double days, Language language) {
    LocalDateTime time =
        LocalDate.EPOCH.atStartOfDay().plusMinutes(Math.round(days * HOURS_A_DAY * 60));
    String day = Text.literal(time.toLocalDate()).in(language);
    return time.toLocalTime().equals(LocalTime.MIDNIGHT) ? day : day + " " + time.toLocalTime();
  }

  private static double days(LocalDateTime time) {
    return time.toLocalDate().toEpochDay() + (double) time.getHour() / HOURS_A_DAY;
  }

  private static int atLeast(int[] steps, double rough) {
    return Arrays.stream(steps).filter(s -> s >= rough).findFirst().orElse(steps[steps.length - 1]);
  }

  private static Ruler categories(List<Text> names, int wanted, Language language) {
    int stride = Math.max(1, (int) Math.ceil((double) names.size() / wanted));
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i < names.size(); i += stride) {
      ticks.add(new Tick(i, names.get(i).in(language)));
    }
    return new Ruler(-0.5, Math.max(1, names.size()) - 0.5, false, ticks);
  }
}
