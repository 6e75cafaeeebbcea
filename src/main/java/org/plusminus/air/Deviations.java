package org.plusminus.air;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.gum.Distribution;
import org.plusminus.stats.Replicates;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * How far control standards lay from their target values, or pumps from their mean flow. The root
 * mean square about zero holds a bias as well as the scatter, and costs no degree of freedom.
 *
 * @param fractions one for each value in use
 */
@Internal
public record Deviations(Location place, List<Double> fractions) implements Evidence.Figure {
  /** A value further than this from its target is more likely a slip, or in another unit. */
  private static final double FAR = 0.3;

  /** (found − target)/target, or for a pump (q₂ − q₁)/(q₁ + q₂). */
  public static double fraction(DataTable table, double target, double value) {
    return (value - target) / (table == DataTable.PUMPS ? target + value : target);
  }

  static Optional<Deviations> of(Datasheet datasheet, DataTable table, List<Finding> findings) {
    List<Level> rows = datasheet.current().rows(table);
    List<Double> fractions = new ArrayList<>();
    List<Finding> found = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Level row = rows.get(i);
      boolean unfinished =
          table == DataTable.PUMPS
              && row.target().isUsed()
              && row.value(0).value() == null
              && !row.value(0).isExcluded();
      if (unfinished || (row.hasUsedValues() && !row.target().isUsed())) {
        found.add(
            EvidenceFinding.EVIDENCE_ROW_INCOMPLETE.at(
                row.target().where(),
                table,
                i + 1,
                unfinished ? table.valueHeading(0) : table.targetHeading()));
        continue;
      }
      for (Entry value : row.values().stream().filter(Entry::isUsed).toList()) {
        double target = row.target().number();
        double fraction = fraction(table, target, value.number());
        Entry divisor = table == DataTable.PUMPS && value.number() <= 0 ? value : row.target();
        if (divisor.number() <= 0
            || !Double.isFinite(Regression.MOST_VALUES * fraction * fraction)) {
          found.add(
              EvidenceFinding.EVIDENCE_NOT_POSITIVE.at(
                  divisor.where(), table, i + 1, divisor.number()));
        } else if (Math.abs(value.number() - target) > FAR * target) {
          found.add(
              EvidenceFinding.EVIDENCE_VALUE_FAR.at(
                  value.where(), table, i + 1, value.number(), target));
        }
        fractions.add(fraction);
      }
    }
    findings.addAll(firstOfEachKind(found, table));
    if (fractions.isEmpty() || Finding.anyError(found)) {
      return Optional.empty();
    }
    Deviations deviations = new Deviations(datasheet.placeOf(table), List.copyOf(fractions));
    if (deviations.uncertainty() == 0) {
      findings.add(
          EvidenceFinding.EVIDENCE_WITHOUT_SCATTER.at(
              deviations.place, table, Evidence.inputOf(table)));
      return Optional.empty();
    }
    return Optional.of(deviations);
  }

  /** A column in the wrong unit would else draw a finding for each of its values. */
  private static List<Finding> firstOfEachKind(List<Finding> found, DataTable table) {
    return found.stream()
        .distinct()
        .collect(Collectors.groupingBy(Finding::code, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            same ->
                same.size() == 1
                    ? same.get(0)
                    : same.get(0)
                        .withCure(Text.of("evidence.more-like-it", table, same.size() - 1)))
        .toList();
  }

  @Override
  public int count() {
    return fractions.size();
  }

  public double mean() {
    return new Replicates(0, fractions).mean();
  }

  @Override
  public double uncertainty() {
    return Math.sqrt(fractions.stream().mapToDouble(each -> each * each).sum() / count());
  }

  @Override
  public Distribution distribution() {
    return Distribution.NORMAL;
  }

  @Override
  public double dof() {
    return count();
  }
}
