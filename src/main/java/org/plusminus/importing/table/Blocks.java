package org.plusminus.importing.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;

/**
 * The parts of a table that has one for each compound. A part starts with titles, and then repeats
 * the headings; or the headings come once, and each part starts with a word alone in its row.
 */
final class Blocks {
  private static final Pattern PAGE =
      Pattern.compile("(?i)(page|seite|p\\.|s\\.) ?\\d+( ?(of|von|/) ?\\d+)?");
  private static final Pattern COMPOUND =
      Pattern.compile(
          "(?i)compound|analyt|element|stoff|\\p{L}{3}(ene|ane|ol|one|yde?|ate|ium)\\b");
  private static final int MOST_TITLE_ROWS = 20;
  private static final int MOST_KEYS = 5000;
  private static final int MOST_NAMED = 40;

  /**
   * @param titles the rows above its headings
   */
  private record Block(int firstRow, List<Row> titles) {
    List<Cell> words() {
      return titles.stream().flatMap(title -> title.cells().stream()).toList();
    }
  }

  private final Header header;
  private final List<Integer> keyColumns;
  private final List<Row> firstTitles = new ArrayList<>();
  private final Deque<Row> recent = new ArrayDeque<>();
  private final List<Block> headed = new ArrayList<>();
  private final List<Block> sections = new ArrayList<>();
  private final Map<String, Integer> keys = new HashMap<>();
  private final List<Block> blocks;
  private final Set<String> common;
  private final BitSet titleRows = new BitSet();
  private boolean rowsRepeat;
  private int lastRow;

  Blocks(Header header) {
    this.header = header;
    keyColumns = header.keyColumns();
    header.sheet().visit(this::look);
    // A word alone in its row may also be a sample that lacks its value.
    boolean sectioned =
        headed.size() < 2
            && !sections.isEmpty()
            && sections.get(0).firstRow == header.firstRows().get(0).index();
    blocks = sectioned && rowsRepeat ? sections : headed;
    common = common();
    blocks.forEach(block -> block.titles.forEach(row -> titleRows.set(row.index())));
  }

  /** Empty unless there are parts that their titles tell apart. */
  List<String> titles() {
    List<String> titles = blocks.stream().map(this::title).distinct().toList();
    return titles.size() > 1 ? titles : List.of();
  }

  /**
   * The rows of the parts that have this title, without the title rows.
   *
   * @throws RefusedException if none has
   */
  IntPredicate rowsOf(String title) {
    if (blocks.isEmpty() && title.equals(ImportLayout.ALL_BLOCKS)) {
      return row -> true;
    }
    BitSet rows = new BitSet();
    for (int i = 0; i < blocks.size(); i++) {
      if (isTitled(blocks.get(i), title)) {
        rows.set(
            blocks.get(i).firstRow,
            i + 1 < blocks.size() ? blocks.get(i + 1).firstRow : lastRow + 1);
      }
    }
    if (rows.isEmpty()) {
      List<String> known = blocks.stream().map(this::title).distinct().toList();
      throw new RefusedException(
          LayoutFinding.BLOCK_UNKNOWN.at(header.location(), title, Words.few(known, MOST_NAMED)));
    }
    rows.andNot(titleRows);
    return rows::get;
  }

  /** The title rows of the parts that have this title. */
  List<Row> titleRowsOf(String title) {
    return blocks.stream()
        .filter(block -> isTitled(block, title))
        .flatMap(block -> block.titles.stream())
        .toList();
  }

  /**
   * If no part was chosen: an error where the same rows come for each compound, and else a warning,
   * since the titles may be no more than days.
   */
  Optional<Finding> undecided() {
    LayoutFinding kind =
        (rowsRepeat && mayBeCompounds()) || !header.isComplete()
            ? LayoutFinding.BLOCKS_AMBIGUOUS
            : LayoutFinding.BLOCKS_JOINED;
    return titles().isEmpty()
        ? Optional.empty()
        : Optional.of(kind.at(header.location(), Words.few(titles(), MOST_NAMED)));
  }

  /** An instrument's export needs its columns assigned, or has titles of several cells. */
  private boolean mayBeCompounds() {
    return !header.said().roles().isEmpty()
        || headed.size() < 2
        || firstTitles.stream().anyMatch(row -> row.cells().size() > 1 || row.cell(0).isBlank())
        || titles().stream().anyMatch(title -> COMPOUND.matcher(title).find());
  }

  private boolean look(Row row) {
    lastRow = row.index();
    HeadingRows headings = header.rows();
    if (row.index() < headings.names().index()) {
      firstTitles.add(row);
    } else if (row.saysTheSameAs(headings.names())) {
      headed.add(headed.isEmpty() ? block(row, firstTitles) : block(row, titlesBefore()));
      recent.clear();
    } else if (row.index() > headings.lastRow() && !headings.isRepeatedBy(row)) {
      recent.addFirst(row);
      if (recent.size() > MOST_TITLE_ROWS) {
        recent.removeLast();
      }
      if (isWordAlone(row)) {
        sections.add(block(row, List.of(row)));
      } else if (!isTitle(row) && !RowSorter.isLabelOfStatistics(row.cells().get(0))) {
        noteKey(row);
      }
    }
    return true;
  }

  private void noteKey(Row row) {
    String key =
        keyColumns.stream().map(index -> row.cell(index).trimmed()).collect(Collectors.joining());
    int part = headed.size() + sections.size();
    if (keyColumns.isEmpty()) {
      rowsRepeat = true;
    } else if (!key.isEmpty()) {
      Integer earlier = keys.size() < MOST_KEYS ? keys.putIfAbsent(key, part) : keys.get(key);
      rowsRepeat |= earlier != null && earlier != part;
    }
  }

  private List<Row> titlesBefore() {
    List<Row> titles = new ArrayList<>();
    recent.stream()
        .limit(firstTitles.size())
        .takeWhile(this::isTitle)
        .forEach(row -> titles.add(0, row));
    return titles;
  }

  /** Like a row above the first headings, such as "Name, Toluene" after "Name, Benzene". */
  private boolean isTitle(Row row) {
    String first = row.cells().get(0).text();
    return isWordAlone(row)
        || firstTitles.stream().anyMatch(title -> title.cells().get(0).text().equals(first));
  }

  private static boolean isWordAlone(Row row) {
    return row.cells().size() == 1 && Content.of(row.cells().get(0)).isWording();
  }

  private static Block block(Row row, List<Row> titles) {
    return new Block(titles.isEmpty() ? row.index() : titles.get(0).index(), List.copyOf(titles));
  }

  /** Its last words that not every part has. */
  private String title(Block block) {
    List<Cell> own =
        block.words().stream()
            .filter(cell -> Content.of(cell).isWording() && !PAGE.matcher(cell.trimmed()).matches())
            .toList();
    return own.stream()
        .filter(cell -> !common.contains(cell.text()))
        .map(Words::quote)
        .reduce((earlier, later) -> later)
        .orElse("");
  }

  /** The words that every part with titles has, if there are several parts. */
  private Set<String> common() {
    return blocks.stream()
        .filter(block -> blocks.size() > 1 && !block.titles.isEmpty())
        .map(block -> block.words().stream().map(Cell::text).collect(Collectors.toSet()))
        .reduce((all, next) -> all.stream().filter(next::contains).collect(Collectors.toSet()))
        .orElse(Set.of());
  }

  /** "Benzene" is also the part titled "Compound 1: Benzene", but not "Ethylbenzene". */
  private boolean isTitled(Block block, String title) {
    return title.equals(ImportLayout.ALL_BLOCKS)
        || title(block).equalsIgnoreCase(title)
        || block.words().stream()
            .map(cell -> Words.oneLine(cell.text()))
            .anyMatch(
                text ->
                    text.equalsIgnoreCase(title)
                        || text.substring(text.lastIndexOf(':') + 1)
                            .strip()
                            .equalsIgnoreCase(title));
  }
}
