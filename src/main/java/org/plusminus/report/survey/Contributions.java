package org.plusminus.report.survey;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.AirResult;
import org.plusminus.air.Calculator;
import org.plusminus.air.Influence;
import org.plusminus.air.survey.Sharing;
import org.plusminus.air.survey.SurveyEvaluation;
import org.plusminus.air.survey.SurveyResult;
import org.plusminus.air.survey.Total;
import org.plusminus.gum.Correlation;
import org.plusminus.present.Table;
import org.plusminus.report.parts.Sheet;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** Each result's budget in one row, from which a reviewer can work out the U of every average. */
final class Contributions {
  private Contributions() {}

  static Sheet of(SurveyEvaluation survey) {
    IdentityHashMap<SurveyResult, Double> weights = new IdentityHashMap<>();
    for (Total average : survey.averages()) {
      average.members().forEach(member -> weights.put(member.source(), average.weightOf(member)));
    }
    Sheet sheet =
        Sheet.titled(Text.of("survey.contributions")).note(Text.of("survey.contributions.note"));
    for (String analyte : survey.batches().keySet()) {
      List<SurveyResult> results =
          survey.results().stream()
              .filter(each -> each.analyte().equals(analyte) && each.result().isPresent())
              .toList();
      if (!results.isEmpty()) {
        sheet.table(table(analyte, results, weights));
      }
    }
    return sheet;
  }

  private static Table table(
      String analyte, List<SurveyResult> results, IdentityHashMap<SurveyResult, Double> weights) {
    Map<String, Sharing> inputs = new LinkedHashMap<>();
    Set<Correlation> pairs = new LinkedHashSet<>();
    for (SurveyResult each : results) {
      AirResult stated = stated(each);
      Calculator calculator = stated.calculator();
      calculator.equation().terms().stream()
          .filter(term -> term.stage() != null)
          .forEach(term -> inputs.put(term.name(), Sharing.of(term, calculator)));
      pairs.addAll(stated.budget().model().correlations());
    }
    Table.Builder table =
        Table.titled(Text.literal(analyte))
            .words(Text.of("views.sample"))
            .words(Text.of("survey.group"))
            .numbers(Text.of("survey.weight"), SurveyViews.FIGURE)
            .numbers(Text.literal("β"), SurveyViews.FIGURE);
    inputs
        .keySet()
        .forEach(
            name -> table.numbers(Text.literal(name.replace('_', ' ')), Digits.significant(2)));
    for (SurveyResult each : results) {
      List<@Nullable Object> cells =
          new ArrayList<>(List.of(each.sample(), each.row().sureGroup()));
      cells.add(weights.get(each));
      cells.add(stated(each).beta());
      Map<String, Double> own = contributions(stated(each));
      inputs.keySet().forEach(name -> cells.add(own.get(name)));
      table.row(cells.toArray());
    }
    return table.note(legend(inputs, pairs)).build();
  }

  private static Map<String, Double> contributions(AirResult result) {
    return result.influences().stream()
        .filter(each -> !each.isCovariance())
        .collect(
            Collectors.toMap(Influence::name, each -> each.sensitivity() * each.uncertainty()));
  }

  private static Text legend(Map<String, Sharing> inputs, Set<Correlation> pairs) {
    Stream<Text> shared =
        Stream.of(Sharing.values())
            .filter(inputs::containsValue)
            .map(
                sharing ->
                    Text.of(
                        "survey.contributions.same",
                        sharing,
                        inputs.keySet().stream()
                            .filter(name -> inputs.get(name) == sharing)
                            .toList()));
    Stream<Text> correlated =
        pairs.stream()
            .filter(pair -> pair.coefficient() != 0)
            .map(
                pair ->
                    Text.of(
                        "survey.contributions.correlation",
                        pair.first(),
                        pair.second(),
                        pair.coefficient()));
    return Stream.concat(shared, correlated).reduce(Text::then).orElse(Text.EMPTY);
  }

  private static AirResult stated(SurveyResult result) {
    return result.result().orElseThrow().stated();
  }
}
