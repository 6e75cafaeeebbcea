package org.plusminus.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.LayoutFinding;
import org.plusminus.importing.table.Words;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.text.Choice;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** Takes every verdict out of the outcome of tables that are in doubt, and leaves its figures. */
@Internal
public final class Withholding {
  private static final int MOST_NAMED = 3;

  /** What stands in the place of a verdict. */
  enum Word implements Choice {
    WITHHELD;

    @Override
    public Text label() {
      return labelUnder("study.verdict");
    }
  }

  private final Verdicts verdicts;
  private final List<Object> causes;

  private Withholding(Verdicts verdicts, List<Object> causes) {
    this.verdicts = verdicts;
    this.causes = Words.few(causes, MOST_NAMED);
  }

  /** Empty if no table is in doubt. The findings of reading tell, which a report keeps. */
  public static Optional<Withholding> of(StudyProject project) {
    List<Object> causes =
        project.tables().stream()
            .flatMap(data -> data.findings().stream())
            .filter(finding -> finding.code().equals(StudyFinding.VERDICT_WITHHELD.code()))
            .map(Finding::subject)
            .distinct()
            .toList();
    return causes.isEmpty()
        ? Optional.empty()
        : Optional.of(new Withholding(project.study().verdicts(), causes));
  }

  /**
   * The note that a table is in doubt, which names the cause in a few words.
   *
   * @param table its title; empty for the main one
   */
  static Finding noteOn(Finding doubt, Text table) {
    Text cause = Text.of("study.withheld.cell", doubt.where().cell());
    if (doubt.code().equals(LayoutFinding.COLUMN_MAY_COUNT.code())) {
      cause = Text.of("study.withheld.column", doubt.subject());
    } else if (doubt.code().equals(LayoutFinding.BLOCKS_JOINED.code())) {
      cause = Text.of("study.withheld.blocks");
    }
    return StudyFinding.VERDICT_WITHHELD.at(
        doubt.where(),
        table.equals(Text.EMPTY) ? cause : Text.of("study.withheld.in", cause, table));
  }

  /** The sentence that says why there is no verdict. */
  public Text reason() {
    return Text.of("study.withheld.reason", causes);
  }

  Outcome from(Outcome outcome) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    outcome.json().forEach((key, value) -> json.put(key, json(key, value)));
    return new Outcome(
        outcome.headlines().stream().map(this::headline).toList(),
        Stream.concat(
                Stream.of(new Part.Paragraph(reason())),
                outcome.summary().stream().map(part -> part(part, Text.EMPTY)))
            .distinct()
            .toList(),
        outcome.sections().stream().map(this::section).toList(),
        List.of(),
        outcome.findings().stream().filter(finding -> !judges(finding.code())).toList(),
        json);
  }

  private Headline headline(Headline headline) {
    Text words = Text.of("study.withheld.headline", causes);
    return headline.mark() == Table.Mark.NONE
        ? headline
        : new Headline(
            headline.label(),
            words,
            Table.Mark.WARNING,
            headline.stored().saying(Word.WITHHELD).marked(Table.Mark.WARNING),
            "");
  }

  private Section section(Section section) {
    List<Part> parts = section.parts().stream().map(part -> part(part, reason())).toList();
    return new Section(section.title(), section.subject(), section.reach(), parts);
  }

  /**
   * @param why joins the note of every table, whose lack of marks would else tell that all is well
   */
  private Part part(Part part, Text why) {
    if (part instanceof Part.Figures figures) {
      return judges(figures.ids().table()) ? new Part.Paragraph(reason()) : figures(figures, why);
    }
    if (part instanceof Part.Paragraph paragraph && judges(paragraph.words().key())) {
      return new Part.Paragraph(reason());
    }
    if (part instanceof Part.HeatMap map) {
      List<List<Part.Tile>> plain =
          map.tiles().stream()
              .map(row -> row.stream().map(each -> new Part.Tile(each.value(), 0, each.label())))
              .map(Stream::toList)
              .toList();
      return new Part.HeatMap(
          map.id(), map.title(), map.names(), plain, map.digits(), joined(map.note(), why));
    }
    return part instanceof Part.Chart chart ? new Part.Chart(plot(chart.plot())) : part;
  }

  private Part figures(Part.Figures figures, Text why) {
    Table table = figures.table();
    FigureIds ids = figures.ids();
    List<Integer> kept =
        IntStream.range(0, table.columns().size())
            .filter(column -> !judges(ids.columns().get(column)))
            .boxed()
            .toList();
    List<List<Table.Cell>> rows =
        table.rows().stream()
            .map(row -> kept.stream().map(row::get).map(this::cell).toList())
            .toList();
    return new Part.Figures(
        new Table(
            table.title(),
            kept.stream().map(table.columns()::get).toList(),
            rows,
            joined(table.note(), why)),
        new FigureIds(ids.table(), ids.rows(), kept.stream().map(ids.columns()::get).toList()));
  }

  private Table.Cell cell(Table.Cell cell) {
    if (speaks(cell.value())) {
      return Table.marked(Text.literal(Word.WITHHELD), Table.Mark.MUTED);
    }
    boolean neutral =
        cell.mark() == Table.Mark.MUTED
            || (cell.mark() == Table.Mark.STRONG && !(cell.value() instanceof Digits.Figure));
    return neutral ? cell : Table.marked(cell.value(), Table.Mark.NONE);
  }

  /** Points that were sorted by their verdict become one series, with those that had none. */
  private Plot plot(Plot plot) {
    if (plot.series().stream().noneMatch(each -> speaks(each.name()))) {
      return plot;
    }
    Predicate<Plot.Series> sorted =
        each ->
            each.style() == Plot.Style.POINTS
                && (speaks(each.name()) || each.name().equals(Text.EMPTY));
    List<Plot.Point> points =
        plot.series().stream()
            .filter(sorted)
            .flatMap(each -> each.points().stream())
            .sorted(Comparator.comparingDouble(Plot.Point::x))
            .toList();
    Plot.Series all = new Plot.Series(Text.EMPTY, Plot.Style.POINTS, points);
    return new Plot(
        plot.title(),
        plot.x(),
        plot.y(),
        plot.series().stream().map(each -> sorted.test(each) ? all : each).distinct().toList());
  }

  private @Nullable Object json(String key, @Nullable Object value) {
    if (judges(key)) {
      return null;
    }
    if (value instanceof Optional<?> maybe) {
      return json(key, maybe.orElse(null));
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> object = new LinkedHashMap<>();
      map.forEach((name, each) -> object.put(name, json(String.valueOf(name), each)));
      return object;
    }
    if (value instanceof List<?> list) {
      List<@Nullable Object> items = new ArrayList<>();
      list.forEach(each -> items.add(json(key, each)));
      return items;
    }
    return speaks(value) ? Word.WITHHELD : value;
  }

  private boolean judges(String id) {
    return verdicts.ids().contains(id);
  }

  /** Whether it is one of the verdicts' words, or has one in it. */
  private boolean speaks(@Nullable Object value) {
    return value instanceof Text text
        ? verdicts.words().stream().map(Choice::label).anyMatch(text::equals)
            || text.arguments().stream().anyMatch(this::speaks)
        : value instanceof Choice choice && verdicts.words().contains(choice);
  }

  private static Text joined(Text note, Text why) {
    if (note.equals(Text.EMPTY) || why.equals(Text.EMPTY)) {
      return note.equals(Text.EMPTY) ? why : note;
    }
    return Text.of("common.finding", note, why);
  }
}
