package org.plusminus.importing.air;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Sheet;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Words;

/** The sheets of a datasheet, and how they are found among a workbook's. */
enum DatasheetSheet {
  METHOD("Method", "methode?s?|methoden?daten|verfahren"),
  CALIBRATION(
      "Calibration", "([ck]alibration|kalibrierung|kalibrier|[ck]al|[ck]alib)(data|s?daten)?1?"),
  SECOND_CALIBRATION(
      "Calibration 2",
      "([ck]alibration|kalibrierung|[ck]al|[ck]alib)(2|ii)|(second|2nd|zweite|2)([ck]alibration|kalibrierung)"),
  RECOVERY("Recovery", "(recovery|recoveries|wiederfindung(en)?)(data|s?daten)?");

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
    List<Sheet> named = book.sheets().stream().filter(this::isNamed).toList();
    List<Sheet> alike = book.sheets().stream().filter(this::isAlike).toList();
    if (!named.isEmpty() && this != METHOD) {
      alike.forEach(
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

  private boolean isNamed(Sheet sheet) {
    return names.matcher(Words.key(sheet.name())).matches();
  }

  private boolean isAlike(Sheet sheet) {
    String key = Words.key(sheet.name());
    boolean contains =
        switch (this) {
          case METHOD -> key.contains("method");
          case CALIBRATION -> key.contains("alibr");
          case SECOND_CALIBRATION -> false;
          case RECOVERY -> key.contains("recover") || key.contains("wiederfind");
        };
    return contains && Arrays.stream(values()).noneMatch(role -> role.isNamed(sheet));
  }
}
