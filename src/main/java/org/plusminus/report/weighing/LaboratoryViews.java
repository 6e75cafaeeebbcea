package org.plusminus.report.weighing;

import static org.plusminus.report.weighing.Cells.COUNT;
import static org.plusminus.report.weighing.Cells.MASS;
import static org.plusminus.report.weighing.Cells.SCORE;
import static org.plusminus.report.weighing.Cells.mg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;
import org.plusminus.weighing.Comparison;
import org.plusminus.weighing.Groups;
import org.plusminus.weighing.Score;
import org.plusminus.weighing.Spread;

/** Each laboratory's results taken together. */
record LaboratoryViews(Comparison comparison) {
  /** With more, the column does not name materials but something like batches. */
  private static final int MOST_MATERIALS = 6;

  private static final List<String> QUARTILES =
      List.of(
          "weighing.least",
          "weighing.lower-quartile",
          "weighing.median",
          "weighing.upper-quartile",
          "weighing.greatest");

  /** A distribution with the words that lead its row. */
  private record Row(Object first, Object second, Spread spread) {}

  private record Mass(Score score, boolean ofPilot) {}

  List<Section> sections() {
    return List.of(differences(), masses());
  }

  Part performance(String id) {
    return new Listing<List<Score>>(id, Text.of("weighing.laboratories.table"))
        .words(WeighingTables.LABORATORY.label(), set -> set.get(0).filter().laboratory())
        .numbers("filters", Text.of("weighing.filters"), COUNT, List::size)
        .numbers(
            "mean",
            mg("weighing.mean-difference"),
            MASS,
            set -> Spread.of(set, Score::difference).mean())
        .numbers(
            "s",
            mg("weighing.deviation"),
            MASS,
            set -> Spread.of(set, Score::difference).deviation())
        .numbers(
            "largest-en",
            Text.of("weighing.largest-en"),
            SCORE,
            set -> Spread.of(set, score -> Math.abs(score.en())).quartile(4))
        .numbers("failed", Text.literal("|En| > 1"), COUNT, set -> faults(set, Score::agrees))
        .numbers(
            "unsteady",
            Text.of("weighing.unsteady"),
            COUNT,
            set -> faults(set, score -> score.meetsCriterion(comparison.settings())))
        .of(List.copyOf(Groups.byLaboratory(comparison.scores()).values()));
  }

  private Section differences() {
    List<Score> scores = comparison.scores();
    Plot plot =
        ScoreViews.byKind(scores, Score::difference, score -> 0)
            .lines(Text.EMPTY, Plot.Style.GUIDE, 0)
            .plot(Text.of("weighing.laboratories.plot"), mg("weighing.difference"));
    List<Row> rows = new ArrayList<>();
    Groups.byLaboratory(scores).forEach((name, set) -> rows.add(differences(name, set)));
    rows.add(differences(Table.marked(Text.of("weighing.all"), Table.Mark.STRONG), scores));
    Part table =
        distribution(
            "differences",
            mg("weighing.laboratories.distribution"),
            Text.of("weighing.signs"),
            MASS,
            rows);
    return Section.of(
        Text.of("weighing.laboratories"),
        List.of(new Part.Chart(plot), performance("laboratories"), table));
  }

  private Section masses() {
    Map<String, List<Score>> materials =
        Groups.by(comparison.scores(), score -> score.filter().material());
    if (materials.size() > MOST_MATERIALS) {
      materials = Map.of("", comparison.scores());
    }
    List<Part> parts = new ArrayList<>();
    int place = 0;
    for (Map.Entry<String, List<Score>> material : materials.entrySet()) {
      List<Score> scores = material.getValue();
      Text title =
          material.getKey().isEmpty()
              ? Text.of("weighing.masses.title")
              : Text.of("weighing.masses.of", material.getKey());
      Text reference = Text.of("weighing.reference");
      Text result = Text.of("weighing.result");
      parts.add(
          new Part.Chart(sideBySide(scores, reference, result).plot(title, mg("weighing.mass"))));
      List<Row> rows = new ArrayList<>();
      Groups.byLaboratory(scores)
          .forEach(
              (name, set) -> {
                rows.add(new Row(name, reference, Spread.of(set, Score::reference)));
                rows.add(new Row(name, result, Spread.of(set, Score::mean)));
              });
      parts.add(
          distribution(
              "masses-" + ++place,
              title.withUnit("mg"),
              Text.of("weighing.mass"),
              Digits.decimals(3),
              rows));
    }
    return Section.of(Text.of("weighing.masses"), parts).onlyIn(Section.Reach.PAGE_AND_REPORT);
  }

  /** The references in the left half of each strip, or the results would hide them. */
  private static Strips<Mass> sideBySide(List<Score> scores, Text reference, Text result) {
    List<Mass> masses = new ArrayList<>();
    scores.forEach(score -> masses.add(new Mass(score, true)));
    scores.forEach(score -> masses.add(new Mass(score, false)));
    return new Strips<>(
            masses, mass -> mass.score().filter().laboratory(), mass -> Strips.name(mass.score()))
        .points(reference, Mass::ofPilot, mass -> mass.score().reference())
        .points(result, mass -> !mass.ofPilot(), mass -> mass.score().mean());
  }

  private static Row differences(Object name, List<Score> set) {
    Spread spread = Spread.of(set, Score::difference);
    return new Row(name, spread.countAbove(0) + " / " + spread.countBelow(0), spread);
  }

  private static Part distribution(
      String id, Text title, Text second, Digits digits, List<Row> rows) {
    Listing<Row> table =
        new Listing<Row>(id, title)
            .words(WeighingTables.LABORATORY.label(), Row::first)
            .words(second, Row::second)
            .numbers("mean", Text.of("weighing.mean"), digits, row -> row.spread().mean());
    for (int i = 0; i < QUARTILES.size(); i++) {
      int which = i;
      table.numbers(
          "q" + i, Text.of(QUARTILES.get(i)), digits, row -> row.spread().quartile(which));
    }
    return table.of(rows);
  }

  private static Table.Cell faults(List<Score> set, Predicate<Score> good) {
    long count = set.stream().filter(good.negate()).count();
    return Table.marked(count, count == 0 ? Table.Mark.NONE : Table.Mark.BAD);
  }
}
