package org.plusminus.air.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Settings;

/** The shift averages and mixture indices of all groups. */
final class Totals {
  private final List<Total> averages = new ArrayList<>();
  private final List<Total> indices = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  /**
   * @param measured the analytes that have both a method and samples
   * @throws RefusedException if the index is to have an analyte that has no method or no limit
   */
  Totals(
      List<SurveyResult> results,
      List<Method> methods,
      Set<String> measured,
      SurveySamples samples,
      Settings settings) {
    List<Method> used =
        methods.stream().filter(method -> measured.contains(method.analyte())).toList();
    Set<String> chosen = chosen(methods, settings);
    // An analyte that only a column's heading hints at is lacking in every group.
    List<String> hinted =
        samples.findings().stream()
            .filter(SurveyFinding.COLUMN_MAY_BE_ANALYTE::is)
            .map(each -> each.subject().toString())
            .toList();
    for (Group group : groups(results, settings)) {
      Set<String> analytes = group.analytes();
      List<Total> own =
          used.stream()
              .filter(method -> analytes.contains(method.analyte()))
              .map(group::average)
              .toList();
      averages.addAll(own);
      analytes.addAll(hinted);
      (chosen.isEmpty() ? group.index(own, analytes, measured) : group.index(own, chosen, chosen))
          .ifPresent(indices::add);
    }
    used.stream()
        .filter(method -> method.limit().isEmpty())
        .forEach(method -> findings.add(SurveyFinding.METHOD_WITHOUT_LIMIT.with(method.analyte())));
    double shift = settings.get(SurveySettings.SHIFT);
    double period = settings.get(SurveySettings.REFERENCE_PERIOD);
    if (shift != period
        && !settings.isGiven(SurveySettings.SHIFT)
        && settings.get(SurveySettings.UNSAMPLED) == Unsampled.SAME) {
      findings.add(SurveyFinding.SHIFT_ASSUMED.with(shift, period));
    }
  }

  List<Total> averages() {
    return averages;
  }

  List<Total> indices() {
    return indices;
  }

  /** Those that concern no single group. */
  List<Finding> findings() {
    return findings;
  }

  private static List<Group> groups(List<SurveyResult> results, Settings settings) {
    Map<String, List<SurveyResult>> groups = new LinkedHashMap<>();
    for (SurveyResult result : results) {
      String group = SurveyRow.keyOf(result.row().group());
      if (!group.isEmpty()) {
        groups.computeIfAbsent(group, first -> new ArrayList<>()).add(result);
      }
    }
    return groups.values().stream().map(each -> new Group(each, settings)).toList();
  }

  /** The analytes to which the user has limited the index; none if it has all. */
  private static Set<String> chosen(List<Method> methods, Settings settings) {
    List<Method> possible = methods.stream().filter(each -> each.limit().isPresent()).toList();
    Set<String> chosen = new LinkedHashSet<>();
    for (String name : settings.find(SurveySettings.INDEX).orElse("").split(";", -1)) {
      if (!name.isBlank()) {
        chosen.add(
            possible.stream()
                .filter(
                    method ->
                        method.names().stream()
                            .map(SurveyRow::keyOf)
                            .anyMatch(SurveyRow.keyOf(name)::equals))
                .map(Method::analyte)
                .findFirst()
                .orElseThrow(
                    () ->
                        new RefusedException(
                            SurveyFinding.INDEX_UNKNOWN.with(
                                name.strip(), possible.stream().map(Method::analyte).toList()))));
      }
    }
    return chosen;
  }
}
