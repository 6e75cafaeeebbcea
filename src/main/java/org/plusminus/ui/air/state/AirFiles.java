package org.plusminus.ui.air.state;

import static org.plusminus.air.AirSettings.ANALYTE;
import static org.plusminus.air.AirSettings.MODEL_OK;
import static org.plusminus.air.AirSettings.PROCEDURE;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirProject;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Procedure;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.importing.air.Example;
import org.plusminus.report.air.AirReport;
import org.plusminus.report.datasheet.DatasheetWriter;
import org.plusminus.report.parts.Opened;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Document;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.part.Answer;

/** The files of workplace air: datasheets, examples, reports and drafts. */
public final class AirFiles extends Document<AirProject> {
  private final AirSession session;
  private final AirInputs inputs;
  private final ModelEdits edits;
  private final ObservableValue<Boolean> unsaved;

  AirFiles(AirSession session, AirInputs inputs) {
    super(
        session.host(),
        session::leave,
        inputs.snapshot(),
        AirInputs.Snapshot::ofUser,
        session.calculation());
    this.session = session;
    this.inputs = inputs;
    edits = session.models().edits();
    unsaved = super.unsaved().flatMap(rest -> edits.unsaved().map(model -> rest || model));
  }

  @Override
  public ObservableValue<Boolean> unsaved() {
    return unsaved;
  }

  /** Whether other data would cost work. Edits to the model stay, and so do not count. */
  boolean hasUnsavedData() {
    return super.unsaved().getValue();
  }

  @Override
  public void clear() {
    session.models().backToUsual();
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
          if (maySwitchTo(datasheet)) {
            takeImport(file, inputs.hasData(), () -> load(datasheet, file));
          } else {
            host.work().say(Text.of("window.cancelled"));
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

  @Override
  public List<Page.Action> examples() {
    return Arrays.stream(Example.values())
        .map(each -> example(each.label(), language -> each.read(), data -> load(data, each)))
        .toList();
  }

  @Override
  public Consumer<Path> draft() {
    AirProject project = inputs.project(inputs.model().get().orElse(ModelChoice.NONE));
    return file -> AirReport.saveDraft(project, file);
  }

  public void saveDatasheet() {
    Optional<Text> unreadable = session.showUnreadable();
    if (unreadable.isPresent()) {
      host.dialogs().ask(Text.of("window.not-saved"), unreadable.get(), Answer.OK);
      return;
    }
    AirProject project = inputs.project(ModelChoice.NONE);
    save(
        Text.of("workplace.save.datasheet"),
        Text.of("workplace.name.datasheet", subject()),
        (file, language, progress) -> DatasheetWriter.save(project, file, language, true),
        host::used);
  }

  @Override
  public List<Page.Action> blankDatasheets() {
    return Arrays.stream(Procedure.values())
        .map(procedure -> new Page.Action(procedure.label(), () -> saveBlank(procedure)))
        .toList();
  }

  @Override
  protected Opened<AirProject> readProject(Path file) {
    return AirReport.open(file);
  }

  @Override
  protected void restore(AirProject project) {
    inputs.restore(project);
    edits.restart(inputs.model().get());
    if (project.model().sheets().isEmpty()) {
      session.models().backToUsual();
    }
    session.sources().forget(project.datasheet().source().name());
    session.tab().set(AirTab.CALCULATE);
  }

  @Override
  protected void reportOpened() {
    edits.reportOpened();
    if (inputs.entries().values().get(MODEL_OK)) {
      session.calculation().calculate();
    }
  }

  @Override
  protected void saveResult(Consumer<Path> then) {
    AirEvaluation evaluation = session.calculation().currentEvaluation().orElseThrow();
    save(
        Text.of("workplace.save.report"),
        Text.of("workplace.name.report", subject()),
        (file, language, progress) -> AirReport.save(evaluation, file, language, true),
        file -> {
          edits.reportSaved(evaluation.project().model());
          then.accept(file);
        });
  }

  @Override
  protected String dataName() {
    return inputs.datasheet().source().name();
  }

  @Override
  protected Collection<Path> imported() {
    return session.sources().paths();
  }

  @Override
  protected void forget() {
    super.forget();
    session.models().leaveDocument();
  }

  private void saveBlank(Procedure procedure) {
    save(
        Text.of("workplace.save.blank"),
        Text.literal(DatasheetWriter.fileName(procedure)),
        (file, language, progress) -> DatasheetWriter.saveBlank(procedure, file, language, true),
        file -> {});
  }

  private void load(Datasheet datasheet, Path file) {
    boolean same = session.sources().pathOf(inputs.datasheet().source()).equals(Optional.of(file));
    inputs.load(datasheet, same);
    session.sources().add(file);
    announce(datasheet);
  }

  private void load(Datasheet datasheet, Example example) {
    inputs.clear();
    inputs.load(datasheet, false);
    session.sources().add(datasheet.source().name(), example::open);
    announce(datasheet);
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
}
