package org.plusminus.report.weighing;

import static org.plusminus.report.weighing.Cells.COUNT;
import static org.plusminus.report.weighing.Cells.MASS;
import static org.plusminus.report.weighing.Cells.mg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.stats.Precision;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;
import org.plusminus.weighing.Comparison;
import org.plusminus.weighing.FilterSet;
import org.plusminus.weighing.MethodPerformance;
import org.plusminus.weighing.WeighingSettings;

/** The uncertainty of the weighing method. */
final class MethodViews {
  private MethodViews() {}

  static Section section(Comparison comparison) {
    List<Map.Entry<FilterSet, MethodPerformance>> sets =
        List.copyOf(comparison.performance().entrySet());
    List<Part> parts = new ArrayList<>();
    if (comparison.expandedFromDifferences().isPresent()) {
      parts.add(combined(comparison));
    }
    if (comparison.expanded().isPresent()) {
      parts.add(shares(comparison));
    }
    if (comparison.precision(FilterSet.ALL).isPresent()) {
      parts.add(
          precision("precision", mg("weighing.method.absolute"), MASS, MethodPerformance::absolute)
              .numbers(
                  "expanded",
                  Text.literal("2·sR"),
                  MASS,
                  set -> set.getValue().absolute().map(each -> 2 * each.reproducibility()))
              .note(Text.of("weighing.method.absolute.note"))
              .of(sets));
      parts.add(
          precision(
                  "relative",
                  Text.of("weighing.method.relative"),
                  Digits.decimals(6),
                  MethodPerformance::relative)
              .numbers(
                  "mass",
                  mg("weighing.method.mean-mass"),
                  Digits.decimals(3),
                  set -> set.getValue().meanMass())
              .note(Text.of("weighing.method.relative.note"))
              .of(sets));
    }
    parts.add(
        bySet("from-differences", Text.of("weighing.method.differences"))
            .numbers(
                "filters", Text.of("weighing.method.count"), COUNT, set -> set.getValue().count())
            .numbers(
                "u",
                Text.literal("u").withUnit("mg"),
                MASS,
                set -> set.getValue().fromDifferences())
            .numbers(
                "U",
                Text.literal("U (k = 2)").withUnit("mg"),
                MASS,
                set -> 2 * set.getValue().fromDifferences())
            .note(Text.of("weighing.method.differences.note"))
            .of(sets));
    return Section.of(Text.of("weighing.method.title"), parts);
  }

  private static Part combined(Comparison comparison) {
    return new Listing<Map.Entry<String, Optional<Double>>>(
            "combined", Text.of("weighing.method.combined"))
        .words(Text.of("weighing.method.basis"), row -> Text.of(row.getKey()))
        .numbers("u", Text.literal("u").withUnit("mg"), MASS, row -> row.getValue().map(u -> u / 2))
        .numbers("U", Text.literal("U (k = 2)").withUnit("mg"), MASS, Map.Entry::getValue)
        .note(Text.of("weighing.method.combined.note"))
        .of(
            List.of(
                Map.entry("weighing.method.by-reproducibility", comparison.expanded()),
                Map.entry("weighing.method.by-differences", comparison.expandedFromDifferences())));
  }

  private static Part shares(Comparison comparison) {
    return new Listing<Integer>("shares", Text.of("weighing.method.shares"))
        .numbers(
            "", Text.of("weighing.method.concentration").withUnit("µg/m³"), COUNT, limit -> limit)
        .numbers("mass", mg("weighing.method.collected"), Digits.decimals(3), comparison::collected)
        .numbers("share", Text.literal("U").withUnit("%"), Digits.decimals(1), comparison::share)
        .note(
            Text.of(
                "weighing.method.shares.note", comparison.settings().get(WeighingSettings.VOLUME)))
        .of(Comparison.LIMIT_VALUES);
  }

  private static Listing<Map.Entry<FilterSet, MethodPerformance>> precision(
      String id, Text title, Digits digits, Function<MethodPerformance, Optional<Precision>> of) {
    return bySet(id, title)
        .numbers(
            "sr",
            Text.of("weighing.method.sr"),
            digits,
            set -> of.apply(set.getValue()).map(Precision::repeatability))
        .numbers(
            "sL",
            Text.of("weighing.method.sl"),
            digits,
            set -> of.apply(set.getValue()).map(Precision::betweenLaboratories))
        .numbers(
            "reproducibility",
            Text.of("weighing.method.reproducibility"),
            digits,
            set -> of.apply(set.getValue()).map(Precision::reproducibility));
  }

  private static Listing<Map.Entry<FilterSet, MethodPerformance>> bySet(String id, Text title) {
    return new Listing<Map.Entry<FilterSet, MethodPerformance>>(id, title)
        .words(Text.of("weighing.filters"), Map.Entry::getKey);
  }
}
