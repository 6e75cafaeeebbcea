package org.plusminus.report.equivalence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.SimulatedFieldTest;
import org.plusminus.equivalence.SizeFraction;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.report.study.Study;
import org.plusminus.report.study.StudyImport;
import org.plusminus.report.study.StudyProject;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;

/** A table of field data that a test edits, and evaluates by way of a CSV file. */
final class Trial {
  static final Study STUDY = new EquivalenceStudy();

  private final List<String> headings;
  private final List<Map<String, String>> rows = new ArrayList<>();
  private String longTerm = "";
  private Settings settings = Settings.NONE.with(EquivalenceSettings.FRACTION, SizeFraction.PM10);

  Trial(String csv) {
    List<String> lines = csv.lines().toList();
    headings = List.of(lines.get(0).split(",", -1));
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split(",", -1);
      Map<String, String> row = new HashMap<>();
      IntStream.range(0, fields.length).forEach(i -> row.put(headings.get(i), fields[i]));
      rows.add(row);
    }
  }

  /** Four simulated campaigns of 56 days that pass every line that decides. */
  static Trial sound() {
    SimulatedFieldTest simulated = new SimulatedFieldTest(1);
    return new Trial(simulated.field())
        .longTerm(simulated.longTerm())
        .with(EquivalenceSettings.UK_CAMPAIGNS, "2")
        .with(EquivalenceSettings.CORRECTION, "both");
  }

  Trial longTerm(String csv) {
    longTerm = csv;
    return this;
  }

  Trial with(Setting<?> setting, String typed) {
    settings = settings.withTyped(setting, typed);
    return this;
  }

  /** Rows count from 0, without the headings; {@code to} is not included. */
  Trial set(int from, int to, String column, String value) {
    rows.subList(from, to).forEach(row -> row.put(column, value));
    return this;
  }

  Trial set(String column, String value) {
    return set(0, rows.size(), column, value);
  }

  Trial without(String... columns) {
    Stream.of(columns).forEach(column -> set(column, ""));
    return this;
  }

  Trial drop(int from, int to) {
    rows.subList(from, to).clear();
    return this;
  }

  /** Sets a column from another, wherever that has a value. */
  Trial derive(String column, String from, UnaryOperator<Double> change) {
    for (Map<String, String> row : rows) {
      String value = row.getOrDefault(from, "");
      row.put(column, value.isEmpty() ? "" : change.apply(Double.valueOf(value)).toString());
    }
    return this;
  }

  StudyProject project() {
    StringBuilder csv = new StringBuilder(String.join(",", headings));
    rows.forEach(
        row ->
            csv.append('\n')
                .append(
                    String.join(
                        ",", headings.stream().map(each -> row.getOrDefault(each, "")).toList())));
    StudyProject field =
        read(
            csv.toString(),
            file ->
                StudyImport.read(StudyProject.empty(STUDY).with(settings), file, Progress.NONE));
    return longTerm.isEmpty()
        ? field
        : read(longTerm, file -> StudyImport.read(field, Inputs.LONG_TERM, file, Progress.NONE));
  }

  /** Builds all views as well, so that every test proves that they cope with its data. */
  Equivalence evaluate() {
    StudyProject project = project();
    project
        .evaluate(Progress.NONE)
        .findings()
        .forEach(finding -> finding.message().in(Language.DE));
    return EquivalenceStudy.calculate(project);
  }

  /** The findings of the evaluation or of its refusal that have this code. */
  List<Finding> findings(String code) {
    List<Finding> all;
    try {
      all = project().evaluate(Progress.NONE).findings();
    } catch (RefusedException refusal) {
      all = refusal.findings();
    }
    return all.stream().filter(finding -> finding.code().equals(code)).toList();
  }

  /** The cell and the meaning of the only finding with this code. */
  String finding(String code) {
    List<Finding> found = findings(code);
    assertThat(found).as(code).hasSize(1);
    return found.get(0).where().cell() + " " + found.get(0).meaning();
  }

  private static StudyProject read(String csv, Function<Path, StudyProject> reader) {
    try {
      Path file = Files.writeString(Files.createTempFile("trial", ".csv"), csv);
      try {
        return reader.apply(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
