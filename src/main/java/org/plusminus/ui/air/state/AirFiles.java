package org.plusminus.ui.air.state;

import static org.plusminus.air.AirSettings.ANALYTE;
import static org.plusminus.air.AirSettings.MODEL_OK;
import static org.plusminus.air.AirSettings.PROCEDURE;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.air.AirProject;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Procedure;
import org.plusminus.finding.Progress;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.importing.air.Example;
import org.plusminus.report.air.AirReport;
import org.plusminus.report.datasheet.DatasheetWriter;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.FindingDetails;
import org.plusminus.ui.part.FindingsList;
import org.plusminus.ui.part.Saver;
import org.plusminus.ui.part.Words;

/** Opening and saving: datasheets, examples, reports and drafts. A refusal changes nothing. */
public final class AirFiles {
  private final AirSession session;
  private final AirInputs inputs;
  private final Host host;
  private final ObjectProperty<AirInputs.Snapshot> saved = new SimpleObjectProperty<>();
  private final BooleanProperty unsaved = new SimpleBooleanProperty();
  private final StringProperty name = new SimpleStringProperty("");

  AirFiles(AirSession session, AirInputs inputs) {
    this.session = session;
    this.inputs = inputs;
    host = session.host();
    markSaved();
    unsaved.bind(
        Bindings.createBooleanBinding(
            () -> !inputs.snapshot().getValue().ofUser().equals(saved.get()),
            inputs.snapshot(),
            saved));
  }

  public ObservableValue<Boolean> unsaved() {
    return unsaved;
  }

  public ObservableValue<String> name() {
    return name;
  }

  public void clear() {
    replace(inputs::clear);
    session.tab().set(AirTab.FUNDAMENTALS);
  }

  public void importDatasheet(Path file, Settings places) {
    // Which blocks a Process Datasheet has depends on the procedure.
    Settings reading =
        inputs.procedure().map(chosen -> places.with(PROCEDURE, chosen)).orElse(places);
    read(
        file,
        () -> DatasheetReader.read(file, reading),
        datasheet -> {
          Runnable load =
              () -> {
                boolean entriesOnly = unsaved.get() && !inputs.hasData();
                boolean same =
                    session.sources().pathOf(inputs.datasheet().source()).equals(Optional.of(file));
                replace(() -> inputs.load(datasheet, same), entriesOnly);
                session.sources().add(file);
                host.used(file);
                announce(datasheet);
              };
          if (!maySwitchTo(datasheet)) {
            host.work().say(Text.of("window.cancelled"));
          } else if (inputs.hasData()) {
            session.leave(load);
          } else {
            load.run();
          }
        });
  }

  /** Reads the Process Datasheet that is open from other cells. */
  public void readAgain(Path file, Settings reading) {
    read(
        file,
        () -> DatasheetReader.read(file, reading),
        datasheet -> {
          Text question = Text.of("workplace.again.message");
          if (inputs.datasheet().current().equals(inputs.datasheet().imported())
              || host.dialogs()
                      .ask(Text.of("window.unsaved"), question, Answer.DISCARD, Answer.CANCEL)
                  == Answer.DISCARD) {
            inputs.reload(datasheet);
            session.sources().add(file);
          }
        });
  }

  public List<Page.Action> examples() {
    return Arrays.stream(Example.values())
        .map(example -> new Page.Action(example.label(), () -> session.leave(() -> open(example))))
        .toList();
  }

  public void openReport(Path file) {
    restore(
        file,
        () -> {
          name.set(Saver.nameOf(file));
          host.used(file);
          if (inputs.entries().values().get(MODEL_OK)) {
            session.calculation().calculate();
          }
        });
  }

  public void openDraft(Path file, Runnable restored) {
    restore(
        file,
        () -> {
          saved.set(new AirInputs().snapshot().getValue());
          restored.run();
        });
  }

  public Consumer<Path> draft() {
    AirProject project = inputs.project(inputs.model().get().orElse(ModelChoice.NONE));
    return file -> AirReport.saveDraft(project, file);
  }

  public void saveReport(Runnable then) {
    AirInputs.Snapshot snapshot = inputs.snapshot().getValue().ofUser();
    Language language = Words.language().get();
    session
        .calculation()
        .currentEvaluation()
        .ifPresent(
            evaluation ->
                save(
                    Text.of("workplace.save.report"),
                    Text.of("workplace.name.report", subject()),
                    file -> AirReport.save(evaluation, file, language, true),
                    file -> {
                      saved.set(snapshot);
                      name.set(Saver.nameOf(file));
                      host.used(file);
                      then.run();
                    }));
  }

  public void saveDatasheet() {
    Optional<Text> unreadable = session.showUnreadable();
    if (unreadable.isPresent()) {
      host.dialogs().ask(Text.of("window.not-saved"), unreadable.get(), Answer.OK);
      return;
    }
    AirProject project = inputs.project(ModelChoice.NONE);
    Language language = Words.language().get();
    save(
        Text.of("workplace.save.datasheet"),
        Text.of("workplace.name.datasheet", subject()),
        file -> DatasheetWriter.save(project, file, language, true),
        host::used);
  }

  public List<Page.Action> blankDatasheets() {
    return Arrays.stream(Procedure.values())
        .map(procedure -> new Page.Action(procedure.label(), () -> saveBlank(procedure)))
        .toList();
  }

  /** Puts other inputs in place, of which nothing is unsaved. */
  void replace(Runnable change) {
    replace(change, false);
  }

  private void replace(Runnable change, boolean staysUnsaved) {
    session.calculation().forget();
    session.models().backToUsual();
    change.run();
    name.set(inputs.datasheet().source().name());
    if (!staysUnsaved) {
      markSaved();
    }
  }

  private void saveBlank(Procedure procedure) {
    Language language = Words.language().get();
    save(
        Text.of("workplace.save.blank"),
        Text.literal(DatasheetWriter.fileName(procedure)),
        file -> DatasheetWriter.saveBlank(procedure, file, language, true),
        file -> {});
  }

  private void save(Text title, Text suggestion, Consumer<Path> writer, Consumer<Path> then) {
    BiFunction<Path, Progress, Path> write =
        (file, progress) -> {
          writer.accept(file);
          return file;
        };
    host.saver()
        .save(
            new Saver.Request<>(
                title, Words.now(suggestion), FileKind.XLSX, session.sources().paths(), write),
            (file, same) -> then.accept(file));
  }

  private void open(Example example) {
    host.work()
        .run(
            Text.of("window.opening", example),
            progress -> example.read(),
            datasheet -> {
              replace(
                  () -> {
                    inputs.clear();
                    inputs.load(datasheet, false);
                  });
              session.sources().add(datasheet.source().name(), example::open);
              announce(datasheet);
            },
            findings -> host.dialogs().refuse(Text.of("window.not-opened"), findings));
  }

  private void restore(Path file, Runnable then) {
    read(
        file,
        () -> AirReport.open(file),
        opened -> {
          replace(() -> inputs.restore(opened.project()));
          if (opened.project().model().sheets().isEmpty()) {
            session.models().backToUsual();
          }
          session.sources().forget(opened.project().datasheet().source().name());
          session.tab().set(AirTab.CALCULATE);
          if (!opened.warnings().isEmpty()) {
            host.dialogs()
                .show(Text.of("workplace.report-changed"), FindingsList.of(opened.warnings()));
          }
          then.run();
        });
  }

  private <T> void read(Path file, Supplier<T> reader, Consumer<T> then) {
    host.work()
        .run(
            Text.of("window.opening", Saver.nameOf(file)),
            progress -> reader.get(),
            then,
            findings -> FindingDetails.refuse(file, findings, host.dialogs(), host.work()));
  }

  private boolean maySwitchTo(Datasheet datasheet) {
    Optional<Procedure> theirs = datasheet.settings().find(PROCEDURE);
    Optional<Procedure> ours = inputs.procedure();
    if (theirs.isEmpty() || ours.isEmpty() || theirs.equals(ours)) {
      return true;
    }
    Text question =
        Text.of("workplace.switch.message", datasheet.source().name(), theirs.get(), ours.get());
    return host.dialogs().ask(Text.of("workplace.switch"), question, Answer.SWITCH, Answer.CANCEL)
        == Answer.SWITCH;
  }

  private void announce(Datasheet datasheet) {
    session.tab().set(AirTab.CALCULATE);
    host.work().say(Text.of("workplace.imported", datasheet.source().name()));
  }

  private Text subject() {
    return inputs
        .entries()
        .values()
        .find(ANALYTE)
        .map(Text::literal)
        .orElse(Text.of("workplace.title"));
  }

  private void markSaved() {
    saved.set(inputs.snapshot().getValue().ofUser());
  }
}
