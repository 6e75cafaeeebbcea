package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

  private Means() {}

  static boolean isMeanOf(double value, double[] others) {
    double mean = Arrays.stream(others).average().orElse(0);
    return Arrays.stream(others).distinct().count() > 1
        && Math.abs(value - mean) <= TOLERANCE * Math.abs(mean);
  }

  /** Warnings that a table's last column or last row is the mean of the others. */
  static List<Finding> suspected(List<Level> levels) {
    List<Finding> findings = new ArrayList<>();
    List<List<Entry>> rows =
        levels.stream().map(Level::values).filter(values -> !values.isEmpty()).toList();
    endingInMeans(rows).ifPresent(findings::add);
    int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).size();
    List<List<Entry>> columns = new ArrayList<>();
    columns.add(levels.stream().map(Level::target).toList());
    IntStream.range(0, width)
        .forEach(repeat -> columns.add(levels.stream().map(level -> level.value(repeat)).toList()));
    endingInMeans(columns).ifPresent(findings::add);
    return findings;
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
