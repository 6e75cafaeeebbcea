package org.plusminus.importing.batch;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Storage;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.Suspicion;
import org.plusminus.importing.table.UnreadColumn;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/**
 * An unread column may say that a sample was stored for longer than its budget allows.
 *
 * @param settings as {@link #settingsOf} gives them
 */
record StorageSuspicion(Settings settings) implements Suspicion {
  private static final Set<String> STORED =
      Words.keys("stored|storage|holding|gelagert|Lagerung|Lagertage|Lagerdauer|Lagerzeit");
  private static final Set<String> TIME =
      Words.keys("d|days|day|time|duration|period|Tage|Dauer|Lagertage|Lagerdauer|Lagerzeit");
  private static final Set<String> LONGER =
      Words.keys("week|weeks|month|months|Woche|Wochen|Monat|Monate");
  private static final Set<String> ALLOWED =
      Words.keys("max|maximum|allowed|limit|maximale|zulässige");
  private static final Set<String> UNTIL_ANALYSIS =
      Words.keys("days to analysis|days until analysis|Tage bis Analyse|Tage bis zur Analyse");
  private static final Pattern DAYS = Pattern.compile("(?i)(\\d{1,9}) ?(?:d|days?|Tage?)");
  private static final WrittenUnit HOURS = WrittenUnit.of("h");
  private static final double HOURS_A_DAY = 24;

  /** With the days of storage, even where they are only the last of the storage test. */
  static Settings settingsOf(AirProject project) {
    Settings settings = project.settings();
    return Storage.daysOf(project)
        .map(days -> settings.with(AirSettings.STORAGE_DAYS, days))
        .orElse(settings);
  }

  @Override
  public Optional<Doubt> about(UnreadColumn column) {
    return settings
        .find(AirSettings.STORAGE_DAYS)
        .filter(most -> givesTimes(column) && !column.mentions(ALLOWED))
        .flatMap(
            most ->
                column.doubt(
                    Text.of("evidence.holds.stored", most),
                    cell -> Content.of(cell) != Content.NOTHING && !(days(column, cell) <= most)));
  }

  static boolean givesTimes(UnreadColumn column) {
    Predicate<Cell> isTime =
        cell -> DAYS.matcher(cell.trimmed()).matches() || Words.mentions(cell.text(), LONGER);
    return column.isNamed(UNTIL_ANALYSIS)
        || (column.mentions(STORED)
            && (column.mentions(TIME)
                || column.mentions(LONGER)
                || column.unit().convertsTo(HOURS)
                || column.entries().stream().anyMatch(isTime)));
  }

  /** NaN for a time that is not plainly in days or hours. */
  private static double days(UnreadColumn column, Cell cell) {
    Matcher written = DAYS.matcher(cell.trimmed());
    if (written.matches()) {
      return Integer.parseInt(written.group(1));
    }
    if (column.mentions(LONGER) || Content.of(cell) != Content.NUMBER) {
      return Double.NaN;
    }
    return column.unit().convertsTo(HOURS)
        ? column.number(cell, HOURS, column.unit()).orElse(Double.NaN) / HOURS_A_DAY
        : column.number(cell).orElse(Double.NaN);
  }
}
