package org.plusminus.importing.table;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a column holds, gathered as its cells stream past, in memory that does not grow. */
final class Entries {
  private static final int MOST_KEPT = 100;

  private final Map<String, Cell> distinct = new LinkedHashMap<>();
  private final Set<Content> contents = EnumSet.noneOf(Content.class);
  private boolean complete = true;
  private int count;

  void add(Cell cell) {
    count++;
    if (distinct.size() == MOST_KEPT && !complete) {
      if (mayHoldNews(cell)) {
        contents.add(Content.of(cell));
      }
    } else if (!distinct.containsKey(cell.trimmed())) {
      complete = distinct.size() < MOST_KEPT;
      if (complete) {
        distinct.put(cell.trimmed(), cell);
      }
      contents.add(Content.of(cell));
    }
  }

  /** One cell for each of the first different entries. */
  List<Cell> distinct() {
    return List.copyOf(distinct.values());
  }

  /** Whether there are no others than the {@link #distinct} ones. */
  boolean isComplete() {
    return complete;
  }

  Set<Content> contents() {
    return contents;
  }

  int count() {
    return count;
  }

  /** Judging a cell takes time, and the thousandth number, date or file name tells nothing new. */
  private boolean mayHoldNews(Cell cell) {
    if (cell.kind() == Cell.Kind.NUMBER || cell.kind() == Cell.Kind.DATE) {
      return false;
    }
    String text = cell.text();
    int letters = 0;
    boolean digit = false;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      letters = Character.isLetter(next) ? letters + 1 : 0;
      digit |= Character.isDigit(next);
      if (next == '<' || next == '>' || next == '≤' || next == '≥') {
        return !contents.contains(Content.BOUND);
      }
      if (next == 'x' && digit && !contents.contains(Content.ALARM)) {
        return true;
      }
      if (letters > 2 && text.indexOf(' ') >= 0 && !contents.contains(Content.ALARM)) {
        return true;
      }
    }
    return !digit;
  }
}
