package org.plusminus.report.equivalence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plusminus.equivalence.Availability;
import org.plusminus.equivalence.BetweenSamplers;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Day;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.Outliers;
import org.plusminus.equivalence.Requirement;
import org.plusminus.equivalence.Status;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Text;

/** How the instruments of each kind agree with each other, and how often the candidates worked. */
record InstrumentViews(Equivalence result) {
  Section section() {
    List<Part> parts = new ArrayList<>(List.of(between(), availability("availability")));
    parts.add(outliers());
    return Section.of(Text.of("equivalence.instruments"), parts);
  }

  Part availability(String id) {
    if (result.availability().isEmpty()) {
      return new Part.Paragraph(result.check(Requirement.AVAILABILITY).reason());
    }
    Table.Builder table =
        Table.titled(Text.of("equivalence.availability"))
            .words(Text.of("equivalence.candidate"))
            .numbers(Text.of("equivalence.calendar-days"), Cells.COUNT)
            .numbers(Text.of("equivalence.days-with-result"), Cells.COUNT)
            .numbers(Channel.MAINTENANCE.label().withUnit("d"), Cells.CONCENTRATION)
            .numbers(Text.of("equivalence.availability").withUnit("%"), Cells.PERCENT)
            .words(
                Text.of(
                    "equivalence.at-least",
                    Text.of("equivalence.quantity", Availability.LEAST_PERCENT, "%")))
            .note(Text.of("equivalence.availability.note"));
    for (Availability each : result.availability()) {
      table.row(
          each.candidate(),
          each.calendar(),
          each.withResult(),
          each.maintenance(),
          each.percent(),
          Cells.status(Status.of(each.suffices())));
    }
    return new Part.Figures(
        table.build(),
        FigureIds.of(id, "", "calendar", "withResult", "maintenance", "percent", "status"));
  }

  private Part between() {
    Table.Builder table =
        Table.titled(Text.of("equivalence.between"))
            .words(Text.of("equivalence.instruments"))
            .words(Text.of("equivalence.dataset"))
            .numbers(Text.of("equivalence.days"), Cells.COUNT)
            .numbers(Text.literal("u").withUnit(Channel.UNIT), Cells.CONCENTRATION)
            .numbers(Cells.concentration("equivalence.allowed"), Cells.PERCENT)
            .words(Text.of("equivalence.status"))
            .note(Text.of("equivalence.between.note"));
    BetweenSamplers between = result.between();
    double highFrom = result.settings().get(EquivalenceSettings.HIGH_FROM);
    Text all = Text.of("equivalence.days.all");
    add(table, Channel.REFERENCES, all, between.references());
    add(table, Channel.CANDIDATES, all, between.all());
    add(table, Channel.CANDIDATES, Text.of("equivalence.dataset.low", highFrom), between.low());
    add(table, Channel.CANDIDATES, Text.of("equivalence.dataset.high", highFrom), between.high());
    return new Part.Figures(
        table.build(),
        FigureIds.of("between", "", "", "n", "u", "", "status")
            .withRows(List.of("references", "all", "low", "high")));
  }

  private static void add(
      Table.Builder table, List<Channel> two, Text range, Optional<BetweenSamplers.Spread> spread) {
    double limit =
        two.equals(Channel.REFERENCES)
            ? BetweenSamplers.REFERENCE_LIMIT
            : BetweenSamplers.CANDIDATE_LIMIT;
    table.row(
        two,
        range,
        spread.map(BetweenSamplers.Spread::n).orElse(0),
        spread.map(BetweenSamplers.Spread::u).orElse(null),
        limit,
        Cells.status(spread.map(each -> Status.of(each.u() <= limit)).orElse(Status.NOT_ASSESSED)));
  }

  private Part outliers() {
    Outliers outliers = result.data().outliers();
    if (outliers.flagged().isEmpty()) {
      return new Part.Paragraph(
          outliers.wasTested()
              ? Text.of("equivalence.outliers.none", outliers.tested())
              : result.check(Requirement.OUTLIERS).reason());
    }
    Text fate =
        Text.of(
            result.settings().get(EquivalenceSettings.REMOVE_OUTLIERS)
                ? "equivalence.outliers.removed"
                : "equivalence.outliers.kept");
    Table.Builder table =
        Table.titled(Text.of("equivalence.outliers"))
            .words(Text.of("equivalence.day"))
            .numbers(Text.of("study.row"), Cells.COUNT)
            .numbers(Channel.RM1.label().withUnit(Channel.UNIT), Cells.CONCENTRATION)
            .numbers(Channel.RM2.label().withUnit(Channel.UNIT), Cells.CONCENTRATION)
            .numbers(Text.literal("G"), Cells.CONCENTRATION)
            .words(Text.of("equivalence.status"))
            .note(
                Text.of(
                    "equivalence.outliers.note",
                    outliers.tested(),
                    Cells.CONCENTRATION.of(outliers.critical())));
    for (Outliers.Flagged flagged : outliers.flagged()) {
      Day day = flagged.day();
      table.row(
          Cells.name(day),
          day.source().row(),
          day.value(Channel.RM1),
          day.value(Channel.RM2),
          flagged.statistic(),
          fate);
    }
    return new Part.Figures(table.build(), FigureIds.of("outliers", "", "row", "", "", "G", ""));
  }
}
