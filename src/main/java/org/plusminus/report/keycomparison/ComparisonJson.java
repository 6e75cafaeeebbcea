package org.plusminus.report.keycomparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plusminus.keycomparison.Consistency;
import org.plusminus.keycomparison.Difference;
import org.plusminus.keycomparison.Drift;
import org.plusminus.keycomparison.Link;
import org.plusminus.keycomparison.MeasurandResult;
import org.plusminus.keycomparison.Reading;
import org.plusminus.keycomparison.Reference;
import org.plusminus.keycomparison.Result;

/** The command's JSON. Scripts rely on these keys: add to them, and rename none. */
final class ComparisonJson {
  private ComparisonJson() {}

  static Map<String, ?> of(List<Shown> all) {
    return Map.of("measurands", PairViews.onDemand(all.size(), i -> measurand(all.get(i))));
  }

  private static Map<String, ?> measurand(Shown shown) {
    MeasurandResult result = shown.result();
    Reference reference = result.reference();
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("name", result.name());
    json.put("unit", shown.unit());
    json.put("method", reference.method());
    json.put("reference", reference.value());
    json.put("uReference", reference.u());
    result
        .means()
        .ifPresent(
            means -> {
              json.put("chiSquared", means.test().value());
              json.put("dof", means.test().dof());
              json.put("birgeRatio", means.test().birgeRatio());
              json.put("tau", means.tau());
            });
    json.put("laboratories", reference.degrees().stream().map(ComparisonJson::degree).toList());
    json.put("pairs", pairs(result.results()));
    json.put("drift", result.drifts().stream().map(ComparisonJson::drift).toList());
    json.put("tests", result.tests().stream().map(ComparisonJson::test).toList());
    json.put("link", result.link().map(ComparisonJson::link).orElse(null));
    return json;
  }

  private static Map<String, ?> degree(Reference.Degree degree) {
    Map<String, Object> json = laboratory(degree.result().reading(), degree.difference());
    json.put("UWithoutCovariance", degree.withoutCovariance().expanded());
    json.put("agreement", degree.agreement());
    return json;
  }

  private static List<Map<String, ?>> pairs(List<Result> results) {
    List<Map<String, ?>> pairs = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      Result a = results.get(i);
      for (Result b : results.subList(i + 1, results.size())) {
        Map<String, Object> json = object("a", a.laboratory());
        json.put("b", b.laboratory());
        pairs.add(with(json, a.minus(b)));
      }
    }
    return pairs;
  }

  private static Map<String, ?> drift(Drift drift) {
    Map<String, Object> json = object("loop", drift.loop().name());
    json.put("pilotMean", drift.loop().pilotMean());
    drift.change().ifPresent(change -> with(json, change));
    return json;
  }

  private static Map<String, ?> test(Consistency test) {
    Reading first = test.tested().get(0);
    Map<String, Object> json =
        object("subset", first.role().isPilot() ? "pilot" : first.role().id());
    json.put("loop", first.loop());
    json.put("chiSquared", test.test().value());
    json.put("dof", test.test().dof());
    json.put("limit", test.test().limit());
    json.put("consistent", test.test().passes());
    json.put(
        "proposed",
        test.proposals().stream().map(each -> Labels.of(each.reading()).get(0)).toList());
    return json;
  }

  private static Map<String, ?> link(Link link) {
    Map<String, Object> json = object("chiSquared", link.test().value());
    json.put("dof", link.test().dof());
    json.put("consistent", link.test().passes());
    json.put(
        "laboratories",
        link.degrees().stream()
            .map(each -> laboratory(each.reading(), each.difference()))
            .toList());
    return json;
  }

  private static Map<String, Object> laboratory(Reading reading, Difference difference) {
    Map<String, Object> json = with(object("laboratory", reading.laboratory()), difference);
    json.put("excluded", reading.isExcluded());
    return json;
  }

  private static Map<String, Object> with(Map<String, Object> json, Difference difference) {
    json.put("difference", difference.value());
    json.put("U", difference.expanded());
    return json;
  }

  private static Map<String, Object> object(String key, Object value) {
    return new LinkedHashMap<>(Map.of(key, value));
  }
}
