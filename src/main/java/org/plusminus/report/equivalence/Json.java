package org.plusminus.report.equivalence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plusminus.equivalence.Assessment;
import org.plusminus.equivalence.BetweenSamplers;
import org.plusminus.equivalence.Check;
import org.plusminus.equivalence.Day;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.FieldData;
import org.plusminus.equivalence.Fit;
import org.plusminus.setting.Settings;
import org.plusminus.stats.OrthogonalLine;
import org.plusminus.text.Digits;

/** The result for scripts. What the data do not give is null. */
final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  private Json() {}

  static Map<String, ?> of(Equivalence result) {
    BetweenSamplers between = result.between();
    double limit = result.limitValue();
    Json candidates =
        new Json()
            .with("all", u(between.all()))
            .with("low", u(between.low()))
            .with("high", u(between.high()));
    return new Json()
        .with("fraction", result.settings().get(EquivalenceSettings.FRACTION))
        .with("limitValue", limit)
        .with("correction", result.chosen().correction())
        .with("betweenReference", u(between.references()))
        .with("betweenCandidate", candidates.members)
        .with("uReference", result.chosen().fits().get(0).uReference())
        .list("regressions", result.chosen().fits(), fit -> of(fit, limit))
        .list("corrections", result.assessments(), assessment -> of(assessment, limit))
        .list(
            "availability",
            result.availability(),
            each -> new Json().with("candidate", each.candidate()).with("percent", each.percent()))
        .list(
            "outliers",
            result.data().outliers().flagged(),
            each -> of(each.day()).with("G", each.statistic()))
        .list(
            "discarded",
            discarded(result.data()),
            day -> of(day).with("reason", result.data().whyDiscarded(day).orElseThrow()))
        .list("checks", result.checks(), check -> of(check, result.settings()))
        .with("verdict", result.verdict())
        .with("reasons", result.reasons().stream().map(Check::reason).toList())
        .members;
  }

  private static Json of(Fit fit, double limit) {
    OrthogonalLine line = fit.line();
    return new Json()
        .with("dataset", fit.dataset().name())
        .with("kind", fit.dataset().kind().name().toLowerCase(Locale.ROOT))
        .with("candidate", fit.candidate())
        .with("n", line.n())
        .with("slope", line.slope())
        .with("uSlope", line.uSlope())
        .with("intercept", line.intercept())
        .with("uIntercept", line.uIntercept())
        .with("random", fit.random())
        .with("bias", fit.biasAt(limit))
        .with("u", fit.uncertaintyAt(limit))
        .with("W", fit.expandedAt(limit));
  }

  private static Json of(Assessment assessment, double limit) {
    return new Json()
        .with("correction", assessment.correction())
        .with("slope", assessment.calibration().slope())
        .with("intercept", assessment.calibration().intercept())
        .with("W", assessment.worstAt(limit).expandedAt(limit));
  }

  private static Json of(Check check, Settings settings) {
    return new Json()
        .with("id", check.requirement())
        .with("status", check.status())
        .with("figure", check.figure().map(Digits.Figure::value).orElse(null))
        .with("clause", check.requirement().clause())
        .with("decides", check.requirement().decides(settings));
  }

  private static Json of(Day day) {
    return new Json()
        .with("date", day.date() == null ? null : day.date().toString())
        .with("row", day.source().row());
  }

  private static List<Day> discarded(FieldData data) {
    return data.campaigns().stream()
        .flatMap(campaign -> campaign.days().stream())
        .filter(day -> data.whyDiscarded(day).isPresent())
        .toList();
  }

  private static @Nullable Double u(Optional<BetweenSamplers.Spread> spread) {
    return spread.map(BetweenSamplers.Spread::u).orElse(null);
  }

  private Json with(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  private <T> Json list(String key, List<T> items, Function<T, Json> member) {
    return with(key, items.stream().map(item -> member.apply(item).members).toList());
  }
}
