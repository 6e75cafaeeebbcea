package org.plusminus.weighing;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;

/**
 * One condition in one laboratory's weighing room.
 *
 * @param outside how many of the readings are beyond the limits
 */
public record RoomLog(
    String laboratory, Condition condition, List<Reading> readings, Spread spread, int outside) {
  /** A logged value, or a mean that a laboratory reports without a time. */
  public record Reading(
      String laboratory,
      Condition condition,
      Optional<LocalDateTime> time,
      double value,
      Location where) {}

  static List<RoomLog> of(List<Reading> readings, Settings settings) {
    return Groups.by(readings, each -> List.of(each.laboratory(), each.condition()))
        .values()
        .stream()
        .map(own -> ofOne(own, settings))
        .toList();
  }

  static List<Finding> findings(List<RoomLog> logs, List<Filter> filters, Settings settings) {
    List<Finding> findings = new ArrayList<>();
    Set<String> weighing = filters.stream().map(Filter::laboratory).collect(Collectors.toSet());
    Set<String> logged = logs.stream().map(RoomLog::laboratory).collect(Collectors.toSet());
    logs.forEach(log -> log.breach(settings).ifPresent(findings::add));
    // The pilot's own room may be logged too; a name is suspect only while a participant has none.
    List<String> unlogged =
        weighing.stream().filter(name -> !logged.contains(name)).sorted().toList();
    if (!logs.isEmpty() && !unlogged.isEmpty()) {
      findings.add(WeighingFinding.ROOM_NOT_LOGGED.with(unlogged));
      Groups.by(logs, RoomLog::laboratory).values().stream()
          .map(own -> own.get(0).readings().get(0))
          .filter(first -> !weighing.contains(first.laboratory()))
          .forEach(
              first ->
                  findings.add(
                      WeighingFinding.ROOM_UNKNOWN.at(
                          first.where(), first.laboratory(), unlogged)));
    }
    return findings;
  }

  private static RoomLog ofOne(List<Reading> own, Settings settings) {
    Condition condition = own.get(0).condition();
    Spread spread = Spread.of(own, Reading::value);
    int outside =
        spread.countBelow(condition.least(settings)) + spread.countAbove(condition.most(settings));
    return new RoomLog(own.get(0).laboratory(), condition, own, spread, outside);
  }

  private Optional<Finding> breach(Settings settings) {
    double least = condition.least(settings);
    double most = condition.most(settings);
    return readings.stream()
        .filter(reading -> reading.value() < least || reading.value() > most)
        .findFirst()
        .map(
            first ->
                WeighingFinding.ROOM_OUTSIDE_LIMITS.at(
                    first.where(),
                    laboratory,
                    condition,
                    outside,
                    readings.size(),
                    least,
                    most,
                    condition.unit(),
                    Digits.decimals(1).of(spread.mean())));
  }
}
