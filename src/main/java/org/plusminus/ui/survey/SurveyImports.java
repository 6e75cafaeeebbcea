package org.plusminus.ui.survey;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.air.survey.Method;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.batch.SurveyReader;
import org.plusminus.importing.batch.SurveyTable;
import org.plusminus.importing.table.Book;
import org.plusminus.report.survey.SurveyProject;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Document;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.preview.Origin;
import org.plusminus.ui.preview.TableImport;
import org.plusminus.ui.preview.WantedTable;

/** Takes a survey's tables through the preview, and remembers which file each came from. */
final class SurveyImports {
  private final Host host;
  private final SurveyInputs inputs;
  private final Document<?> document;
  private final Map<SourceFile, Origin> origins = new HashMap<>();

  SurveyImports(Host host, SurveyInputs inputs, Document<?> document) {
    this.host = host;
    this.inputs = inputs;
    this.document = document;
  }

  Stream<Path> files() {
    return origins.values().stream().map(Origin::file);
  }

  void forget() {
    origins.clear();
  }

  void chooseFieldData(Text title) {
    host.dialogs()
        .chooseFile(title, FileKind.TABLE)
        .ifPresent(file -> importing(Slot.FIELD_DATA, file, TableImport::start));
  }

  /** Empty for a table that was typed, or came with a report. */
  Optional<Origin> originOf(SurveyTable table) {
    return Optional.ofNullable(origins.get(table.sheet().file()))
        .map(origin -> new Origin(origin.file(), table.layout(), origin.remembered()));
  }

  /** Shows a table in the preview again. */
  void review(Slot slot) {
    SurveyTable table = slot.in(inputs.tables().now()).orElseThrow();
    Origin origin = originOf(table).orElseThrow();
    importing(
        slot, origin.file(), job -> job.review(origin.layout(), table.sheet().where().sheet()));
  }

  void askForFieldData(SurveyTable samples) {
    SurveyProject project = inputs.project();
    host.work()
        .quietly(
            () -> project.fieldData().isPresent() || project.reader().isSampled(samples),
            sampled -> {
              if (!sampled) {
                chooseFieldData(Text.of("survey.field-data.needed"));
              }
            },
            findings -> {});
  }

  /** For a table of the survey that is open. Edits stay if its file is still the same. */
  void importing(Slot slot, Path file, Consumer<TableImport<SurveyTable>> start) {
    importing(
        inputs.project(),
        slot,
        file,
        start,
        read ->
            slot.put(
                slot.in(inputs.tables().now())
                    .map(SurveyTable::sheet)
                    .filter(old -> old.file().equals(read.sheet().file()))
                    .filter(
                        old -> old.where().equals(read.sheet().where()) && !old.before().isEmpty())
                    .map(read::with)
                    .or(() -> Optional.of(read)),
                inputs.tables()));
  }

  void importing(
      SurveyProject project,
      Slot slot,
      Path file,
      Consumer<TableImport<SurveyTable>> start,
      Consumer<SurveyTable> take) {
    boolean samples = slot == Slot.SAMPLES;
    // A layout may give columns to the analytes, so it serves only the same ones.
    Stream<String> analytes = project.methods().stream().map(Method::analyte).sorted();
    String purpose =
        "survey\n" + (samples ? analytes.collect(Collectors.joining("\n")) : slot.id());
    document.read(
        file,
        () -> {
          try (Book book = Book.open(file)) {
            return samples ? project.reader().ofSamples(book) : project.reader().ofFieldData();
          }
        },
        request ->
            start.accept(
                new TableImport<>(
                    host,
                    file,
                    List.of(new WantedTable("", slot.title(), request, Optional.of(purpose))),
                    List.of("field"),
                    (layout, progress) -> {
                      try (Book book = layout.open(file)) {
                        SurveyReader reader = project.reader();
                        return samples
                            ? reader.samples(book, layout)
                            : reader.fieldData(book, layout);
                      }
                    },
                    (table, origin) -> {
                      origins.put(table.sheet().file(), origin);
                      take.accept(table);
                    })));
  }
}
