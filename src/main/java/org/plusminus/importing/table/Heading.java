package org.plusminus.importing.table;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.finding.Finding;

/**
 * A column's heading or a row's label, split into its name and its unit.
 *
 * @param whole the {@link Words#key key} of all of it
 * @param name the key of what is left without the unit or a remark in brackets
 * @param remark what stands in brackets, or the unit after "in", a slash, a comma or a space
 */
public record Heading(Cell cell, String whole, String name, String remark) {
  private static final Pattern BRACKETS = Pattern.compile("\\[([^]]*)]|\\(([^)]*)\\)");
  private static final Pattern SEPARATOR = Pattern.compile("\\s+in\\s+|\\s*[/,_]\\s*|\\s+");
  private static final Pattern COVERAGE_FACTOR = Pattern.compile("[,; ]+(k ?= ?\\d[\\d.,]*)$");
  private static final Set<String> NO_UNIT = Words.keys("|1|optional");
  private static final int LONGEST = 120;

  public static Heading of(Cell cell) {
    String text = cell.trimmed().replace('\u00a0', ' ');
    if (cell.kind() != Cell.Kind.TEXT || text.length() > LONGEST) {
      return new Heading(cell, "", "", "");
    }
    text = text.endsWith(":") ? text.substring(0, text.length() - 1) : text;
    String whole = Words.key(text);
    text = COVERAGE_FACTOR.matcher(text).replaceFirst("($1)");
    String remark = "";
    for (Matcher brackets = BRACKETS.matcher(text); brackets.find(); ) {
      String inside = Words.trim(brackets.group(brackets.group(1) == null ? 2 : 1));
      remark = WrittenUnit.parse(remark).isPresent() ? remark : inside.replaceFirst("^in ", "");
    }
    String name = BRACKETS.matcher(text).replaceAll("");
    for (Matcher gap = SEPARATOR.matcher(name); gap.find(); ) {
      String tail = name.substring(gap.end());
      if (gap.start() > 0 && WrittenUnit.parse(tail).isPresent()) {
        return new Heading(cell, whole, Words.key(name.substring(0, gap.start())), tail);
      }
    }
    return new Heading(
        cell, whole, Words.key(name), NO_UNIT.contains(Words.key(remark)) ? "" : remark);
  }

  /** Whether a cell holds nothing but a unit, as in a row of units below the headings. */
  public static boolean isUnit(Cell cell) {
    String text = cell.trimmed();
    return WrittenUnit.parse(text).isPresent() || (text.startsWith("[") && text.endsWith("]"));
  }

  public boolean isOneOf(Set<String> keys) {
    return !whole.isEmpty() && (keys.contains(whole) || keys.contains(name));
  }

  /** {@link WrittenUnit#NONE} unless the remark is a known unit. */
  public WrittenUnit unit() {
    return WrittenUnit.parse(remark).orElse(WrittenUnit.NONE);
  }

  /** This heading with the unit that a cell below or beside it gives. */
  public Heading withUnitFrom(Cell other) {
    String unit = other.trimmed().replaceAll("^[\\[(]|[])]$", "");
    return Words.key(unit).isEmpty() || !unit().isNone()
        ? this
        : new Heading(cell, whole, name, unit);
  }

  /** The finding that numbers under this heading cannot be had in that unit, if it is so. */
  public Optional<Finding> clashWith(WrittenUnit wanted) {
    if (wanted.isNone() || remark.isEmpty() || unit().convertsTo(wanted)) {
      return Optional.empty();
    }
    if (Words.key(remark).equals(Words.key(wanted.symbol()))) {
      return Optional.empty();
    }
    // Round brackets also hold remarks such as "(mean)".
    boolean meantAsUnit = !unit().isNone() || cell.text().contains("[") || remark.contains("/");
    TableFinding kind = meantAsUnit ? TableFinding.UNIT_WRONG : TableFinding.UNIT_NOT_UNDERSTOOD;
    return Optional.of(kind.at(cell.location(), remark, wanted.symbol()));
  }
}
