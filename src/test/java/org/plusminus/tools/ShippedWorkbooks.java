package org.plusminus.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plusminus.air.AirProject;
import org.plusminus.air.Datasheet;
import org.plusminus.air.ModelData;
import org.plusminus.air.Procedure;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.SourceFile;
import org.plusminus.gum.Distribution;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.importing.air.Example;
import org.plusminus.report.Studies;
import org.plusminus.report.datasheet.DatasheetWriter;
import org.plusminus.report.datasheet.Form;
import org.plusminus.report.datasheet.FormStyles;
import org.plusminus.report.datasheet.FormStyles.Role;
import org.plusminus.report.parts.SafeFile;
import org.plusminus.report.study.Study;
import org.plusminus.report.study.Template;
import org.plusminus.setting.Settings;
import org.plusminus.testing.Sheets;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/**
 * Writes the workbooks of model-data and sample-datasheets from their sources. Run it with {@code
 * mvn test-compile exec:java@workbooks}.
 */
public final class ShippedWorkbooks {
  private static final List<Integer> MODEL_WIDTHS = List.of(2, 21, 11, 14, 11, 76, 12, 14);
  private static final String MODEL_INSTRUCTIONS =
      "To change a row in a copy of this file, enter its limit of error under Percent, and a word"
          + " under Changed. Value is the standard uncertainty, and is what counts: a fraction of"
          + " the quantity with indicator 2, and in the quantity’s unit with indicator 1. Its formula"
          + " divides by √3 for a rectangular distribution; use √6 for a triangular one. An added"
          + " row acts on the quantity that its name begins with, as s_transport does. The figures"
          + " are those of IFA’s MUST user manual, version 1.0, section 3.1.";

  private ShippedWorkbooks() {}

  public static void main(String[] arguments) throws IOException {
    writeBelow(Path.of("")).forEach(System.out::println);
  }

  /** Returns the files' paths below that folder. */
  static List<Path> writeBelow(Path root) throws IOException {
    Map<Path, Consumer<Path>> writers = new LinkedHashMap<>();
    String model = Files.readString(Path.of("model-data/Modelldaten.csv"));
    writers.put(Path.of("model-data/Modelldaten.xlsx"), file -> writeModel(model, file));
    Path samples = Path.of("sample-datasheets");
    for (Procedure procedure : Procedure.values()) {
      writers.put(
          samples.resolve(DatasheetWriter.fileName(procedure)),
          file -> DatasheetWriter.saveBlank(procedure, file, Language.EN, true));
    }
    for (Example example : Example.values()) {
      String source = Files.readString(samples.resolve("source/" + example.id() + ".csv"));
      writers.put(
          samples.resolve("examples/" + example.id() + ".xlsx"),
          file -> writeExample(source, file));
    }
    for (Study study : Studies.ALL) {
      writers.put(
          samples.resolve(study.id() + "-template.xlsx"),
          file -> SafeFile.write(file, true, out -> Template.write(study, Language.EN, out)));
    }
    writers.put(samples.resolve("examples/simulated-equivalence.xlsx"), EquivalenceExample::write);
    for (Map.Entry<Path, Consumer<Path>> writer : writers.entrySet()) {
      Path file = root.resolve(writer.getKey());
      Files.createDirectories(file.getParent());
      writer.getValue().accept(file);
    }
    return List.copyOf(writers.keySet());
  }

  private static void writeExample(String source, Path file) {
    Datasheet plain =
        DatasheetReader.read(Sheets.save(Sheets.workbook(source), file), Settings.NONE);
    if (!plain.readingFindings().isEmpty()) {
      throw new RefusedException(plain.readingFindings());
    }
    ModelData noModel = new ModelData(SourceFile.NONE, false, Map.of(), Map.of());
    DatasheetWriter.save(new AirProject(plain, noModel, Settings.NONE), file, Language.EN, true);
  }

  private static void writeModel(String source, Path file) {
    XSSFWorkbook workbook = new XSSFWorkbook();
    FormStyles styles = new FormStyles(workbook);
    Sheets.parse(source)
        .forEach(
            (name, rows) -> {
              Form form = new Form(styles, Text.literal(name), Language.EN);
              form.start(
                  MODEL_WIDTHS,
                  1,
                  Text.literal("Model Datasheet: " + name),
                  Text.literal(MODEL_INSTRUCTIONS));
              form.headings(1, rows.get(0).stream().map(Text::literal).toList());
              for (int i = 1; i < rows.size(); i++) {
                writeModelRow(form, rows.get(i), 4 + i);
              }
            });
    XSSFFormulaEvaluator.evaluateAllFormulaCells(workbook);
    workbook.getProperties().getCoreProperties().setCreator("Plusminus");
    Sheets.save(workbook, file);
  }

  private static void writeModelRow(Form form, List<String> fields, int rowNumber) {
    form.nextRow();
    for (int i = 0; i < fields.size(); i++) {
      String field = fields.get(i);
      if (field.startsWith("=")) {
        form.number(i + 1, Role.COMPUTED, null)
            .setCellFormula(field.substring(1).replace("#", "" + rowNumber));
      } else if (field.isEmpty() || Sheets.isNumber(field)) {
        form.number(i + 1, Role.NUMBER, field.isEmpty() ? null : Double.valueOf(field));
      } else {
        form.words(i + 1, Role.WORDS, field);
      }
    }
    form.offer(
        fields.size(),
        Stream.of(
                Distribution.RECTANGULAR,
                Distribution.TRIANGULAR,
                Distribution.NORMAL,
                Distribution.ARCSINE)
            .map(Distribution::label)
            .toList());
  }
}
