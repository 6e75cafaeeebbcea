package org.plusminus.importing.air;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.air.Entry;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Value;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** Reads the cells of a datasheet's tables, and notes what is doubtful about them. */
final class Entries {
  /** To a cell or a range, which may be turned, or be all that another formula fills. */
  private static final Pattern LINK =
      Pattern.compile(
          "(?:TRANSPOSE\\(|_xlfn\\.ANCHORARRAY\\()*(?:(?:'[^']*'|[^!()*/+-]*)!)?"
              + "\\$?[A-Z]+\\$?\\d+(?::\\$?[A-Z]+\\$?\\d+)?\\)*");

  private final Numbers numbers;
  private final List<Finding> findings;
  private final Set<String> sheetsWithHiddenCells = new HashSet<>();
  private final Magnitudes magnitudes;

  Entries(Numbers numbers, Magnitudes magnitudes, List<Finding> findings) {
    this.magnitudes = magnitudes;
    this.numbers = numbers;
    this.findings = findings;
  }

  /** A link to an empty cell shows 0. */
  static boolean isLinkedZero(Cell cell) {
    return cell.isFormula() && cell.number().equals(OptionalDouble.of(0));
  }

  /** Whether it has a number, with or without a unit, or one that is only ambiguous. */
  boolean holdsNumber(Cell cell) {
    return Numbers.isNumber(cell) || number(cell).isPresent();
  }

  /** Whether it is no note, but a bound such as "n.d." or a value, be that "about 0.02". */
  boolean isMeantAsValue(Cell cell) {
    if (cell.kind() != Cell.Kind.TEXT) {
      return !cell.isBlank();
    }
    Value value = numbers.read(cell);
    return value.number().isPresent()
        || Bound.isIn(cell)
        || cell.trimmed().matches("\\P{L}{0,3}\\d.{0,12}")
        || cell.trimmed().matches("\\p{L}+\\.? ?[-+−]?\\d+[.,]\\d+( ?\\p{L}{1,2})?")
        || value
            .finding()
            .filter(why -> !why.code().equals(TableFinding.NOT_A_NUMBER.code()))
            .isPresent();
  }

  OptionalDouble number(Cell cell) {
    return numbers.read(cell).number();
  }

  /** The unit that the cell or its format writes, if any. */
  WrittenUnit unitOf(Cell cell) {
    WrittenUnit written = numbers.read(cell).unit();
    return written.isNone() ? cell.shownUnit() : written;
  }

  boolean isPercent(Cell cell) {
    return List.of(numbers.read(cell).unit(), cell.shownUnit()).contains(WrittenUnit.PERCENT);
  }

  /** A humidity or a temperature. */
  Entry plain(Cell cell, WrittenUnit unit) {
    return plain(cell, List.of(), unit);
  }

  /** A formula may well give a blank standard's 0, but a bare link does not. */
  Entry target(Cell cell, List<Cell> alike, WrittenUnit unit) {
    noteIfHidden(cell);
    if (isLinkedZero(cell) && LINK.matcher(cell.formula()).matches()) {
      findings.add(ReadingFinding.FORMULA_GIVES_ZERO.about(cell));
      return Entry.of(null, cell.location());
    }
    return plain(cell, alike, unit);
  }

  /** A value among others of about its size. */
  private Entry plain(Cell cell, List<Cell> alike, WrittenUnit unit) {
    Value read = numbers.read(cell, alike);
    magnitudes.note(read);
    Value value = read.in(unit, WrittenUnit.NONE);
    value.finding().ifPresent(findings::add);

    return Entry.of(
        value.number().isPresent() ? value.number().getAsDouble() : null, cell.location());
  }

  /**
   * A measured value.
   *
   * @param labels its row's condition and its column's heading, which may be struck through
   * @param reason why the file leaves it out; empty if it does not say so
   */
  Entry measured(
      Cell cell,
      List<Cell> repeats,
      WrittenUnit unit,
      Cell target,
      List<Cell> labels,
      String reason) {
    noteIfHidden(cell);
    int before = findings.size();
    Entry entry = plain(cell, repeats, unit);
    if (!reason.isEmpty()) {
      // What is left out with a reason need not be readable.
      findings.subList(before, findings.size()).clear();
      return cell.isBlank() ? entry : entry.excludedFor(reason);
    }
    Optional<Cell> struck =
        Stream.concat(labels.stream(), Stream.of(target, cell))
            .filter(Cell::isStruckThrough)
            .findFirst();
    if (!cell.isBlank() && struck.isPresent()) {
      findings.subList(before, findings.size()).clear();
      return leftOut(
          entry, ReadingFinding.STRUCK_LEFT_OUT, struck.get(), Text.of("reading.reason.struck"));
    }
    if (isLinkedZero(cell) && number(target).orElse(1) != 0) {
      return leftOut(
          entry, ReadingFinding.FORMULA_GIVES_ZERO, cell, Text.of("reading.reason.zero"));
    }
    return entry;
  }

  private void noteIfHidden(Cell cell) {
    if (cell.isHidden() && sheetsWithHiddenCells.add(cell.location().sheet())) {
      findings.add(TableFinding.HIDDEN_CELLS_READ.at(cell.location()));
    }
  }

  private Entry leftOut(Entry entry, ReadingFinding why, Cell cell, Text reason) {
    findings.add(why.about(cell));
    // A reason is stored as words, and the language of the report is not known yet.
    return entry.excludedFor(reason.in(Language.EN) + " / " + reason.in(Language.DE));
  }

  /** Without the blank ones at the end. */
  static List<Entry> trimmed(List<Entry> values, List<Cell> cells) {
    int count = values.size();
    while (count > 0 && cells.get(count - 1).isBlank()) {
      count--;
    }
    return values.subList(0, count);
  }
}
