package org.plusminus.report.air;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plusminus.air.AppliedModel;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Procedure;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.gum.Distribution;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.report.datasheet.Form;
import org.plusminus.report.datasheet.FormStyles;
import org.plusminus.report.datasheet.FormStyles.Role;
import org.plusminus.report.parts.SafeFile;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** Saves Model Datasheets that {@link ModelReader} reads back the same. */
@Internal
public final class ModelWriter {
  private static final List<Integer> WIDTHS = List.of(2, 21, 11, 14, 11, 66, 32, 18, 28);
  private static final int FIRST_ROW = 5;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HHmmss", Locale.ROOT);
  private static final List<Text> HEADINGS =
      List.of(
          Text.of("models.form.information"),
          Text.of("models.form.indicator"),
          Text.of("models.form.value"),
          Text.of("models.form.percent"),
          Text.of("models.form.description"),
          Text.of("models.form.changed"),
          Text.of("models.form.distribution"),
          Text.of("models.form.off"));
  private static final List<Text> DISTRIBUTIONS =
      List.of(
          Distribution.RECTANGULAR.label(),
          Distribution.TRIANGULAR.label(),
          Distribution.NORMAL.label(),
          Distribution.ARCSINE.label());

  private ModelWriter() {}

  /**
   * Saves the rows of every procedure. A file that is in the way may hold more than rows, so it is
   * first copied to a name with the time of its last change.
   *
   * @return that copy
   * @throws RefusedException if the file cannot be saved, or while rows of the model's own file are
   *     unread, since the new one would lack them without a word
   */
  public static Optional<Path> save(ModelData model, Path file, Language language) {
    RefusedException.throwOnError(ModelReader.unread(model));
    SafeFile.check(file, true);
    Optional<Path> kept = Optional.of(file).filter(Files::exists).map(ModelWriter::keep);
    SafeFile.write(file, kept.isPresent(), out -> write(model, language, out));
    return kept;
  }

  /**
   * @throws RefusedException if the file that a model was read from is another by now
   */
  public static void requireUnchanged(ModelData model, Path file) {
    if (Files.exists(file) && !ModelReader.isReadFrom(model, file)) {
      String name = String.valueOf(file.getFileName());
      throw new RefusedException(ModelFinding.MODEL_FILE_CHANGED.at(Location.ofFile(name), name));
    }
  }

  public static void write(ModelData model, Language language, OutputStream out)
      throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      FormStyles styles = new FormStyles(workbook);
      for (Procedure procedure : Procedure.values()) {
        List<ModelRow> rows = model.rows(procedure);
        if (!rows.isEmpty()) {
          String id = procedure.id();
          Text name = Text.literal(id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1));
          Form form = new Form(styles, name, language);
          form.start(
              WIDTHS, 1, Text.of("models.form.title", procedure), Text.of("models.form.help"));
          form.headings(1, HEADINGS);
          for (int i = 0; i < rows.size(); i++) {
            write(rows.get(i), FIRST_ROW + i, form, language);
          }
        }
      }
      workbook.getProperties().getCoreProperties().setCreator("Plusminus");
      workbook.write(out);
    }
  }

  private static void write(ModelRow row, int number, Form form, Language language) {
    boolean nominal = AppliedModel.isNominal(row);
    Optional<String> formula = nominal ? Optional.empty() : formula(row, number);
    form.nextRow();
    // A release that does not know the last column leaves out a row that is struck through.
    form.words(1, row.isOff() ? Role.LEFT_OUT : Role.WORDS, row.name());
    form.number(2, Role.NUMBER, row.relative() ? 2.0 : 1.0);
    XSSFCell value = form.number(3, formula.isPresent() ? Role.COMPUTED : Role.NUMBER, null);
    formula.ifPresent(value::setCellFormula);
    value.setCellValue(row.value());
    form.number(4, Role.NUMBER, row.percent());
    form.words(5, Role.WORDS, row.description().isEmpty() ? "" : row.label().in(language));
    form.words(6, Role.WORDS, row.changed());
    form.words(7, Role.WORDS, nominal ? "" : row.distribution().label().in(language));
    form.offer(7, DISTRIBUTIONS);
    form.words(8, Role.WORDS, row.off());
  }

  /** Empty unless it gives exactly the value, which is what counts. */
  private static Optional<String> formula(ModelRow row, int number) {
    double divisor = row.distribution().divisor();
    String root = divisor == 1 ? "" : "/SQRT(" + Math.round(divisor * divisor) + ")";
    Double percent = row.percent();
    if (percent != null) {
      return Optional.of("E" + number + "/100" + root)
          .filter(formula -> isSame(percent / 100 / divisor, row.value()));
    }
    return Optional.of(Digits.plain(row.limit()) + root)
        .filter(formula -> !row.relative() && row.value() > 0 && !root.isEmpty())
        .filter(formula -> isSame(row.limit() / divisor, row.value()));
  }

  /** Spreadsheet programs save 15 digits. */
  private static boolean isSame(double computed, double value) {
    return Math.abs(computed - value) <= 1e-14 * value;
  }

  private static Path keep(Path file) {
    String name = String.valueOf(file.getFileName());
    try {
      String time =
          STAMP.format(
              LocalDateTime.ofInstant(
                  Files.getLastModifiedTime(file).toInstant(), ZoneId.systemDefault()));
      for (int version = 1; ; version++) {
        String mark = " " + time + (version == 1 ? "" : " " + version);
        Path copy = file.resolveSibling(name.replaceFirst("(\\.\\w+)?$", mark + "$1"));
        if (!Files.exists(copy)) {
          return Files.copy(file, copy);
        }
        if (Files.mismatch(file, copy) < 0) {
          return copy;
        }
      }
    } catch (IOException e) {
      throw new RefusedException(ModelFinding.MODEL_NOT_KEPT.at(Location.ofFile(name), name), e);
    }
  }
}
