package org.plusminus.air;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plusminus.air.Regression.Observation;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.stats.Distributions;
import org.plusminus.stats.Grubbs;
import org.plusminus.text.Digits;

/** The checks that calibration and recovery share. */
final class RegressionChecks {
  /** The level of the tests that lead to a warning. */
  static final double SIGNIFICANCE = 0.01;

  private static final double SLOPE_SIGNIFICANCE = 0.05;
  private static final double ROUNDING = 1e-10;

  private RegressionChecks() {}

  /** What makes cells unfit for any regression. */
  static List<Finding> before(DataTable table, List<Cell> cells, Location place) {
    List<Finding> findings = new ArrayList<>();
    cells.stream()
        .filter(cell -> cell.target() < 0)
        .forEach(
            cell ->
                findings.add(
                    DatasheetFinding.TARGET_NEGATIVE.at(cell.where(), table, cell.target())));
    int values = cells.stream().mapToInt(Cell::size).sum();
    if (values > Regression.MOST_VALUES) {
      findings.add(
          DatasheetFinding.TOO_MANY_VALUES.at(place, table, values, Regression.MOST_VALUES));
    }
    return findings;
  }

  /** A slope of zero, and outliers. */
  static List<Finding> after(Regression regression, List<Cell> cells, Location place) {
    List<Finding> findings = new ArrayList<>();
    double rise =
        Math.abs(regression.slope()) * (regression.targets().high() - regression.targets().low());
    if (rise <= noise(regression)
        || regression.leastSquares().probabilityOfZero(1) > SLOPE_SIGNIFICANCE) {
      findings.add(DatasheetFinding.SLOPE_ZERO.at(place, regression.table()));
    }
    Set<Entry> suspects = new HashSet<>();
    for (Cell cell : cells) {
      for (int index :
          Grubbs.outlier(cell.replicates().values(), SIGNIFICANCE).stream().toArray()) {
        Entry entry = cell.entries().get(index);
        // Of three values, two that happen to agree make the third an "outlier", however close it
        // is.
        if (cell.size() > 3 || isOffTheLine(regression, entry)) {
          suspects.add(entry);
          findings.add(
              outlier(DatasheetFinding.OUTLIER_SUSPECTED, regression, entry, cell.target()));
        }
      }
    }
    farFromLine(regression)
        .filter(value -> !suspects.contains(value.entry()))
        .ifPresent(
            value ->
                findings.add(
                    outlier(
                        DatasheetFinding.OUTLIER_FROM_LINE,
                        regression,
                        value.entry(),
                        value.target())));
    return findings;
  }

  /** Whether the residuals are more than rounding error, so that a test of them means something. */
  static boolean scatters(Regression regression) {
    double noise = noise(regression);
    return regression.observations().stream().anyMatch(value -> Math.abs(value.residual()) > noise);
  }

  private static boolean isOffTheLine(Regression regression, Entry entry) {
    return regression.observations().stream()
        .anyMatch(
            value ->
                value.entry().equals(entry)
                    && Math.abs(value.standardised()) > Distributions.NORMAL_95);
  }

  /**
   * Three repeats can hardly reveal an outlier among themselves, but all residuals together can.
   */
  private static Optional<Observation> farFromLine(Regression regression) {
    int dof = regression.dof();
    if (dof < 3 || !scatters(regression)) {
      return Optional.empty();
    }
    Observation farthest =
        Collections.max(
            regression.observations(),
            Comparator.comparingDouble(value -> Math.abs(value.standardised())));
    double room = dof - farthest.standardised() * farthest.standardised();
    double tail =
        room <= 0
            ? 0
            : Distributions.studentTwoSidedTail(
                farthest.standardised() * Math.sqrt((dof - 1) / room), dof - 1);
    return tail * regression.observations().size() < SIGNIFICANCE
        ? Optional.of(farthest)
        : Optional.empty();
  }

  private static Finding outlier(
      DatasheetFinding kind, Regression regression, Entry entry, double target) {
    return kind.at(entry.where(), regression.table(), Digits.AS_GIVEN.of(entry.number()), target);
  }

  private static double noise(Regression regression) {
    return ROUNDING
        * regression.observations().stream()
            .mapToDouble(value -> Math.abs(value.entry().number()))
            .max()
            .orElse(0);
  }
}
