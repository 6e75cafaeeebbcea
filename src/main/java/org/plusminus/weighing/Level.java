package org.plusminus.weighing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plusminus.stats.DoubleGrubbs;
import org.plusminus.stats.Mandel;
import org.plusminus.stats.Replicates;

/**
 * The consistency of the laboratories at one level (ISO 5725-2, 7.3).
 *
 * @param results of each test that there are enough laboratories for
 */
public record Level(String name, List<Cell> cells, List<Result> results) {
  /** One laboratory at this level, with Mandel's statistics. */
  public record Cell(List<Score> scores, Optional<Statistic> h, Optional<Statistic> k) {
    public String laboratory() {
      return scores.get(0).filter().laboratory();
    }
  }

  /** A test of the one or two most extreme cells. */
  public record Result(Check check, List<Cell> cells, Statistic statistic) {
    public List<String> laboratories() {
      return cells.stream().map(Cell::laboratory).toList();
    }
  }

  /**
   * @param replicates gives the values that a filter adds to its laboratory's cell
   */
  static Level of(String name, List<Score> scores, Function<Score, List<Double>> replicates) {
    List<List<Score>> groups = List.copyOf(Groups.byLaboratory(scores).values());
    List<Replicates> values =
        groups.stream()
            .map(own -> own.stream().map(replicates).flatMap(List::stream).toList())
            .map(own -> new Replicates(0, own))
            .toList();
    List<Replicates> repeated = values.stream().filter(cell -> cell.dof() > 0).toList();
    List<Double> hs = Mandel.h(values.stream().map(Replicates::mean).toList());
    List<Double> ks = Mandel.k(repeated.stream().map(Replicates::variance).toList());
    int n = usualSize(repeated);
    List<Cell> cells = new ArrayList<>();
    int nextK = 0;
    for (int i = 0; i < groups.size(); i++) {
      Statistic h = hs.isEmpty() ? null : Criticals.h(hs.get(i), hs.size());
      boolean hasK = !ks.isEmpty() && values.get(i).dof() > 0;
      Statistic k = hasK ? Criticals.k(ks.get(nextK++), ks.size(), n) : null;
      cells.add(new Cell(groups.get(i), Optional.ofNullable(h), Optional.ofNullable(k)));
    }
    List<Result> results = new ArrayList<>();
    List<Cell> byK = ranked(cells, Cell::k);
    if (!byK.isEmpty()) {
      Cell widest = byK.get(byK.size() - 1);
      double share = Mandel.cochran(widest.k().orElseThrow().value(), byK.size());
      results.add(
          new Result(Check.COCHRAN, List.of(widest), Criticals.cochran(share, byK.size(), n)));
    }
    results.addAll(grubbs(ranked(cells, Cell::h)));
    return new Level(name, List.copyOf(cells), List.copyOf(results));
  }

  /** The test for two is made only where that for one finds no outlier (7.3.4.3). */
  private static List<Result> grubbs(List<Cell> rising) {
    int p = rising.size();
    if (p == 0) {
      return List.of();
    }
    List<Double> hs = rising.stream().map(cell -> cell.h().orElseThrow().value()).toList();
    List<Result> results = new ArrayList<>();
    results.add(
        new Result(
            Check.GRUBBS_HIGH, rising.subList(p - 1, p), Criticals.grubbs(hs.get(p - 1), p)));
    results.add(
        new Result(Check.GRUBBS_LOW, rising.subList(0, 1), Criticals.grubbs(-hs.get(0), p)));
    if (p > 3
        && results.stream()
            .noneMatch(each -> each.statistic().significance() == Significance.OUTLIER)) {
      results.add(
          new Result(
              Check.GRUBBS_TWO_HIGH,
              rising.subList(p - 2, p),
              Criticals.doubleGrubbs(DoubleGrubbs.high(hs), p)));
      results.add(
          new Result(
              Check.GRUBBS_TWO_LOW,
              rising.subList(0, 2),
              Criticals.doubleGrubbs(DoubleGrubbs.low(hs), p)));
    }
    return results;
  }

  private static List<Cell> ranked(List<Cell> cells, Function<Cell, Optional<Statistic>> by) {
    return cells.stream()
        .filter(cell -> by.apply(cell).isPresent())
        .sorted(Comparator.comparingDouble(cell -> by.apply(cell).orElseThrow().value()))
        .toList();
  }

  /** Where the cells differ in size, the critical values are those of the most (7.3.3.3). */
  private static int usualSize(List<Replicates> cells) {
    return Groups.by(cells, cell -> cell.values().size()).entrySet().stream()
        .max(
            Comparator.comparingInt(
                    (Map.Entry<Integer, List<Replicates>> size) -> size.getValue().size())
                .thenComparing(size -> -size.getKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
