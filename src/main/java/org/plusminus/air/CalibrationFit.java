package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.stats.VarianceFunction;
import org.plusminus.text.Digits;

/** Checks one calibration table and fits a line or a parabola to it. */
final class CalibrationFit {
  private static final int ADVISED = 3;
  private static final int LEVELS_FOR_A_CURVE = 5;

  private final DataTable table;
  private final Location place;
  private final List<Level> rows;
  private final List<Cell> cells;
  private final List<Finding> findings = new ArrayList<>();

  CalibrationFit(Datasheet datasheet, DataTable table) {
    this.table = table;
    place = datasheet.placeOf(table);
    rows = datasheet.current().rows(table);
    cells = Cell.of(rows);
  }

  List<Finding> findings() {
    return findings;
  }

  /** Empty if the data gives no line; the findings then say why. */
  Optional<Regression> fit(Weighting weighting, Curve curve) {
    checkLayout();
    if (curve != Curve.LINE && cells.size() < LEVELS_FOR_A_CURVE && !Finding.anyError(findings)) {
      findings.add(
          DatasheetFinding.CURVE_FEW_LEVELS.at(place, table, cells.size(), LEVELS_FOR_A_CURVE));
    }
    if (Finding.anyError(findings)) {
      return Optional.empty();
    }
    VarianceFunction variance =
        weighting == Weighting.AUTO
            ? VarianceFunction.fit(cells.stream().map(Cell::replicates).toList()).orElse(null)
            : null;
    checkWeighting(weighting, variance);
    if (Finding.anyError(findings)) {
      return Optional.empty();
    }
    Optional<Regression> line =
        Regression.fit(
            table,
            curve,
            cells,
            List.of(),
            weighting,
            variance,
            cell -> 1 / variance(cell, weighting, variance));
    line.ifPresentOrElse(
        this::checkLine,
        () -> findings.add(DatasheetFinding.REGRESSION_IMPOSSIBLE.at(place, table)));
    return line;
  }

  private double variance(Cell cell, Weighting weighting, @Nullable VarianceFunction fitted) {
    double x = cell.target() > 0 ? cell.target() : cells.get(1).target();
    return switch (weighting) {
      case AUTO -> fitted == null ? 1 : fitted.at(cell.target());
      case NONE -> 1;
      case BY_TARGET -> x;
      case BY_SQUARED_TARGET -> x * x;
      case BY_VARIANCE -> cell.replicates().variance();
    };
  }

  private void checkLayout() {
    Cell.withoutTarget(rows)
        .forEach(
            row ->
                findings.add(
                    DatasheetFinding.CALIBRATION_TARGET_MISSING.at(row.target().where(), table)));
    int values = cells.stream().mapToInt(Cell::size).sum();
    if (cells.size() < 2 || values < 3) {
      findings.add(DatasheetFinding.CALIBRATION_NOT_FOUND.at(place, table, cells.size(), values));
      return;
    }
    findings.addAll(RegressionChecks.before(table, cells, place));
    if (cells.size() < ADVISED) {
      findings.add(DatasheetFinding.CALIBRATION_FEW_LEVELS.at(place, table, cells.size()));
    }
    report(DatasheetFinding.CALIBRATION_FEW_REPEATS, cell -> cell.size() < ADVISED);
    if (values == cells.size()) {
      findings.add(DatasheetFinding.CALIBRATION_MEANS_ONLY.at(place, table));
    } else {
      report(DatasheetFinding.CALIBRATION_SINGLE_VALUE, cell -> cell.size() == 1);
    }
  }

  private void checkWeighting(Weighting weighting, @Nullable VarianceFunction variance) {
    if (variance != null && variance.shape() != VarianceFunction.Shape.CONSTANT) {
      findings.add(DatasheetFinding.CALIBRATION_WEIGHTED.at(place, table));
    }
    if (weighting == Weighting.AUTO || weighting == Weighting.NONE) {
      return;
    }
    findings.add(DatasheetFinding.CALIBRATION_WEIGHTED_BY_CHOICE.at(place, table, weighting));
    if (weighting == Weighting.BY_VARIANCE) {
      report(DatasheetFinding.WEIGHTING_IMPOSSIBLE, cell -> cell.replicates().variance() == 0);
    } else if (cells.get(0).target() == 0) {
      findings.add(DatasheetFinding.WEIGHTING_AT_ZERO.at(cells.get(0).where(), table, weighting));
    }
  }

  private void checkLine(Regression line) {
    findings.addAll(RegressionChecks.after(line, cells, place));
    if (line.turnsBefore(line.targets().high())) {
      findings.add(
          DatasheetFinding.CURVE_TURNS.at(
              place, table, Digits.atMost(4).of(line.turningPoint()), line.targets().high()));
    } else if (line.curve() != Curve.LINE) {
      findings.add(DatasheetFinding.CURVE_AS_READ.at(place, table));
    } else if (cells.size() >= ADVISED && RegressionChecks.scatters(line)) {
      Regression.solve(
              line.observations(),
              value -> new double[] {1, value.target(), value.target() * value.target()})
          .filter(parabola -> parabola.probabilityOfZero(2) < RegressionChecks.SIGNIFICANCE)
          .ifPresent(
              parabola -> findings.add(DatasheetFinding.CALIBRATION_CURVED.at(place, table)));
    }
  }

  /** One finding for all the levels concerned, at the first of them. */
  private void report(DatasheetFinding kind, Predicate<Cell> concerned) {
    List<Cell> found = cells.stream().filter(concerned).toList();
    if (!found.isEmpty()) {
      findings.add(kind.at(found.get(0).where(), table, found.stream().map(Cell::target).toList()));
    }
  }
}
