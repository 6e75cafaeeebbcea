package org.plusminus.ui.survey;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plusminus.air.survey.Method;
import org.plusminus.air.survey.SurveySettings;
import org.plusminus.importing.batch.SurveyTable;
import org.plusminus.report.parts.Opened;
import org.plusminus.report.parts.SafeFile;
import org.plusminus.report.survey.SurveyExample;
import org.plusminus.report.survey.SurveyProject;
import org.plusminus.report.survey.SurveyReport;
import org.plusminus.report.survey.SurveyTemplate;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Document;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Clipboards;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Words;
import org.plusminus.ui.preview.TableImport;

/** Begins, opens and saves surveys: new ones, the example, the template, reports and drafts. */
final class SurveyFiles extends Document<SurveyProject> {
  /** These are the same from one survey to the next, and are remembered with a saved report. */
  private static final List<Setting<String>> USUAL =
      List.of(SurveySettings.LABORATORY, SurveySettings.OPERATOR);

  private final SurveyInputs inputs;
  private final Methods methods;
  private final SurveyCalculation calculation;
  private final Consumer<Runnable> leave;
  private final SurveyImports imports;

  SurveyFiles(
      SurveyInputs inputs,
      Methods methods,
      SurveyCalculation calculation,
      Host host,
      Consumer<Runnable> leave) {
    super(host, leave, inputs.snapshot(), inputs::ofUser, calculation);
    this.inputs = inputs;
    this.methods = methods;
    this.calculation = calculation;
    this.leave = leave;
    imports = new SurveyImports(host, inputs, this);
  }

  SurveyImports imports() {
    return imports;
  }

  @Override
  public void clear() {
    replace(() -> load(List.of(), SurveyInputs.Tables.NONE, Settings.NONE));
    methods.recall(
        remembered -> {
          // A report or a draft may have been opened meanwhile.
          if (methods.listed().getValue().isEmpty()) {
            methods.show(remembered);
          }
        });
  }

  void chooseSamples() {
    methods.forNewSurvey(
        all ->
            host.dialogs()
                .chooseFile(Text.of("survey.import.choose"), FileKind.TABLE)
                .ifPresent(file -> importSamples(file, all, () -> host.used(file))));
  }

  void importSamples(Path file) {
    methods.forNewSurvey(all -> importSamples(file, all, () -> host.used(file)));
  }

  /** The clipboard's table goes through the preview like a file. */
  void paste() {
    String text = Clipboards.text();
    if (text.isBlank()) {
      host.dialogs().ask(Text.of("grid.not-pasted"), Text.of("survey.paste.empty"), Answer.OK);
      return;
    }
    try {
      Path folder = Files.createTempDirectory("plusminus");
      Path file = Files.writeString(folder.resolve(Words.now(Text.of("survey.paste.name"))), text);
      folder.toFile().deleteOnExit();
      file.toFile().deleteOnExit();
      methods.forNewSurvey(all -> importSamples(file, all, () -> {}));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void type(Runnable then) {
    methods.forNewSurvey(
        all ->
            begin(all, SurveyTemplate.toType(Methods.usable(all), Words.language().get()), then));
  }

  @Override
  public List<Page.Action> examples() {
    return List.of(example(SurveyExample.TITLE, SurveyExample::read, this::restore));
  }

  @Override
  public List<Page.Action> blankDatasheets() {
    return List.of(new Page.Action(Text.of("survey.title"), this::saveTemplate));
  }

  void saveTemplate() {
    List<Method> known = inputs.project().methods();
    save(
        Text.of("study.page.template.help"),
        Text.of("study.page.name.template", Text.of("survey.title")),
        (file, language, progress) ->
            SafeFile.write(file, true, out -> SurveyTemplate.write(known, language, out)),
        file -> {});
  }

  @Override
  public Consumer<Path> draft() {
    SurveyProject project = inputs.project();
    return file -> SurveyReport.saveDraft(project, file);
  }

  /** Waits for the results of the last edit, and saves none of a method that has changed since. */
  @Override
  public void saveReport(Runnable then) {
    if (calculation.stale().getValue()) {
      calculation.start();
    }
    methods.refresh(() -> super.saveReport(then));
  }

  @Override
  protected Opened<SurveyProject> readProject(Path file) {
    return SurveyReport.open(file);
  }

  @Override
  protected void restore(SurveyProject project) {
    imports.forget();
    inputs.replace(project, Settings.NONE);
    methods.show(project.methods().stream().map(Methods.Listed::of).toList());
    calculation.start();
  }

  @Override
  protected void saveResult(Consumer<Path> then) {
    SurveyProject project = inputs.project();
    save(
        Text.of("survey.save"),
        SurveyReport.name(project.settings()),
        // Anew, since the record is in the report, but starts no calculation.
        (file, language, progress) ->
            SurveyReport.save(project.evaluate(progress), file, language, true),
        file -> {
          if (!methods.files().isEmpty()) {
            USUAL.forEach(
                each -> host.preferences().put(keyOf(each), project.settings().stored(each)));
          }
          then.accept(file);
        });
  }

  @Override
  protected String dataName() {
    return inputs.project().samples().map(table -> table.sheet().file().name()).orElse("");
  }

  @Override
  protected Collection<Path> imported() {
    return Stream.concat(imports.files(), methods.files().stream()).toList();
  }

  /** Laboratories reuse their samples' names, so only the user knows a corrected table. */
  private void importSamples(Path file, List<Methods.Listed> all, Runnable taken) {
    SurveyProject open = inputs.project();
    boolean hasMore =
        open.fieldData().isPresent() || !inputs.entries().given().equals(Settings.NONE);
    Answer answer =
        open.samples().isPresent() && hasMore
            ? host.dialogs()
                .ask(
                    Text.of("survey.other-samples"),
                    Text.of("survey.other-samples.question"),
                    Answer.START_ANEW,
                    Answer.REPLACE,
                    Answer.CANCEL)
            : Answer.START_ANEW;
    if (answer == Answer.REPLACE) {
      imports.importing(Slot.SAMPLES, file, TableImport::start);
    } else if (answer == Answer.START_ANEW) {
      importForNewSurvey(file, all, taken);
    }
  }

  private void importForNewSurvey(Path file, List<Methods.Listed> all, Runnable taken) {
    SurveyProject empty =
        new SurveyProject(
            Methods.usable(all), settingsOfNewSurvey(), Optional.empty(), Optional.empty());
    imports.importing(
        empty,
        Slot.SAMPLES,
        file,
        TableImport::start,
        table ->
            begin(
                all,
                table,
                () -> {
                  taken.run();
                  imports.askForFieldData(table);
                }));
  }

  /** Another survey takes neither the field data nor the entries of this one. */
  private void begin(List<Methods.Listed> all, SurveyTable samples, Runnable then) {
    boolean another = inputs.project().samples().isPresent();
    SurveyInputs.Tables tables =
        new SurveyInputs.Tables(
            Optional.of(samples), inputs.project().fieldData().filter(any -> !another));
    Settings given = settingsOfNewSurvey();
    Runnable start =
        () -> {
          replace(() -> load(all, tables, given));
          markUnsaved();
          then.run();
        };
    if (another) {
      leave.accept(start);
    } else {
      start.run();
    }
  }

  private Settings settingsOfNewSurvey() {
    return inputs.project().samples().isPresent() ? Settings.NONE : inputs.entries().given();
  }

  private void load(List<Methods.Listed> all, SurveyInputs.Tables tables, Settings given) {
    Settings usual = Settings.NONE;
    for (Setting<String> setting : USUAL) {
      usual = usual.withTyped(setting, host.preferences().get(keyOf(setting)).orElse(""));
    }
    inputs.replace(
        new SurveyProject(Methods.usable(all), given, tables.samples(), tables.fieldData()), usual);
    methods.show(all);
    // Also if the inputs are the same as before, since their results have been dropped.
    calculation.start();
  }

  private static String keyOf(Setting<String> setting) {
    return "survey-" + setting.id();
  }
}
