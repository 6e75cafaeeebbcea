package org.plusminus.importing.air;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.finding.Finding;

/** Recognises a mean that stands among the values that it was computed from. */
final class Means {
  /** A computed mean agrees with ours to rounding error; a measured value hardly does. */
  private static final double TOLERANCE = 1e-9;

  /** Whole numbers are often the mean of two others, but hardly in this many places at once. */
  private static final int LEAST_PLACES = 3;

  /** Of the values' range. */
  private static final double FINE_ROUNDING = 0.02;

  private Means() {}

  /** A mean may be rounded, if so finely that a measured value would hardly hit it. */
  static boolean isMeanOf(double value, double[] others) {
    DoubleSummaryStatistics all = Arrays.stream(others).summaryStatistics();
    double spread = all.getMax() - all.getMin();
    double lastDigit =
        Math.pow(10, -Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
    double rounding = Math.min(lastDigit / 2, spread * FINE_ROUNDING);
    return spread > 0
        && Math.abs(value - all.getAverage()) <= rounding + TOLERANCE * Math.abs(all.getAverage());
  }

  /** Warnings that a table's last column or last row is the mean of the others. */
  static List<Finding> suspected(List<Level> levels) {
    List<Finding> findings = new ArrayList<>();
    List<List<Entry>> rows =
        levels.stream().map(Level::values).filter(values -> !values.isEmpty()).toList();
    endingInMeans(rows).ifPresent(findings::add);
    int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).size();
    List<List<Entry>> columns = new ArrayList<>();
    if (levels.stream().anyMatch(level -> level.target().isUsed())) {
      columns.add(levels.stream().map(Level::target).toList());
    }
    IntStream.range(0, width)
        .forEach(repeat -> columns.add(levels.stream().map(level -> level.value(repeat)).toList()));
    endingInMeans(columns).ifPresent(findings::add);
    if (width == 1) {
      endingInMeans(singleValuesByLevel(levels)).ifPresent(findings::add);
    }
    return findings;
  }

  private static List<List<Entry>> singleValuesByLevel(List<Level> rows) {
    return List.copyOf(
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> Arrays.asList(row.condition(), row.target().value()),
                    LinkedHashMap::new,
                    Collectors.mapping(row -> row.value(0), Collectors.toList())))
            .values());
  }

  private static Optional<Finding> endingInMeans(List<List<Entry>> lines) {
    if (lines.size() < LEAST_PLACES || !lines.stream().allMatch(Means::endsInMean)) {
      return Optional.empty();
    }
    List<Entry> first = lines.get(0);
    return Optional.of(ReadingFinding.MEAN_AMONG_VALUES.at(first.get(first.size() - 1).where()));
  }

  private static boolean endsInMean(List<Entry> line) {
    Entry last = line.get(line.size() - 1);
    double[] others =
        line.subList(0, line.size() - 1).stream()
            .filter(Entry::isUsed)
            .mapToDouble(Entry::number)
            .toArray();
    return last.isUsed() && isMeanOf(last.number(), others);
  }
}
