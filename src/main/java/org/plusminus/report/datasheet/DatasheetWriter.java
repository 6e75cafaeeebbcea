package org.plusminus.report.datasheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.DataTable;
import org.plusminus.air.Measurements;
import org.plusminus.air.Procedure;
import org.plusminus.finding.RefusedException;
import org.plusminus.report.parts.SafeFile;
import org.plusminus.setting.Settings;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** Saves datasheets that {@link DatasheetReader} reads back the same. */
public final class DatasheetWriter {
  private static final List<DataTable> USUAL_TABLES =
      List.of(DataTable.CALIBRATION, DataTable.RECOVERY);

  private DatasheetWriter() {}

  /** A procedure's name and its main tables, as the MUST manual names a datasheet's file. */
  public static String fileName(Procedure procedure) {
    String id = procedure.id();
    List<DataTable> tables = procedure.definition().tables();
    List<DataTable> main = tables.containsAll(USUAL_TABLES) ? USUAL_TABLES : tables;
    return id.substring(0, 1).toUpperCase(Locale.ROOT)
        + id.substring(1)
        + main.stream()
            .map(table -> table.label().in(Language.EN))
            .collect(Collectors.joining("&", "_", ".xlsx"));
  }

  /**
   * @throws RefusedException if the file cannot be saved; see {@link SafeFile#write}
   */
  public static void saveBlank(Procedure procedure, Path file, Language language, boolean replace) {
    write(
        Settings.NONE.with(AirSettings.PROCEDURE, procedure),
        Measurements.NONE,
        file,
        language,
        replace);
  }

  /**
   * Saves a project's tables as they stand, with what is left out and why, and the settings that
   * the user or the datasheet gave.
   *
   * @throws RefusedException if the file cannot be saved, or while part of the imported file is
   *     unread, since the new one would lack it without a word
   */
  public static void save(AirProject project, Path file, Language language, boolean replace) {
    RefusedException.throwOnError(project.openReadingFindings());
    // The project's own settings have each limit converted to mg/m³.
    Settings asTyped = project.given().over(project.datasheet().settings());
    write(asTyped, project.datasheet().current(), file, language, replace);
  }

  private static void write(
      Settings settings, Measurements data, Path file, Language language, boolean replace) {
    SafeFile.write(
        file,
        replace,
        out -> {
          try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            FormStyles styles = new FormStyles(workbook);
            Optional<Procedure> procedure = settings.find(AirSettings.PROCEDURE);
            MethodForm.write(new Form(styles, Text.of("datasheet.method"), language), settings);

            for (DataTable table : DataTable.values()) {
              boolean offered =
                  procedure
                      .map(known -> known.definition().uses(table))
                      .orElse(USUAL_TABLES.contains(table));
              if (offered || !data.rows(table).isEmpty()) {
                new TableForm(new Form(styles, table.label(), language), table, procedure)
                    .write(data.rows(table));
              }
            }
            workbook.getProperties().getCoreProperties().setCreator("Plusminus");
            workbook.write(out);
          }
        });
  }
}
