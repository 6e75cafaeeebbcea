package org.plusminus.importing.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Row;
import org.plusminus.importing.table.Sheet;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Words;

/** The sheets of a datasheet, and how they are found among a workbook's. */
enum DatasheetSheet {
  METHOD("Method", "methode?s?|methoden?daten|verfahren"),
  CALIBRATION(
      "Calibration",
      "([ck]alibration|kalibrierung|kalibrier|[ck]al|[ck]alib)(data|s?daten)?((column|saeule)?1)?"),
  SECOND_CALIBRATION(
      "Calibration 2",
      "([ck]alibration|kalibrierung|[ck]al|[ck]alib)(column|saeule)?(2|ii)|(second|2nd|zweite|2)([ck]alibration|kalibrierung)"),
  RECOVERY("Recovery", "(recovery|recoveries|wiederfindung(en)?)(data|s?daten)?"),
  BLANKS(
      "Blanks",
      "blanks?(values?|filters?|signals?|data)?|filterblanks?|(blind|leer)(werte?|proben?|filter)"),
  /** The same where it is the only table, so that a sheet with a like name can only be meant. */
  BLANK_FILTERS("Blanks", BLANKS.names.pattern()),
  CONTROL(
      "Control",
      "controls?(charts?|samples?|standards?)?|qualitycontrol|q[ck]|kontroll(en?|karten?|proben?|standards?)|regelkarten?|qualitaetskontrolle"),
  PUMPS("Pumps", "pumps?(checks?|flows?)?|flowchecks?|pumpen?(pruefung(en)?|kontrollen?)?"),
  STORAGE(
      "Storage",
      "storage(tests?|stability|data)?|stability|lager(ung|versuche?|tests?|faehigkeit|stabilitaet)");

  private static final int ROWS_SEARCHED = 100;

  private final String usualName;
  private final Pattern names;

  DatasheetSheet(String usualName, String names) {
    this.usualName = usualName;
    this.names = Pattern.compile(names);
  }

  /**
   * Loads the sheet of that name or, failing that, the only one whose name contains it.
   *
   * @param hasData tells an unused template from a sheet that is a rival
   */
  Optional<Grid> load(Book book, Predicate<Grid> hasData, List<Finding> findings) {
    // Where all sheets are numbered, "2 Calibration" is the second sheet, not the second
    // calibration.
    boolean numbered =
        book.sheets().stream()
            .map(sheet -> Words.key(sheet.name()))
            .anyMatch(key -> key.matches("\\d+(method|recover|wiederfind).*"));
    Function<Sheet, String> key =
        sheet -> Words.key(sheet.name()).replaceFirst(numbered ? "^\\d+" : "^", "");
    List<Sheet> named = book.sheets().stream().filter(sheet -> isNamed(key.apply(sheet))).toList();
    List<Sheet> alike = book.sheets().stream().filter(sheet -> isAlike(key.apply(sheet))).toList();
    if (!named.isEmpty()) {
      alike.stream()
          .filter(sheet -> this != METHOD || givesSettings(sheet))
          .forEach(
              sheet ->
                  findings.add(
                      ReadingFinding.SHEET_IGNORED.at(
                          sheet.location(), sheet.name(), named.get(0).name())));
    }
    List<Grid> grids = (named.isEmpty() ? alike : named).stream().map(Sheet::grid).toList();
    List<Grid> rivals = grids.size() > 1 ? grids.stream().filter(hasData).toList() : grids;
    if (rivals.size() > 1) {
      List<String> sheets = rivals.stream().map(grid -> grid.location().sheet()).toList();
      findings.add(TableFinding.SHEETS_AMBIGUOUS.at(rivals.get(1).location(), sheets, usualName));
    }
    Optional<Grid> chosen = Stream.concat(rivals.stream(), grids.stream()).findFirst();
    chosen
        .map(Grid::location)
        .filter(where -> where.sheet().endsWith("(2)"))
        .ifPresent(
            where ->
                findings.add(ReadingFinding.SHEET_MAY_BE_COPY.at(where, where.sheet(), usualName)));
    return chosen;
  }

  /** Tells another version of the Method sheet from a description of the method. */
  private static boolean givesSettings(Sheet sheet) {
    List<Row> top = new ArrayList<>();
    sheet.visit(row -> top.add(row) && top.size() < ROWS_SEARCHED);
    return top.stream()
        .anyMatch(
            row ->
                row.cells().size() > 1
                    && MethodLabels.settingNamed(Heading.of(row.cells().get(0))).isPresent());
  }

  boolean isNamed(String key) {
    return names.matcher(key).matches();
  }

  private boolean isAlike(String key) {
    boolean contains =
        switch (this) {
          case METHOD -> key.contains("method");
          case CALIBRATION -> key.contains("alibr");
          case SECOND_CALIBRATION, BLANKS -> false;
          case BLANK_FILTERS -> key.matches(".*(blank|blind|leerwert).*");
          case CONTROL -> key.startsWith("control") || key.startsWith("kontroll");
          case PUMPS -> key.startsWith("pump");
          case STORAGE -> key.contains("storage") || key.startsWith("lager");
          case RECOVERY -> key.contains("recover") || key.contains("wiederfind");
        };
    return contains && Arrays.stream(values()).noneMatch(role -> role.isNamed(key));
  }
}
