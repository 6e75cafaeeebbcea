package org.plusminus.ui.air.calculate;

import static org.plusminus.air.AirSettings.CALIBRATION_UNIT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.air.AirProject;
import org.plusminus.air.Batch;
import org.plusminus.air.Unit;
import org.plusminus.air.display.RangeViews;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.present.Table;
import org.plusminus.report.batch.BatchRun;
import org.plusminus.report.batch.BatchSummary;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Cures;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.FindingDetails;
import org.plusminus.ui.part.FindingsList;
import org.plusminus.ui.part.Saver;
import org.plusminus.ui.part.Words;

/**
 * Runs a batch from file to file. A batch that is small enough also joins the project, so that the
 * report holds it and it follows each new calculation.
 */
final class BatchModel {
  private static final int MOST_FINDINGS = 500;

  private final AirSession session;
  private final AirInputs inputs;
  private final Host host;
  private final ObjectProperty<Optional<Run>> last = new SimpleObjectProperty<>(Optional.empty());

  /** A results file, and the inputs that it was written for. */
  private record Run(AirInputs.Snapshot inputs, Path results, BatchSummary summary, Unit unit) {}

  BatchModel(AirSession session) {
    this.session = session;
    inputs = session.inputs();
    host = session.host();
    Controls.follow(
        inputs.snapshot().map(AirInputs.Snapshot::imported), other -> last.set(Optional.empty()));
  }

  /** The results of the project's samples, or the first of a larger batch; null without either. */
  ObservableValue<Table> results() {
    ObservableValue<Table> ofProject =
        session
            .calculation()
            .part(
                all ->
                    Optional.of(all.samples())
                        .filter(samples -> !samples.isEmpty())
                        .map(
                            samples ->
                                RangeViews.samples(
                                    samples, all.project().settings().get(CALIBRATION_UNIT))));
    return last.flatMap(
        run ->
            run.filter(BatchModel::isLarge).isPresent()
                ? new SimpleObjectProperty<>(
                    RangeViews.samples(run.get().summary().firstResults(), run.get().unit()))
                : ofProject);
  }

  ObservableValue<Boolean> stale() {
    return last.flatMap(
        run ->
            run.filter(BatchModel::isLarge).isPresent()
                ? inputs.snapshot().map(now -> !now.equals(run.get().inputs()))
                : session.calculation().stale());
  }

  /** What was written, and whether it still holds. */
  ObservableValue<Text> account() {
    return last.flatMap(
        run ->
            inputs.snapshot().map(now -> run.map(done -> account(done, now)).orElse(Text.EMPTY)));
  }

  ObservableValue<Boolean> hasSamples() {
    return last.flatMap(
        run -> inputs.batch().map(batch -> run.isPresent() || !batch.samples().isEmpty()));
  }

  void start() {
    session
        .calculation()
        .whenReady(
            project -> List.of(),
            project ->
                host.dialogs()
                    .chooseFile(Text.of("workplace.batch.choose"), FileKind.TABLE)
                    .ifPresent(samples -> check(project, samples)));
  }

  void remove() {
    last.set(Optional.empty());
    inputs.batch().set(Batch.NONE);
  }

  void showFindings() {
    Stream<Finding> ofRun = last.get().stream().flatMap(run -> run.summary().findings().stream());
    Stream<Finding> ofRows =
        session.calculation().currentEvaluation().stream()
            .flatMap(all -> all.samples().stream())
            .flatMap(row -> row.findings().stream());
    List<Finding> findings =
        Finding.ranked(Stream.concat(ofRun, ofRows).toList()).stream()
            .limit(MOST_FINDINGS)
            .toList();
    host.dialogs()
        .show(
            Text.of("window.findings"),
            new FindingsList(
                new SimpleObjectProperty<>(Cures.inWindow(findings)), session::showInFile));
  }

  /** Before asking where to save, so that an unusable table is refused first. */
  private void check(AirProject project, Path samples) {
    AirInputs.Snapshot started = inputs.snapshot().getValue();
    host.work()
        .run(
            Text.of("window.opening", Saver.nameOf(samples)),
            progress -> {
              BatchRun.open(project, samples).close();
              return samples;
            },
            usable -> write(project, samples, started),
            findings ->
                FindingDetails.refuse(
                    samples, Cures.inWindow(findings), host.dialogs(), host.work()));
  }

  private void write(AirProject project, Path samples, AirInputs.Snapshot started) {
    session.sources().add(samples);
    Language language = Words.language().get();
    BiFunction<Path, Progress, BatchSummary> writer =
        (out, progress) -> {
          try (BatchRun run = BatchRun.open(project, samples)) {
            return run.write(out, true, language, progress);
          }
        };
    Text name = Text.of("workplace.batch.name", Saver.nameOf(samples).replaceFirst("\\.\\w+$", ""));
    host.saver()
        .save(
            new Saver.Request<>(
                Text.of("workplace.batch.save"),
                Words.now(name),
                FileKind.XLSX_OR_CSV,
                session.sources().paths(),
                writer),
            (out, summary) -> {
              boolean unchanged = started.equals(inputs.snapshot().getValue());
              if (unchanged) {
                inputs.batch().set(summary.batch());
              }
              AirInputs.Snapshot holds = unchanged ? inputs.snapshot().getValue() : started;
              last.set(
                  Optional.of(
                      new Run(holds, out, summary, project.settings().get(CALIBRATION_UNIT))));
              if (unchanged && !summary.batch().samples().isEmpty()) {
                session.calculation().calculate();
              }
            });
  }

  private static boolean isLarge(Run run) {
    return run.summary().samples() > Batch.MOST_IN_A_PROJECT;
  }

  private static Text account(Run run, AirInputs.Snapshot now) {
    String file = Saver.nameOf(run.results());
    if (!run.inputs().equals(now)) {
      return Text.of("workplace.batch.outdated", file);
    }
    BatchSummary summary = run.summary();
    Text written =
        Text.of(
            "workplace.batch.written",
            file,
            summary.samples(),
            summary.refused(),
            summary.warned());
    return isLarge(run)
        ? Text.of("workplace.batch.large", written, Batch.MOST_IN_A_PROJECT)
        : written;
  }
}
