package org.plusminus.air;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.SourceFile;
import org.plusminus.gum.Distribution;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** Ways to change a project in a test, and to read its findings. */
final class Projects {
  private Projects() {}

  /** A simulated project that raises no warning. */
  static AirProject clean(Procedure procedure) {
    return procedure == Procedure.GRAVIMETRY
        ? new SimulatedWeighingRoom(7).validate()
        : new SimulatedLaboratory(procedure, 7).validate();
  }

  /** Settings as they would be typed: {@code "flow=2 humidity=no"}. */
  static AirProject set(AirProject project, String settings) {
    Settings given = project.given();
    for (String pair : settings.split(" ", -1)) {
      String[] parts = pair.split("=", 2);
      Setting<?> setting =
          AirSettings.ALL.stream()
              .filter(any -> any.id().equals(parts[0]))
              .findFirst()
              .orElseThrow();
      given = given.withTyped(setting, parts[1]);
    }
    return project.with(given);
  }

  static AirProject withMethod(AirProject project, UnaryOperator<Settings> change) {
    Datasheet old = project.datasheet();
    return project.with(
        new Datasheet(
            old.source(),
            change.apply(old.settings()),
            old.settingCells(),
            old.imported(),
            old.current(),
            old.readingFindings()));
  }

  static AirProject withRows(
      AirProject project, DataTable table, UnaryOperator<Stream<Level>> change) {
    Measurements tables = project.datasheet().current();
    return project.with(
        project
            .datasheet()
            .with(tables.withRows(table, change.apply(tables.rows(table).stream()).toList())));
  }

  static AirProject withRow(
      AirProject project, DataTable table, int index, UnaryOperator<Level> change) {
    Measurements tables = project.datasheet().current();
    return project.with(
        project
            .datasheet()
            .with(tables.withRow(table, index, change.apply(tables.rows(table).get(index)))));
  }

  static Level withValues(Level row, DoubleUnaryOperator change) {
    return new Level(
        row.where(),
        row.condition(),
        row.setting(),
        row.target(),
        row.values().stream()
            .map(entry -> entry.withValue(change.applyAsDouble(entry.number())))
            .toList());
  }

  static Level keeping(Level row, int repeats) {
    return new Level(
        row.where(),
        row.condition(),
        row.setting(),
        row.target(),
        row.values().subList(0, repeats));
  }

  static AirProject withModel(AirProject project, UnaryOperator<Stream<ModelRow>> change) {
    Procedure procedure = project.settings().get(AirSettings.PROCEDURE);
    List<ModelRow> rows = change.apply(project.model().rows(procedure).stream()).toList();
    return new AirProject(
        project.datasheet(),
        new ModelData(new SourceFile("own.xlsx", ""), false, Map.of(procedure, rows), Map.of()),
        project.given());
  }

  static AirProject adding(AirProject project, ModelRow... rows) {
    return withModel(project, old -> Stream.concat(old, Stream.of(rows)));
  }

  static ModelRow relativeRow(String name, double percent) {
    return new ModelRow(
        name,
        true,
        percent / 100 / Math.sqrt(3),
        percent,
        "",
        "",
        Distribution.RECTANGULAR,
        Location.NOWHERE);
  }

  static AirResult result(AirProject project) {
    return AirEvaluation.of(project).result().orElseThrow();
  }

  static List<String> influenceNames(AirProject project) {
    return result(project).influences().stream().map(Influence::name).toList();
  }

  /** Those of the evaluation or of its refusal. */
  static List<Finding> findings(AirProject project) {
    try {
      return AirEvaluation.of(project).findings();
    } catch (RefusedException refusal) {
      return refusal.findings();
    }
  }
}
