package org.plusminus.equivalence;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;

/**
 * One row of field data: a day, or a part of one.
 *
 * @param date null if the row has none
 * @param time since midnight, up to 24 hours; null if the row stands for its whole date
 * @param exclusion why the row is left out; empty if it is not
 */
public record Reading(
    @Nullable LocalDate date,
    @Nullable Duration time,
    Labels labels,
    Map<Channel, Double> values,
    String exclusion,
    Source source) {
  public Reading {
    values = Map.copyOf(values);
  }

  /** As the row gives them; each may be empty. */
  public record Labels(String campaign, String site, String siteType) {}

  /** Where a row stands in its file. */
  public interface Source {
    /** Counted from 1. */
    int row();

    /** The cell of the date, or else the row's first. */
    Location location();

    Location location(Channel channel);
  }

  boolean isExcluded() {
    return !exclusion.isEmpty();
  }

  /** Whether it has a value and is not left out. */
  boolean counts() {
    return !isExcluded() && !values.isEmpty();
  }

  /** Only for a row with a date. */
  LocalDateTime moment() {
    return Objects.requireNonNull(date).atStartOfDay().plusMinutes(minuteOfDay());
  }

  /** Its moment in minutes since 1970. */
  long minute() {
    return Objects.requireNonNull(date).toEpochDay() * Timeline.DAY + minuteOfDay();
  }

  private long minuteOfDay() {
    // Spreadsheets keep times as fractions of a day, so 01:00 may come as 00:59:59.999.
    return time == null ? 0 : Math.round(time.toMillis() / 60_000.0);
  }

  Reading without(Channel channel) {
    Map<Channel, Double> fewer = new HashMap<>(values);
    fewer.remove(channel);
    return new Reading(date, time, labels, fewer, exclusion, source);
  }
}
