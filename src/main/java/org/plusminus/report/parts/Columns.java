package org.plusminus.report.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plusminus.text.Language;

/**
 * The columns of a sheet. The block with the most columns sets them, filling the width of an A4
 * page; the other blocks join neighbouring columns where they need more room.
 */
final class Columns {
  private static final double UPRIGHT_PAGE = 96;
  private static final double SIDEWAYS_PAGE = 144;

  /** How much wider than a page a sheet may be, and still be legible when shrunk to fit. */
  private static final double SHRINKAGE = 1.2;

  /** How much more than that its text may ask for, and still wrap well. */
  private static final double WRAPPING = 1.12;

  /** Joined cells get in the way of sorting and copying, so a long table has none. */
  private static final int LONG_TABLE = 60;

  private final double[] widths;
  private final IdentityHashMap<Block.Rows, int[]> edges = new IdentityHashMap<>();
  private final double page;

  Columns(Sheet sheet, Language language) {
    List<Block.Rows> blocks =
        sheet.blocks().stream()
            .filter(Block.Rows.class::isInstance)
            .map(Block.Rows.class::cast)
            .sorted(Comparator.comparingInt(block -> -block.width()))
            .toList();
    IdentityHashMap<Block.Rows, List<ColumnNeed>> needs = needs(blocks, language);
    List<ColumnNeed> main = new ArrayList<>();
    for (Block.Rows block : blocks) {
      if (block.width() == blocks.get(0).width() || isLong(block)) {
        include(main, Objects.requireNonNull(needs.get(block)));
      }
    }
    if (main.isEmpty()) {
      main.addAll(Collections.nCopies(2, new ColumnNeed(1, 1)));
    }
    double least = main.stream().mapToDouble(ColumnNeed::least).sum();
    double natural = main.stream().mapToDouble(ColumnNeed::natural).sum();
    boolean upright =
        sheet.isSentAlone()
            ? least <= UPRIGHT_PAGE * SHRINKAGE * WRAPPING
            : least <= UPRIGHT_PAGE * SHRINKAGE && natural <= UPRIGHT_PAGE * SHRINKAGE * WRAPPING;
    page = upright || sheet.isOnePage() ? UPRIGHT_PAGE : SIDEWAYS_PAGE;
    widths = fill(main, page);
    for (Block.Rows block : blocks) {
      edges.put(block, place(block, Objects.requireNonNull(needs.get(block))));
    }
  }

  int count() {
    return widths.length;
  }

  double width(int from, int to) {
    return Arrays.stream(widths, from, to).sum();
  }

  /** Where each of the block's columns begins, and where the last one ends. */
  int[] edges(Block.Rows block) {
    return Objects.requireNonNull(edges.get(block));
  }

  boolean isSideways() {
    return page == SIDEWAYS_PAGE;
  }

  int pagesAcross() {
    return (int) Math.ceil(width(0, count()) / (page * SHRINKAGE * SHRINKAGE));
  }

  /** The factor by which printing shrinks the sheet. */
  double scale() {
    return Math.min(1, page * pagesAcross() / width(0, count()));
  }

  /** How many columns text and charts span: all that are on the first page. */
  int acrossPage() {
    return pagesAcross() == 1 ? count() : nearestEdge(page, count());
  }

  /** The edge from 1 to {@code last} that lies closest to this distance from the left. */
  int nearestEdge(double distance, int last) {
    return IntStream.rangeClosed(1, last)
        .boxed()
        .min(Comparator.comparingDouble(edge -> Math.abs(width(0, edge) - distance)))
        .orElse(1);
  }

  /** Blocks with the same kinds of columns share their needs, so that they line up. */
  private static IdentityHashMap<Block.Rows, List<ColumnNeed>> needs(
      List<Block.Rows> blocks, Language language) {
    IdentityHashMap<Block.Rows, List<ColumnNeed>> needs = new IdentityHashMap<>();
    Map<Object, List<ColumnNeed>> byShape = new HashMap<>();
    for (Block.Rows block : blocks) {
      Object shape =
          List.of(
              block.width(),
              block.columns().stream().map(column -> column.digits() == null).toList());
      List<ColumnNeed> shared = byShape.computeIfAbsent(shape, unused -> new ArrayList<>());
      include(shared, ColumnNeed.of(block, language));
      needs.put(block, shared);
    }
    return needs;
  }

  private static void include(List<ColumnNeed> all, List<ColumnNeed> more) {
    for (int i = 0; i < more.size(); i++) {
      if (i < all.size()) {
        all.set(i, all.get(i).and(more.get(i)));
      } else {
        all.add(more.get(i));
      }
    }
  }

  private static boolean isLong(Block.Rows block) {
    return block.isTable() && block.rows().size() > LONG_TABLE;
  }

  private static double[] fill(List<ColumnNeed> needs, double page) {
    double least = needs.stream().mapToDouble(ColumnNeed::least).sum();
    double natural = needs.stream().mapToDouble(ColumnNeed::natural).sum();
    double spare = Math.max(0, page - natural) / needs.size();
    // Wrapped text is worth a slightly smaller print.
    double room = Math.max(page, Math.min(least * 1.12, page * SHRINKAGE));
    double granted = natural <= room ? 1 : Math.max(0, (room - least) / (natural - least + 1e-9));
    return needs.stream()
        .mapToDouble(need -> need.least() + granted * (need.natural() - need.least()) + spare)
        .toArray();
  }

  private int[] place(Block.Rows block, List<ColumnNeed> needs) {
    int[] placed =
        isLong(block) || needs.size() == count()
            ? IntStream.rangeClosed(0, needs.size()).toArray()
            : bestEdges(needs);
    for (int i = 0; i < needs.size(); i++) {
      widths[placed[i]] += Math.max(0, needs.get(i).least() - width(placed[i], placed[i + 1]));
    }
    return placed;
  }

  /** Dynamic programming over where each column ends, for the least misfit. */
  private int[] bestEdges(List<ColumnNeed> needs) {
    int columns = needs.size();
    int available = Math.max(columns, acrossPage());
    double[][] misfit = new double[columns + 1][available + 1];
    int[][] start = new int[columns + 1][available + 1];
    Arrays.stream(misfit).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    misfit[0][0] = 0;
    for (int column = 1; column <= columns; column++) {
      for (int end = column; end <= available; end++) {
        for (int from = column - 1; from < end; from++) {
          double total = misfit[column - 1][from] + misfit(needs.get(column - 1), width(from, end));
          if (total < misfit[column][end]) {
            misfit[column][end] = total;
            start[column][end] = from;
          }
        }
      }
    }
    int[] best = new int[columns + 1];
    best[columns] = available;
    for (int column = columns; column > 0; column--) {
      best[column - 1] = start[column][best[column]];
    }
    return best;
  }

  private static double misfit(ColumnNeed need, double width) {
    double lack = Math.max(0, need.natural() - width) + 5 * Math.max(0, need.least() - width);
    double surplus = Math.max(0, width - need.natural());
    return lack * lack + 0.01 * surplus * surplus;
  }
}
