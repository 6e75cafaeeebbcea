package org.plusminus.air;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.gum.Interval;
import org.plusminus.setting.Settings;
import org.plusminus.stats.Distributions;
import org.plusminus.stats.Replicates;
import org.plusminus.stats.VarianceFunction;
import org.plusminus.text.Digits;

/** Checks the recovery table and fits found = a_r + (b_r + d)·target to the rows that apply. */
final class RecoveryFit {
  static final int REPEATS = 6;

  private static final int TARGETS = 3;
  private static final Interval PLAUSIBLE = new Interval(0.75, 1.25);

  private final Procedure procedure;
  private final Condition usual;
  private final boolean byLevel;
  private final Location place;
  private final List<Level> rows;
  private final List<Climate> climates;
  private final List<Finding> findings = new ArrayList<>();

  RecoveryFit(Datasheet datasheet, Procedure procedure, Settings settings) {
    this.procedure = procedure;
    usual = procedure.definition().usualCondition(settings);
    byLevel = settings.get(AirSettings.PRECISION) == PrecisionMethod.LEVEL;
    place = datasheet.placeOf(DataTable.RECOVERY);
    rows = datasheet.current().recovery();
    climates = Climate.switchedOn(settings);
  }

  List<Finding> findings() {
    return findings;
  }

  /** Empty if the data gives no line; the findings then say why. */
  Optional<Regression> fit() {
    List<Level> normalRows = rows.stream().filter(row -> isNormal(row.condition())).toList();
    List<Cell> normal =
        Cell.of(normalRows.stream().map(row -> row.withCondition(Condition.NORMAL)).toList());
    List<Cell> all = Cell.of(rows);
    List<Condition> shifted =
        all.stream()
            .filter(cell -> cell.target() != 0)
            .map(Cell::condition)
            .distinct()
            .filter(condition -> climates.stream().anyMatch(climate -> climate.covers(condition)))
            .toList();
    List<Cell> cells =
        all.stream()
            .filter(cell -> isNormal(cell.condition()) || shifted.contains(cell.condition()))
            .toList();

    checkRows(normalRows);
    checkNormal(normal);
    // Without any recovery at all, missing climate tests are not worth a word of their own.
    if (!all.isEmpty()) {
      climates.forEach(climate -> findings.addAll(climate.check(rows, place)));
    }
    List<Finding> unfit = RegressionChecks.before(DataTable.RECOVERY, cells, place);
    findings.addAll(unfit);
    // Too few repeats stop the result but not the fit, whose plots help in mending the data.
    return normal.size() < 2 || !unfit.isEmpty() ? Optional.empty() : fit(cells, shifted);
  }

  private Optional<Regression> fit(List<Cell> cells, List<Condition> shifted) {
    VarianceFunction variance =
        VarianceFunction.fit(cells.stream().map(Cell::replicates).toList()).orElse(null);
    if (variance == null) {
      findings.add(DatasheetFinding.RECOVERY_NO_VARIANCE.at(place));
      return Optional.empty();
    }
    DatasheetFinding shape =
        switch (variance.shape()) {
          case CONSTANT -> DatasheetFinding.RECOVERY_VARIANCE_LARGEST;
          case LINEAR -> DatasheetFinding.RECOVERY_VARIANCE_LINEAR;
          case QUADRATIC -> DatasheetFinding.RECOVERY_VARIANCE_QUADRATIC;
        };
    findings.add((byLevel ? DatasheetFinding.PRECISION_BY_LEVEL : shape).at(place));
    Optional<Regression> line =
        Regression.fit(
            DataTable.RECOVERY,
            Curve.LINE,
            cells,
            shifted,
            Weighting.AUTO,
            variance,
            cell -> 1 / variance.at(cell.target()));
    line.ifPresentOrElse(
        fitted -> checkLine(fitted, cells),
        () -> findings.add(DatasheetFinding.REGRESSION_IMPOSSIBLE.at(place, DataTable.RECOVERY)));
    return line;
  }

  private boolean isNormal(Condition condition) {
    return condition == Condition.NORMAL || condition == usual;
  }

  private void checkRows(List<Level> normalRows) {
    Cell.withoutTarget(normalRows)
        .forEach(
            row -> findings.add(DatasheetFinding.RECOVERY_TARGET_MISSING.at(row.target().where())));
    Set<Condition> named = EnumSet.copyOf(procedure.conditions());
    for (Level row : rows) {
      if (row.hasUsedValues() && named.add(row.condition())) {
        findings.add(
            DatasheetFinding.RECOVERY_ROWS_IGNORED.at(row.where(), row.condition(), procedure));
      }
    }
  }

  private void checkNormal(List<Cell> normal) {
    if (normal.isEmpty()) {
      findings.add(
          usual != Condition.NORMAL
              ? DatasheetFinding.RECOVERY_NOT_FOUND_FOR_DIGESTION.at(place, usual)
              : DatasheetFinding.RECOVERY_NOT_FOUND.at(place));
    } else if (normal.size() < TARGETS) {
      findings.add(DatasheetFinding.RECOVERY_FEW_TARGETS.at(place, normal.size()));
    }
    for (Cell cell : normal) {
      if (cell.size() < REPEATS) {
        Finding few =
            DatasheetFinding.RECOVERY_FEW_REPEATS.at(cell.where(), cell.target(), cell.size());
        findings.add(few.withSeverity(procedure.definition().fewRecoveryRepeats()));
      }
    }
  }

  private void checkLine(Regression line, List<Cell> cells) {
    findings.addAll(RegressionChecks.after(line, cells, place));
    if (!PLAUSIBLE.contains(line.slope())) {
      findings.add(
          DatasheetFinding.RECOVERY_IMPLAUSIBLE.at(
              place, Digits.significant(3).of(100 * line.slope())));
    }
    if (byLevel) {
      checkLevels(line, cells);
    }
    if (lacksFit(line, cells)) {
      findings.add(DatasheetFinding.RECOVERY_LACK_OF_FIT.at(place));
    }
  }

  private void checkLevels(Regression line, List<Cell> cells) {
    Set<Double> named =
        LevelPrecision.of(line).targets().stream()
            .map(LevelPrecision.Target::value)
            .collect(Collectors.toCollection(HashSet::new));
    for (Cell cell : cells) {
      if (named.add(cell.target())) {
        findings.add(DatasheetFinding.PRECISION_LEVEL_SKIPPED.at(cell.where(), cell.target()));
      }
    }
  }

  /** The F test of the residuals against the scatter within the cells. */
  private static boolean lacksFit(Regression line, List<Cell> cells) {
    double pureError = 0;
    int pureDof = 0;
    int first = 0;
    for (Cell cell : cells) {
      Replicates replicates = cell.replicates();
      pureError +=
          line.observations().get(first).weight() * replicates.variance() * replicates.dof();
      pureDof += replicates.dof();
      first += cell.size();
    }
    int lackDof = line.dof() - pureDof;
    double lack = line.leastSquares().residualSumOfSquares() - pureError;
    return lackDof > 0
        && lack > 0
        && Distributions.fisherTail((lack / lackDof) / (pureError / pureDof), lackDof, pureDof)
            < RegressionChecks.SIGNIFICANCE;
  }
}
