package org.plusminus.weighing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.plusminus.finding.Finding;

/** Sorts the filters into levels: as the table says, or else by their place in their set. */
final class Levels {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private Levels() {}

  /**
   * @param filters also those without a score, which keep their place so that no other moves
   */
  static List<Level> of(List<Filter> filters, List<Score> scores, List<Finding> findings) {
    boolean given = filters.stream().anyMatch(filter -> !filter.level().isEmpty());
    Map<Integer, String> places = given ? Map.of() : places(filters);
    findings.addAll(unequalSets(filters, given));
    Map<String, List<Score>> byName =
        Groups.by(scores, each -> places.getOrDefault(each.filter().row(), each.filter().level()));
    Map<String, Level> levels = new TreeMap<>();
    List<Score> amongOthers = new ArrayList<>();
    byName.forEach(
        (name, members) -> {
          if (name.isEmpty()) {
            members.forEach(each -> findings.add(WeighingFinding.LEVEL_MISSING.of(each.filter())));
          } else {
            levels.put(naturalKey(name) + name, Level.of(name, members, Levels::normalised));
            Kind kind = members.get(0).filter().kind();
            members.stream().filter(each -> each.filter().kind() != kind).forEach(amongOthers::add);
          }
        });
    amongOthers.stream()
        .findFirst()
        .ifPresent(first -> findings.add(WeighingFinding.LEVEL_MIXED.of(first.filter())));
    levels.values().stream()
        .flatMap(level -> level.cells().stream())
        .filter(cell -> cell.scores().size() > 1)
        .findFirst()
        .ifPresent(
            cell -> findings.add(WeighingFinding.LEVEL_SHARED.of(cell.scores().get(1).filter())));
    return List.copyOf(levels.values());
  }

  private static List<Double> normalised(Score score) {
    return score.filter().lastTwo().stream().map(mass -> mass / score.reference()).toList();
  }

  private static Map<Integer, String> places(List<Filter> filters) {
    Map<Integer, String> places = new HashMap<>();
    for (List<Filter> set : Groups.by(filters, Filter::laboratory).values()) {
      int place = 0;
      for (List<Filter> same : inOrder(set)) {
        String name = String.valueOf(++place);
        same.forEach(filter -> places.put(filter.row(), name));
      }
    }
    return places;
  }

  /** A set's filters by their codes. A row that is left out may repeat a code. */
  private static Collection<List<Filter>> inOrder(List<Filter> set) {
    return new TreeMap<>(Groups.by(set, each -> naturalKey(each.code()) + FilterChecks.key(each)))
        .values();
  }

  /** A lone filter among whole sets is most often a laboratory's name with a slip in it. */
  private static List<Finding> unequalSets(List<Filter> filters, boolean levelsGiven) {
    Map<Integer, List<List<Filter>>> bySize =
        Groups.by(
            Groups.by(filters, Filter::laboratory).values(),
            set -> Groups.by(set, FilterChecks::key).size());
    int usual =
        Collections.max(
                bySize.entrySet(),
                Comparator.comparingInt(each -> each.getKey() * each.getValue().size()))
            .getKey();
    List<Finding> findings = new ArrayList<>();
    bySize.forEach(
        (size, sets) -> {
          if (size == 1 && usual > 2) {
            sets.forEach(set -> findings.add(WeighingFinding.LONE_FILTER.of(set.get(0), usual)));
          } else if (size != usual && !levelsGiven) {
            sets.forEach(
                set -> findings.add(WeighingFinding.SETS_UNEQUAL.of(set.get(0), size, usual)));
          }
        });
    return findings;
  }

  /** Sorts A2 before A10: each number is preceded by its length. */
  private static String naturalKey(String name) {
    return DIGITS
            .matcher(name.toLowerCase(Locale.ROOT).replace(" ", ""))
            .replaceAll(
                digits -> {
                  String number = digits.group().replaceFirst("^0+", "");
                  return String.format(Locale.ROOT, "%05d%s", number.length(), number);
                })
        + "\0";
  }
}
