package org.plusminus.importing.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveyRow;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Words;

/**
 * The groups that one table gives its samples. A sample needs its group in only one of its rows.
 */
final class GroupColumn {
  /**
   * @param name empty for a sample that is said to be in no group
   * @param finding the warning that its cell is empty, or that its rows differ
   */
  record Said(String name, Location where, Optional<Finding> finding) {}

  private static final Pattern DITTO =
      Pattern.compile(
          "(?iu)[-\\s]*([\"„“”〃↑]|''|,,|ditto|dito|dto|do\\.|s\\. ?o|same|as above|wie oben)[-.\\s]*");

  private final Map<String, Said> groups = new LinkedHashMap<>();

  /**
   * @param isSample tells the rows that may have a group from blanks and standards
   */
  GroupColumn(InputTable table, Predicate<TableRow> isSample) {
    if (table.has(SurveyColumns.GROUP)) {
      Map<String, Said> empty = new LinkedHashMap<>();
      String[] above = {""};
      table.forEach(
          row -> {
            if (isSample.test(row)) {
              above[0] = take(row, above[0], empty);
            }
          });
      empty.keySet().removeAll(groups.keySet());
      fill(empty);
    }
  }

  /** "J. Müller" and "J Mueller" are one group, but "1.1" and "11" are two. */
  static String keyOf(String group) {
    String key = Words.key(group.replaceAll("(?<=\\d)[^\\p{L}\\d]+(?=\\d)", "%"));
    return key.isEmpty() ? group : key;
  }

  /** Whether a row says that it is in a group. */
  static boolean namesOne(TableRow row) {
    return !row.text(SurveyColumns.GROUP).matches("\\p{Pd}*");
  }

  Optional<Said> of(String sample) {
    return Optional.ofNullable(groups.get(SurveyRow.keyOf(sample)));
  }

  /** Returns the group that stands last in the column. */
  private String take(TableRow row, String above, Map<String, Said> empty) {
    String sample = SurveyRow.keyOf(row.text(SampleTable.NAME));
    String text = row.text(SurveyColumns.GROUP);
    Location where = row.location(SurveyColumns.GROUP);
    if (text.isEmpty()) {
      empty.putIfAbsent(sample, new Said(above, where, Optional.empty()));
      return above;
    }
    String name = DITTO.matcher(text).matches() ? above : namesOne(row) ? text : "";
    Said first = groups.putIfAbsent(sample, new Said(name, where, Optional.empty()));
    if (first != null && !keyOf(first.name()).equals(keyOf(name))) {
      Finding differs =
          SurveyFinding.SAMPLE_ROWS_DISAGREE.at(
              where, SurveyColumns.GROUP.label(), first.where().inFile());
      groups.put(sample, new Said(first.name(), first.where(), Optional.of(differs)));
    }
    return name;
  }

  /** Where no group is written for two samples, each may be meant for the rows below it too. */
  private void fill(Map<String, Said> empty) {
    List<String> names =
        groups.values().stream()
            .map(said -> keyOf(said.name()))
            .filter(name -> !name.isEmpty())
            .toList();
    boolean writtenOnce = Set.copyOf(names).size() == names.size();
    for (Map.Entry<String, Said> cell :
        names.isEmpty() ? Map.<String, Said>of().entrySet() : empty.entrySet()) {
      Said above = cell.getValue();
      boolean unsure = writtenOnce && !above.name().isEmpty();
      Finding finding =
          unsure
              ? SurveyFinding.GROUP_WRITTEN_ONCE.at(above.where(), above.name())
              : SurveyFinding.GROUP_EMPTY.at(above.where());
      groups.put(
          cell.getKey(), new Said(unsure ? above.name() : "", above.where(), Optional.of(finding)));
    }
  }
}
