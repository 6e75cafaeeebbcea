package org.plusminus.importing.air;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.plusminus.finding.Location;
import org.plusminus.testing.Sheets;

/** The ways in which people save and edit a workbook without changing what it says. */
enum Resaving {
  AS_XLSX,
  AS_XLSM,
  AS_XLS,
  NUMBERS_AS_TEXT,
  DECIMAL_COMMAS,
  EXPONENTS_WITH_UNICODE_MINUS,
  NO_BREAK_SPACES,
  NUMBERS_AS_FORMULAS,
  IN_GERMAN,
  IN_CAPITALS,
  UNITS_IN_ASCII,
  UNITS_IN_HEADINGS,
  TITLE_ROWS,
  AWAY_FROM_A1,
  EMPTY_ROWS,
  NOTES_BELOW,
  SHEETS_REVERSED_AMONG_OTHERS,
  COLUMNS_ROTATED,
  STATISTICS_AND_COMMENTS,
  MISSING_VALUE_MARKS,
  REPEATED_LABELS_LEFT_OUT,
  REPEATED_LABELS_MERGED;

  private static final Map<String, String> GERMAN =
      Stream.of(
              "Method=Methode",
              "Calibration=Kalibrierung",
              "Calibration 2=Kalibrierung 2",
              "Recovery=Wiederfindung",
              "Target value=Sollwert",
              "Condition=Bedingung",
              "Setting=Einstellung",
              "humidity low=niedrige Feuchte",
              "humidity high=Feuchte hoch",
              "temperature low=Temperatur niedrig",
              "temperature high=hohe Temperatur",
              "open=offen",
              "microwave=Mikrowelle",
              "Procedure=Verfahren",
              "extraction=Extraktion",
              "metals=Metalle",
              "Calibration unit=Kalibriereinheit",
              "Analyte=Analyt",
              "Recovery unit=Einheit der Wiederfindung",
              "flow=Volumenstrom (l/min)",
              "duration=Probenahmedauer in min",
              "no=nein",
              "yes=ja",
              "Extraction=Extraktion",
              "Metals=Metalle",
              "Indicator=Indikator",
              "Value=Wert",
              "Percent=Prozent",
              "Description=Beschreibung",
              "Changed=Geändert",
              "Distribution=Verteilung",
              "rectangular=Rechteck",
              "triangular=Dreieck")
          .collect(
              Collectors.toMap(pair -> pair.split("=", -1)[0], pair -> pair.split("=", -1)[1]));

  boolean storesNumbersAsText() {
    return !field("1").equals("1") && !field("1").startsWith("=");
  }

  /** Saves the workbook of a source text in this way. */
  Path save(String source, Path file) {
    Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
    Map<String, List<List<String>>> original = Sheets.parse(source);
    List<String> names = new ArrayList<>(original.keySet());
    if (this == SHEETS_REVERSED_AMONG_OTHERS) {
      Collections.reverse(names);
      sheets.put("Notes", List.of(List.of("Target value", "MV1"), List.of("1", "2")));
    }
    for (String name : names) {
      List<List<String>> rows = new ArrayList<>();
      original.get(name).forEach(row -> rows.add(new ArrayList<>(row)));
      rearrange(name, rows, original);
      rows.forEach(row -> row.replaceAll(this::field));
      sheets.put(field(name), rows);
    }
    Workbook workbook =
        Sheets.fill(this == AS_XLS ? new HSSFWorkbook() : new XSSFWorkbook(), sheets);
    if (this == AS_XLSM) {
      ((XSSFWorkbook) workbook).setWorkbookType(XSSFWorkbookType.XLSM);
    }
    if (this == REPEATED_LABELS_MERGED && sheets.containsKey("Recovery")) {
      mergeLabels(workbook, sheets.get("Recovery"));
    }
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    return Sheets.save(workbook, file);
  }

  private String field(String text) {
    boolean number = Sheets.isNumber(text);
    return switch (this) {
      case NUMBERS_AS_TEXT -> number ? "'" + text : text;
      case DECIMAL_COMMAS -> number ? "'" + text.replace('.', ',') : text;
      case EXPONENTS_WITH_UNICODE_MINUS ->
          number
              ? "'"
                  + new BigDecimal(text).movePointRight(2).toPlainString().replace('.', ',')
                  + "E−2"
              : text;
      case NO_BREAK_SPACES ->
          text.isEmpty() || text.startsWith("=")
              ? text
              : "\u00a0"
                  + (text.length() < 20 && !text.startsWith("Simulated")
                      ? text.replace(' ', '\u00a0')
                      : text)
                  + " ";
      case NUMBERS_AS_FORMULAS -> number ? "=" + text + "+0" : text;
      case IN_GERMAN -> GERMAN.getOrDefault(text, text.replaceFirst("^MV", "MW "));
      case IN_CAPITALS ->
          GERMAN.containsKey(text) || text.matches("MV\\d|.*g/m?[Lm].?")
              ? text.toUpperCase(Locale.ROOT)
              : text;
      case UNITS_IN_ASCII ->
          text.matches("[nµm]g(/.*)?")
              ? "[" + text.replace('µ', 'u').replace("³", "^3").replace('L', 'l') + "] "
              : text;
      default -> text;
    };
  }

  private void rearrange(
      String name, List<List<String>> rows, Map<String, List<List<String>>> all) {
    boolean levels = name.startsWith("Calibration") || name.equals("Recovery");
    switch (this) {
      case TITLE_ROWS ->
          shift(
              rows,
              0,
              List.of(List.of("Validation of a method"), List.of("Edited in 2019"), List.of("")));
      case AWAY_FROM_A1 -> shift(rows, 3, Collections.nCopies(6, List.of("")));
      case EMPTY_ROWS -> {
        // Formulas name their own row, wherever it ends up.
        for (int i = rows.size() - 1; i > 0; i--) {
          rows.add(i, new ArrayList<>());
        }
      }
      case NOTES_BELOW ->
          rows.addAll(
              List.of(new ArrayList<>(), new ArrayList<>(List.of("1) Repeated after service"))));
      case COLUMNS_ROTATED -> {
        boolean evidence = List.of("Control", "Pumps", "Storage").contains(name);
        int width = rows.get(0).size();
        if (evidence) {
          rows.forEach(row -> row.addAll(Collections.nCopies(width - row.size(), "")));
        }
        boolean whole = levels || evidence || name.equals("Method");
        int distance = levels ? -rows.get(0).indexOf("MV1") : name.equals("Method") ? 0 : 1;
        rows.forEach(row -> Collections.rotate(row.subList(whole ? 0 : 5, row.size()), distance));
      }
      case UNITS_IN_HEADINGS -> {
        if (levels) {
          String label = name.equals("Recovery") ? "Recovery unit" : "Calibration unit";
          String unit =
              all.get("Method").stream()
                  .filter(row -> row.get(0).equals(label))
                  .findFirst()
                  .orElseThrow()
                  .get(1);
          rows.get(0)
              .replaceAll(
                  text ->
                      text.startsWith("MV")
                          ? text + (name.equals("Recovery") ? " (" + unit + ")" : " [area]")
                          : text.startsWith("Target") ? text + "\n[" + unit + "]" : text);
        }
      }
      case STATISTICS_AND_COMMENTS ->
          addColumns(
              rows,
              levels,
              List.of("Mean", "MW", "SD", "RSD [%]", "Recovery %", "n", "Comment"),
              List.of("5.5", "5.5", "0.2", "3", "98", "6", "ok"));
      case MISSING_VALUE_MARKS ->
          addColumns(rows, levels, List.of("MV7", "MV8"), List.of("-", "n.a."));
      case REPEATED_LABELS_LEFT_OUT, REPEATED_LABELS_MERGED -> {
        for (int i = name.equals("Recovery") ? rows.size() - 1 : 0; i > 1; i--) {
          if (rows.get(i).get(0).equals(rows.get(i - 1).get(0))) {
            Collections.fill(rows.get(i).subList(0, 2), "");
          }
        }
      }
      default -> {}
    }
    if (this == STATISTICS_AND_COMMENTS && levels) {
      rows.add(new ArrayList<>(List.of("Mean", "", "", "7.7", "7.7", "7.7")));
    }
  }

  private static void shift(List<List<String>> rows, int columns, List<List<String>> above) {
    rows.forEach(row -> row.addAll(0, Collections.nCopies(columns, "")));
    rows.forEach(
        row ->
            row.replaceAll(
                text -> text.replace("=E#", "=" + Location.columnName(4 + columns) + "#")));
    rows.addAll(0, above.stream().map(ArrayList::new).toList());
  }

  private static void addColumns(
      List<List<String>> rows, boolean wanted, List<String> headings, List<String> values) {
    for (int i = 0; wanted && i < rows.size(); i++) {
      rows.get(i).addAll(i == 0 ? headings : values);
    }
  }

  private static void mergeLabels(Workbook workbook, List<List<String>> rows) {
    for (int first = 1; first < rows.size(); first += 3) {
      workbook.getSheet("Recovery").addMergedRegion(new CellRangeAddress(first, first + 2, 0, 0));
      workbook.getSheet("Recovery").addMergedRegion(new CellRangeAddress(first, first + 2, 1, 1));
    }
  }
}
