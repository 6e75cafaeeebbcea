package org.plusminus.equivalence;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;

/** Takes a logger's codes out of the readings, and points at values that look wrong. */
final class Screening {
  /** 999, 9999, 999.9 and the like. Negative codes are all below what is possible. */
  private static final Pattern NINES = Pattern.compile("9{3,}\\.(0|9+)");

  private static final double SMALLEST_POSITIVE_CODE = 999;

  /** Monitors read a little below zero in clean air, and some report a fault as 985 or 995. */
  private static final Bounds USUAL = new Bounds(-15, 900);

  private final Remarks remarks;
  private final IdentityHashMap<Reading, Reading> withCodes = new IdentityHashMap<>();

  Screening(Remarks remarks) {
    this.remarks = remarks;
  }

  /** Whether a screened row has a value, or had a code that says one was due. */
  boolean wasLogged(Reading screened, Channel channel) {
    return withCodes.getOrDefault(screened, screened).values().containsKey(channel);
  }

  List<Reading> screen(List<Reading> readings) {
    return readings.stream().map(this::screen).toList();
  }

  private Reading screen(Reading reading) {
    Reading.Source source = reading.source();

    Reading screened = reading;
    for (Channel channel : Channel.values()) {
      Double value = reading.values().get(channel);
      if (value == null) {
        continue;
      }
      boolean concentration = channel.unit().equals(Channel.UNIT) && !reading.isExcluded();
      if (isCode(channel, value)) {
        remarks.onCell(
            EquivalenceFinding.MISSING_VALUE_CODE, source, source.location(channel), channel);
        screened = screened.without(channel);
        withCodes.put(screened, reading);
      } else if (concentration && !USUAL.contains(value)) {
        remarks.onCell(
            EquivalenceFinding.VALUE_UNUSUAL,
            source,
            source.location(channel),
            channel,
            USUAL.words());
      } else if (concentration && value < 0) {
        remarks.onCell(EquivalenceFinding.NEGATIVE_READINGS, source, source.location(channel));
      }
    }
    return screened;
  }

  private static boolean isCode(Channel channel, double value) {
    return !channel.possible().contains(value)
        || (value >= SMALLEST_POSITIVE_CODE && NINES.matcher(Double.toString(value)).matches());
  }
}
