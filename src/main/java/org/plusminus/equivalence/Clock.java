package org.plusminus.equivalence;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Optional;

/** The nights in which European clocks change: all at 01:00 UTC, in three time zones. */
final class Clock {
  private static final ZoneRules RULES = ZoneId.of("Europe/London").getRules();
  private static final int FIRST_HOUR = 1;
  private static final int LAST_HOUR = 4;

  private Clock() {}

  /** Whether a clock that keeps summer time may show this moment twice. */
  static boolean mayRepeat(LocalDateTime moment) {
    return changeAt(moment).filter(ZoneOffsetTransition::isOverlap).isPresent();
  }

  /** Whether a clock that keeps summer time may skip this moment. */
  static boolean maySkip(LocalDateTime moment) {
    return changeAt(moment).filter(ZoneOffsetTransition::isGap).isPresent();
  }

  private static Optional<ZoneOffsetTransition> changeAt(LocalDateTime moment) {
    return moment.getHour() < FIRST_HOUR || moment.getHour() > LAST_HOUR
        ? Optional.empty()
        : Optional.ofNullable(RULES.getTransition(moment.toLocalDate().atTime(FIRST_HOUR, 30)));
  }
}
