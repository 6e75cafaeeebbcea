package org.plusminus.ui.air.state;

import static org.plusminus.air.AirSettings.PROCEDURE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.air.AirEquation;
import org.plusminus.air.AirProject;
import org.plusminus.air.AppliedModel;
import org.plusminus.air.Calculator;
import org.plusminus.air.Condition;
import org.plusminus.air.DataTable;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.Unit;
import org.plusminus.air.Validation;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;

/**
 * What follows from the inputs without a measured value. It is kept up to date after every edit.
 *
 * @param applied absent without a procedure or a Model Datasheet
 * @param equation absent until data and model allow a result
 */
public record Fits(
    AirProject project,
    Validation validation,
    Optional<AppliedModel> applied,
    Optional<AirEquation> equation) {

  static Fits of(AirProject project) {

    try {
      Calculator calculator = Calculator.of(project);
      return new Fits(
          project,
          calculator.validation(),
          Optional.of(calculator.appliedModel()),
          Optional.of(calculator.equation()));
    } catch (RefusedException notYet) {
      Validation validation = Validation.of(project);
      Optional<AppliedModel> applied =
          project
              .settings()
              .find(PROCEDURE)
              .filter(procedure -> !project.model().equals(ModelChoice.NONE))
              .map(
                  procedure ->
                      AppliedModel.of(
                          project.model(), procedure, project.settings(), validation.evidence()));
      return new Fits(project, validation, applied, Optional.empty());
    }
  }

  List<Finding> findings() {
    return Finding.ranked(
        Stream.concat(
                validation.findings().stream(),
                applied.stream().flatMap(model -> model.findings().stream()))
            .toList());
  }

  /** The conditions whose recovery tests stand in the table but not in its fit. */
  public List<Condition> unusedConditions() {
    return validation.recovery().stream()
        .flatMap(
            line ->
                project.datasheet().current().recovery().stream()
                    .filter(row -> row.values().stream().anyMatch(Entry::isUsed))
                    .map(Level::condition)
                    .distinct()
                    .filter(
                        condition ->
                            line.observations().stream()
                                .noneMatch(o -> o.condition() == condition)))
        .toList();
  }

  /** The unit of a table's target values; empty if it is not known. */
  public String unitOf(DataTable table) {
    return project.settings().find(table.unit()).map(Unit::symbol).orElse("");
  }
}
