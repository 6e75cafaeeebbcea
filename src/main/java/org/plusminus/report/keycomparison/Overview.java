package org.plusminus.report.keycomparison;

import static org.plusminus.report.keycomparison.ResultsTable.MEASURAND;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plusminus.keycomparison.ComparisonSettings;
import org.plusminus.keycomparison.Difference;
import org.plusminus.keycomparison.Reference;
import org.plusminus.keycomparison.ReferenceMethod;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.report.study.Headline;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** The headlines and the summary of all measurands. */
final class Overview {
  /** More series than this cannot be told apart by their markers. */
  private static final int MOST_SERIES = 6;

  private static final int MOST_NAMES = 3;

  private Overview() {}

  static List<Headline> headlines(List<Shown> all) {
    Shown first = all.get(0);
    Reference reference = first.result().reference();
    List<Headline> headlines = new ArrayList<>();
    if (all.size() == 1) {
      Digits digits = first.digitsOf(reference);
      Text label =
          first.result().drifts().isEmpty()
              ? ComparisonSettings.REFERENCE.label()
              : Text.of("comparison.headline.from-pilot");
      headlines.add(Headline.figure("reference", label, reference.value(), digits, first.unit()));
      headlines.add(
          Headline.figure(
              "uReference", ResultsTable.U.label(), reference.u(), digits, first.unit()));
    }
    int results = all.stream().mapToInt(each -> each.result().results().size()).sum();
    int discrepant = all.stream().mapToInt(each -> discrepant(each).size()).sum();
    headlines.add(
        Headline.verdict(
            "discrepant",
            Text.of("comparison.headline.discrepant"),
            Text.of("comparison.headline.count", discrepant, results),
            discrepant + "/" + results,
            discrepant == 0 ? Table.Mark.GOOD : Table.Mark.WARNING));
    ReferenceMethod method = reference.method();
    headlines.add(
        Headline.verdict(
            "method",
            Text.of("comparison.methods.method"),
            method.label(),
            method.id(),
            Table.Mark.NONE));
    return headlines;
  }

  static List<Part> summary(List<Shown> all) {
    boolean piloted = all.stream().anyMatch(each -> !each.result().drifts().isEmpty());
    Part table =
        new Listing<Shown>("references", Text.of("comparison.summary"))
            .sparse()
            .words(MEASURAND.label(), each -> each.result().name())
            .numbers(
                "n",
                Text.of("comparison.summary.results"),
                Shown.COUNT,
                each -> each.result().results().size())
            .numbers(
                "reference",
                ComparisonSettings.REFERENCE.label(),
                Digits.AS_GIVEN,
                each -> figure(each, each.result().reference().value()))
            .numbers(
                "u",
                Text.of("comparison.u"),
                Digits.AS_GIVEN,
                each -> figure(each, each.result().reference().u()))
            .words(ResultsTable.UNIT.label(), Shown::unit)
            .verdicts(
                "discrepant",
                Text.of("comparison.summary.discrepant"),
                each -> firstOf(discrepant(each)))
            .verdicts("fit", Text.of("comparison.section.link"), Overview::link)
            .note(piloted ? Text.of("comparison.summary.note") : Text.EMPTY)
            .of(all);
    return List.of(table, all.size() == 1 ? DegreeViews.chart(all.get(0)) : chart(all));
  }

  private static Digits.Figure figure(Shown shown, double value) {
    return shown.digitsOf(shown.result().reference()).of(value);
  }

  private static List<String> discrepant(Shown shown) {
    return shown.result().reference().discrepant().stream()
        .map(degree -> degree.result().laboratory())
        .toList();
  }

  private static Text firstOf(List<String> names) {
    if (names.size() > MOST_NAMES) {
      return Text.of(
          "comparison.summary.more", names.subList(0, MOST_NAMES), names.size() - MOST_NAMES);
    }
    return names.isEmpty() ? Text.of("comparison.summary.none") : Text.literal(names);
  }

  private static Table.@Nullable Cell link(Shown shown) {
    return shown
        .result()
        .link()
        .map(
            link ->
                Table.marked(
                    Text.of(
                        link.test().passes()
                            ? "comparison.summary.link"
                            : "comparison.summary.link-fails",
                        Shown.RATIO.of(link.test().value()),
                        link.test().dof()),
                    link.test().passes() ? Table.Mark.NONE : Table.Mark.BAD))
        .orElse(null);
  }

  /** Every result of every measurand, as a multiple of the U that decides on it. */
  private static Part chart(List<Shown> all) {
    Map<String, Integer> places = new LinkedHashMap<>();
    List<Plot.Series> series = new ArrayList<>();
    for (Shown shown : all) {
      List<Plot.Point> points = new ArrayList<>();
      for (Reference.Degree degree : shown.result().reference().degrees()) {
        String name = degree.result().laboratory();
        places.putIfAbsent(name, places.size());
        Difference deciding = shown.result().reference().deciding(degree);
        double ratio = deciding.u() > 0 ? deciding.value() / deciding.expanded() : 0;
        points.add(
            new Plot.Point(
                places.getOrDefault(name, 0),
                ratio,
                0,
                shown.title(shown.statement(name, deciding))));
      }
      series.add(new Plot.Series(Text.literal(shown.result().name()), Plot.Style.POINTS, points));
    }
    if (series.size() > MOST_SERIES) {
      List<Plot.Point> merged = series.stream().flatMap(each -> each.points().stream()).toList();
      series = new ArrayList<>(List.of(new Plot.Series(Text.EMPTY, Plot.Style.POINTS, merged)));
    }
    double end = places.size() - 0.5;
    series.add(Plot.Series.level(Text.literal("|d| = U"), Plot.Style.LIMIT, 1, -0.5, end));
    series.add(Plot.Series.level(Text.EMPTY, Plot.Style.LIMIT, -1, -0.5, end));
    boolean median = all.get(0).result().reference().method() == ReferenceMethod.MEDIAN;
    return new Part.Chart(
        new Plot(
            Text.of("comparison.summary.plot"),
            Plot.Axis.categories(Text.EMPTY, places.keySet().stream().map(Text::literal).toList()),
            Plot.Axis.linear(
                median ? Text.of("comparison.axis.ratio-without") : Text.literal("d / U")),
            series));
  }
}
