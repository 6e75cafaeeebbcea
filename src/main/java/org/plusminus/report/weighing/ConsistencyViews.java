package org.plusminus.report.weighing;

import static org.plusminus.report.weighing.Cells.COUNT;
import static org.plusminus.report.weighing.Cells.SCORE;
import static org.plusminus.report.weighing.Cells.STATISTIC;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;
import org.plusminus.weighing.Check;
import org.plusminus.weighing.Comparison;
import org.plusminus.weighing.Groups;
import org.plusminus.weighing.Level;
import org.plusminus.weighing.Significance;
import org.plusminus.weighing.Statistic;

/** Mandel's statistics, and Cochran's and Grubbs's tests. */
record ConsistencyViews(Comparison comparison) {
  private record Placed(Level level, Level.Cell cell) {
    List<String> codes() {
      return cell.scores().stream().map(score -> score.filter().code()).toList();
    }
  }

  private record Tested(Object level, Level.Result result) {
    Digits.Figure figure(ToDoubleFunction<Statistic> which) {
      return result.statistic().digits().of(which.applyAsDouble(result.statistic()));
    }
  }

  /** None for a single laboratory. */
  List<Section> sections() {
    if (comparison.overall().cells().size() < 2) {
      return List.of();
    }
    // By level within each laboratory, and the laboratories in the order of the other plots.
    List<String> order = comparison.overall().cells().stream().map(Level.Cell::laboratory).toList();
    List<Placed> cells =
        comparison.levels().stream()
            .flatMap(level -> level.cells().stream().map(cell -> new Placed(level, cell)))
            .sorted(Comparator.comparingInt(placed -> order.indexOf(placed.cell().laboratory())))
            .toList();
    List<Part> mandel = new ArrayList<>();
    plot(cells, "h", Level.Cell::h, Text.of("weighing.mandel.h")).ifPresent(mandel::add);
    plot(cells, "k", Level.Cell::k, Text.of("weighing.mandel.k")).ifPresent(mandel::add);
    Listing<Level.Cell> overall =
        new Listing<Level.Cell>("overall", Text.of("weighing.mandel.overall"))
            .words(WeighingTables.LABORATORY.label(), Level.Cell::laboratory);
    mandel.add(
        hAndK(overall, cell -> cell)
            .note(Text.of("weighing.mandel.overall.columns"))
            .of(comparison.overall().cells()));
    Listing<Placed> byLevel =
        new Listing<Placed>("mandel", Text.of("weighing.mandel.table"))
            .words(WeighingTables.LABORATORY.label(), placed -> placed.cell().laboratory())
            .words(WeighingTables.LEVEL.label(), placed -> placed.level().name())
            .words(WeighingTables.FILTER.label(), Placed::codes);
    mandel.add(hAndK(byLevel, Placed::cell).note(Text.of("weighing.mandel.note")).of(cells));
    return List.of(
        Section.of(Text.of("weighing.mandel"), mandel).onlyIn(Section.Reach.PAGE_AND_REPORT),
        tests());
  }

  private Section tests() {
    List<Tested> notable =
        comparison.levels().stream()
            .flatMap(
                level -> level.results().stream().map(result -> new Tested(level.name(), result)))
            .filter(tested -> tested.result().statistic().significance() != Significance.NONE)
            .toList();
    List<Tested> overall =
        comparison.overall().results().stream()
            .map(result -> new Tested(Text.of("weighing.all"), result))
            .toList();
    Listing<Level> all =
        new Listing<Level>("tests", Text.of("weighing.tests.table"))
            .words(WeighingTables.LEVEL.label(), Level::name)
            .numbers("p", Text.of("weighing.laboratories"), COUNT, level -> level.cells().size());
    for (Check check : Check.values()) {
      all.numbers(
          check.id(),
          check.label(),
          STATISTIC,
          level ->
              level.results().stream()
                  .filter(result -> result.check() == check)
                  .findFirst()
                  .map(result -> marked(result.statistic())));
    }
    List<Part> parts = new ArrayList<>();
    parts.add(
        notable.isEmpty()
            ? new Part.Paragraph(Text.of("weighing.tests.none"))
            : tested("outliers", Text.of("weighing.tests.notable"))
                .note(Text.of("weighing.tests.note"))
                .of(notable));
    if (!overall.isEmpty()) {
      parts.add(
          tested("overall-tests", Text.of("weighing.mandel.overall"))
              .note(Text.of("weighing.mandel.overall.note"))
              .of(overall));
    }
    parts.add(all.note(Text.of("weighing.tests.table.note")).of(comparison.levels()));
    return Section.of(Text.of("weighing.tests"), parts);
  }

  private static Listing<Tested> tested(String id, Text title) {
    return new Listing<Tested>(id, title)
        .words(WeighingTables.LEVEL.label(), Tested::level)
        .verdicts("test", Text.of("weighing.tests.test"), tested -> tested.result().check())
        .words(WeighingTables.LABORATORY.label(), tested -> tested.result().laboratories())
        .numbers(
            "value",
            Text.of("weighing.tests.statistic"),
            STATISTIC,
            tested -> tested.figure(Statistic::value))
        .numbers(
            "five",
            Text.of("weighing.critical", 5),
            STATISTIC,
            tested -> tested.figure(Statistic::five))
        .numbers(
            "one",
            Text.of("weighing.critical", 1),
            STATISTIC,
            tested -> tested.figure(Statistic::one))
        .verdicts("grade", Text.of("weighing.grade"), tested -> grade(tested.result().statistic()));
  }

  private static <T> Listing<T> hAndK(Listing<T> table, Function<T, Level.Cell> cell) {
    return withStatistic(
        withStatistic(table, "h", cell.andThen(Level.Cell::h)), "k", cell.andThen(Level.Cell::k));
  }

  private static <T> Listing<T> withStatistic(
      Listing<T> table, String symbol, Function<T, Optional<Statistic>> of) {
    return table
        .numbers(
            symbol, Text.literal(symbol), SCORE, row -> of.apply(row).map(ConsistencyViews::marked))
        .numbers(
            symbol + "-five",
            Text.literal("5 %"),
            SCORE,
            row -> of.apply(row).map(each -> Table.marked(each.five(), Table.Mark.MUTED)))
        .numbers(
            symbol + "-one",
            Text.literal("1 %"),
            SCORE,
            row -> of.apply(row).map(each -> Table.marked(each.one(), Table.Mark.MUTED)))
        .verdicts(
            symbol + "-grade",
            Text.of("weighing.grade"),
            row -> of.apply(row).map(ConsistencyViews::grade));
  }

  /** The lines are those of the most levels; the markers follow each level's own values. */
  private static Optional<Part> plot(
      List<Placed> all, String symbol, Function<Level.Cell, Optional<Statistic>> of, Text title) {
    List<Placed> cells =
        all.stream().filter(placed -> of.apply(placed.cell()).isPresent()).toList();
    Function<Placed, Statistic> statistic = placed -> of.apply(placed.cell()).orElseThrow();
    return Groups.by(cells.stream().map(statistic).toList(), Statistic::one).values().stream()
        .max(Comparator.comparingInt(List::size))
        .map(
            usual -> {
              Strips<Placed> strips =
                  new Strips<>(
                      cells,
                      placed -> placed.cell().laboratory(),
                      placed ->
                          Text.of("weighing.at-level", placed.codes(), placed.level().name()));
              Function<Double, double[]> sides =
                  limit ->
                      Stream.of(limit, -limit)
                          .limit(symbol.equals("h") ? 2 : 1)
                          .mapToDouble(each -> each)
                          .toArray();
              Predicate<Placed> outlier =
                  placed -> statistic.apply(placed).significance() == Significance.OUTLIER;
              ToDoubleFunction<Placed> value = placed -> statistic.apply(placed).value();
              strips
                  .points(Text.EMPTY, outlier.negate(), value)
                  .points(Significance.OUTLIER.label(), outlier, value)
                  .lines(
                      Text.of("weighing.critical", 5),
                      Plot.Style.GUIDE,
                      sides.apply(usual.get(0).five()))
                  .lines(
                      Text.of("weighing.critical", 1),
                      Plot.Style.LIMIT,
                      sides.apply(usual.get(0).one()));
              return new Part.Chart(strips.plot(title, Text.literal(symbol)));
            });
  }

  private static Table.Cell marked(Statistic statistic) {
    return Table.marked(statistic.value(), grade(statistic).mark());
  }

  private static Table.Cell grade(Statistic statistic) {
    Significance grade = statistic.significance();
    return Table.marked(
        grade,
        switch (grade) {
          case NONE -> Table.Mark.NONE;
          case STRAGGLER -> Table.Mark.WARNING;
          case OUTLIER -> Table.Mark.BAD;
        });
  }
}
