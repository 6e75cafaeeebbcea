package org.plusminus.importing.air;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plusminus.air.Condition;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;

/**
 * Recovery tests in which each tube was spiked with a slightly different, known amount. Precision
 * needs repeats at one target, so such tubes get their mean target, and each keeps its recovery.
 */
final class OwnTargets {
  /** The largest target of a level, over its smallest. */
  private static final double SPREAD = 1.1;

  private static final int LEAST_TUBES = 3;
  private static final MathContext TARGET_DIGITS = new MathContext(6);

  private OwnTargets() {}

  /** The same rows, in which those of a condition change only if all of them fall into levels. */
  static List<Level> pooled(List<Level> rows, List<Finding> findings) {
    Map<Level, Level> moved = new HashMap<>();
    for (Condition condition : Condition.values()) {
      List<Level> tubes =
          rows.stream()
              .filter(row -> row.condition() == condition && !row.values().isEmpty())
              .filter(row -> row.target().isUsed() && target(row) > 0)
              .sorted(Comparator.comparingDouble(OwnTargets::target))
              .toList();
      List<List<Level>> levels = neighbours(tubes);
      if (haveOwnTargets(tubes) && levels.stream().allMatch(OwnTargets::isLevel)) {
        levels.forEach(level -> pool(level, moved, findings));
      }
    }
    return rows.stream().map(row -> moved.getOrDefault(row, row)).toList();
  }

  /** Rounded targets may coincide here and there. */
  private static boolean haveOwnTargets(List<Level> tubes) {
    Map<Double, Long> counts = tubes.stream().collect(groupingBy(OwnTargets::target, counting()));
    long own = tubes.stream().filter(t -> counts.getOrDefault(target(t), 0L) < LEAST_TUBES).count();
    return 2 * own > tubes.size() && tubes.stream().allMatch(tube -> tube.values().size() == 1);
  }

  private static List<List<Level>> neighbours(List<Level> sorted) {
    List<List<Level>> groups = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= sorted.size(); i++) {
      if (i == sorted.size() || target(sorted.get(i)) > SPREAD * target(sorted.get(i - 1))) {
        groups.add(sorted.subList(start, i));
        start = i;
      }
    }
    return groups;
  }

  private static boolean isLevel(List<Level> tubes) {
    return tubes.size() >= LEAST_TUBES && highest(tubes) <= SPREAD * target(tubes.get(0));
  }

  private static void pool(List<Level> tubes, Map<Level, Level> moved, List<Finding> findings) {
    Level lowest = tubes.get(0);
    if (target(lowest) == highest(tubes)) {
      return;
    }
    double exact = tubes.stream().mapToDouble(OwnTargets::target).average().orElseThrow();
    double mean = new BigDecimal(exact, TARGET_DIGITS).doubleValue();
    for (Level tube : tubes) {
      Entry found = tube.value(0);
      Double scaled = found.value() == null ? null : found.number() / target(tube) * mean;
      moved.put(tube, tube.withTarget(mean).withValue(0, found.withValue(scaled)));
    }
    // It names no cell, because editing one would close it while the others are still scaled.
    Location sheet = new Location(lowest.where().file(), lowest.where().sheet(), "");
    findings.add(
        ReadingFinding.TARGETS_POOLED.at(
            sheet, tubes.size(), target(lowest), highest(tubes), mean));
  }

  private static double highest(List<Level> sorted) {
    return target(sorted.get(sorted.size() - 1));
  }

  private static double target(Level row) {
    return row.target().number();
  }
}
