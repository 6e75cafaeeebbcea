package org.plusminus.importing.table;

import java.math.BigDecimal;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plusminus.finding.Location;
import org.plusminus.setting.TypedNumber;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;

/** One cell as the file holds it. A formula has the kind and the value of its cached result. */
public final class Cell {
  /** What a cell holds. Every field of a CSV file is text or blank. */
  public enum Kind {
    BLANK,
    NUMBER,
    TEXT,
    BOOLEAN,
    /** A number in a date or time format. */
    DATE,
    ERROR,
    FORMULA_WITHOUT_VALUE
  }

  static final int PERCENT = 1;
  static final int DATED = 2;
  static final int STRUCK = 4;
  static final int HIDDEN = 8;
  static final int FORMULA = 16;
  static final int SINCE_1904 = 32;

  /** A time that runs past 24 hours, as in the format {@code [h]:mm}. */
  static final int ELAPSED = 64;

  private static final int TYPED = 128;

  static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final LocalDateTime DAY_ZERO_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();
  private static final double LAST_DAY = 2_958_466;
  static final int SECONDS_A_DAY = 86_400;

  private final Location sheet;
  private final int row;
  private final int column;
  private final Kind kind;
  private final double number;
  private final String text;
  private final int marks;
  private String formula = "";
  private CellFormat format = CellFormat.GENERAL;

  private Cell(
      Location sheet, int row, int column, Kind kind, double number, String text, int marks) {
    this.sheet = sheet;
    this.row = row;
    this.column = column;
    this.kind = kind;
    this.number = number;
    this.text = text;
    this.marks = marks;
  }

  static Cell ofWords(Location sheet, int row, int column, Kind kind, String text, int marks) {
    boolean blank = kind == Kind.TEXT && Words.trim(text).isEmpty();
    return new Cell(sheet, row, column, blank ? Kind.BLANK : kind, 0, blank ? "" : text, marks);
  }

  static Cell ofNumber(Location sheet, int row, int column, double number, int marks) {
    if (!Double.isFinite(number)) {
      return ofWords(sheet, row, column, Kind.ERROR, "#NUM!", marks);
    }
    Kind kind = (marks & DATED) == 0 ? Kind.NUMBER : Kind.DATE;
    return new Cell(sheet, row, column, kind, number, "", marks);
  }

  /** A number that keeps its spelling, since a name such as 1.10 may look like one. */
  static Cell typed(Location sheet, int row, int column, String text) {
    OptionalDouble number = TypedNumber.parse(text);
    return number.isPresent()
        ? new Cell(sheet, row, column, Kind.NUMBER, number.getAsDouble(), text.strip(), TYPED)
        : ofWords(sheet, row, column, Kind.TEXT, text, 0);
  }

  static Cell blank(Location sheet, int row, int column) {
    return ofWords(sheet, row, column, Kind.BLANK, "", 0);
  }

  public Kind kind() {
    return kind;
  }

  /** Counts from 0. */
  public int row() {
    return row;
  }

  /** Counts from 0. */
  public int column() {
    return column;
  }

  public Location location() {
    return Location.ofCell(sheet.file(), sheet.sheet(), row, column);
  }

  public boolean isBlank() {
    return kind == Kind.BLANK;
  }

  /** The stored number of a number cell, so 0.05 for 5 %; empty for every other kind. */
  public OptionalDouble number() {
    return kind == Kind.NUMBER ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  /** The moment of a date cell, to the second; empty for every other kind. */
  public Optional<LocalDateTime> dateTime() {
    if (kind != Kind.DATE || number < 0 || number >= LAST_DAY) {
      return Optional.empty();
    }
    LocalDateTime zero = has(SINCE_1904) ? DAY_ZERO_1904 : DAY_ZERO;
    return Optional.of(zero.plusSeconds(Math.round(number * SECONDS_A_DAY)));
  }

  /**
   * The content as text, the same in every language: a text unchanged, a number in plain digits
   * with a point, a date as in ISO 8601, a time as 08:30 or 26:00, TRUE or FALSE, or an error's
   * name.
   */
  public String text() {
    if (kind == Kind.NUMBER) {
      return plainNumber();
    }
    if (isDuration()) {
      return clock();
    }
    return kind == Kind.DATE ? dateTime().map(Cell::iso).orElseGet(this::plainNumber) : text;
  }

  /**
   * The content as a person sees it in the spreadsheet, such as 45 %, 0007 or 200 mL/min. It is
   * {@link #text} with what the format adds, and is never rounded.
   */
  @Internal
  public String shown() {
    if (isPercent()) {
      return BigDecimal.valueOf(number).movePointRight(2).stripTrailingZeros().toPlainString()
          + " %";
    }
    return kind == Kind.NUMBER ? format.around(plainNumber()) : text();
  }

  /** {@link #text} without the spaces around it. */
  public String trimmed() {
    return Words.trim(text());
  }

  /** Whether its format writes a sign such as &lt; before a number. */
  boolean showsBound() {
    return !format.before().isEmpty() && "<>≤≥".indexOf(format.before().charAt(0)) >= 0;
  }

  boolean isPercent() {
    return kind == Kind.NUMBER && has(PERCENT);
  }

  public boolean isStruckThrough() {
    return has(STRUCK);
  }

  /** Whether its row or its column is hidden. */
  public boolean isHidden() {
    return has(HIDDEN);
  }

  public boolean isFormula() {
    return has(FORMULA);
  }

  /** Without its equals sign; empty in .xls files, and where Excel shares another cell's. */
  public String formula() {
    return formula;
  }

  /** For a reader, before it hands the cell out. */
  Cell computedBy(String written) {
    formula = written;
    return this;
  }

  /** The unit that its format writes after a number, if any. */
  public WrittenUnit shownUnit() {
    return kind == Kind.NUMBER ? format.unit() : WrittenUnit.NONE;
  }

  /** For a reader, before it hands the cell out. */
  Cell shownIn(CellFormat given) {
    format = given;
    return this;
  }

  /** Whether it is a time of up to 24 hours, with no date. */
  boolean isTimeOnly() {
    return kind == Kind.DATE && number >= 0 && number <= 1;
  }

  /** Whether it is only a time, or shows more hours than a day has. */
  boolean isDuration() {
    return isTimeOnly() || (kind == Kind.DATE && has(ELAPSED) && number >= 0 && number < LAST_DAY);
  }

  /** Of a cell that is a duration. */
  Duration duration() {
    return Duration.ofSeconds(Math.round(number * SECONDS_A_DAY));
  }

  /** All that reading depends on, as {@link #restored} takes it. Reports keep this form. */
  String stored() {
    String content = text.isEmpty() ? Double.toString(number) : text;
    String words = format.before() + "\t" + format.leastDigits() + "\t" + format.after();
    return String.join(
        ";",
        kind.name(),
        Integer.toString(marks),
        shown().equals(text()) ? "" : URLEncoder.encode(words, StandardCharsets.UTF_8),
        content);
  }

  static Cell restored(Location sheet, int row, int column, String stored) {
    String[] parts = stored.split(";", 4);
    Kind kind = Kind.valueOf(parts[0]);
    int marks = Integer.parseInt(parts[1]);
    if (marks == TYPED) {
      return typed(sheet, row, column, parts[3]);
    }
    if (kind != Kind.NUMBER && kind != Kind.DATE) {
      return ofWords(sheet, row, column, kind, parts[3], marks);
    }
    Cell cell = ofNumber(sheet, row, column, Double.parseDouble(parts[3]), marks);
    String[] words = URLDecoder.decode(parts[2], StandardCharsets.UTF_8).split("\t", 3);
    return words.length == 1
        ? cell
        : cell.shownIn(CellFormat.worded(words[0], Integer.parseInt(words[1]), words[2]));
  }

  @Override
  public String toString() {
    return location().inFile() + "=" + text();
  }

  private boolean has(int mark) {
    return (marks & mark) != 0;
  }

  private String plainNumber() {
    return has(TYPED) ? text : Digits.plain(number);
  }

  private String clock() {
    Duration time = duration();
    String minutes = String.format(Locale.ROOT, "%02d:%02d", time.toHours(), time.toMinutesPart());
    return time.toSecondsPart() == 0
        ? minutes
        : String.format(Locale.ROOT, "%s:%02d", minutes, time.toSecondsPart());
  }

  private static String iso(LocalDateTime moment) {
    boolean midnight = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
    return moment.toLocalDate() + (midnight ? "" : " " + moment.toLocalTime());
  }
}
