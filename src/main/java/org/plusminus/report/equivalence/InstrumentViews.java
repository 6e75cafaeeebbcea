package org.plusminus.report.equivalence;

import static org.plusminus.report.equivalence.Cells.CONCENTRATION;
import static org.plusminus.report.equivalence.Cells.concentration;

import java.util.List;
import java.util.Optional;
import org.plusminus.equivalence.Availability;
import org.plusminus.equivalence.BetweenSamplers;
import org.plusminus.equivalence.BetweenSamplers.Spread;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.EquivalenceSettings;
import org.plusminus.equivalence.Outliers;
import org.plusminus.equivalence.Requirement;
import org.plusminus.equivalence.Status;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Text;

/** How the instruments of each kind agree with each other, and how often the candidates worked. */
record InstrumentViews(Equivalence result) {
  private record Pair(String id, List<Channel> instruments, Text range, Optional<Spread> spread) {
    double limit() {
      return instruments.equals(Channel.REFERENCES)
          ? BetweenSamplers.REFERENCE_LIMIT
          : BetweenSamplers.CANDIDATE_LIMIT;
    }

    Status status() {
      return spread.map(each -> Status.of(each.u() <= limit())).orElse(Status.NOT_ASSESSED);
    }
  }

  Section section() {
    return Section.of(
        Text.of("equivalence.instruments"),
        List.of(between(), availability("availability"), outliers()));
  }

  Part availability(String id) {
    if (result.availability().isEmpty()) {
      return new Part.Paragraph(result.check(Requirement.AVAILABILITY).reason());
    }
    Text least = Text.of("equivalence.quantity", Availability.LEAST_PERCENT, "%");
    return new Listing<Availability>(id, Text.of("equivalence.availability"))
        .words(Text.of("equivalence.candidate"), Availability::candidate)
        .numbers(
            "calendar", Text.of("equivalence.calendar-days"), Cells.COUNT, Availability::calendar)
        .numbers(
            "withResult",
            Text.of("equivalence.days-with-result"),
            Cells.COUNT,
            Availability::withResult)
        .numbers(
            "maintenance",
            Channel.MAINTENANCE.label().withUnit("d"),
            CONCENTRATION,
            Availability::maintenance)
        .numbers(
            "percent",
            Text.of("equivalence.availability").withUnit("%"),
            Cells.PERCENT,
            Availability::percent)
        .verdicts(
            "status",
            Text.of("equivalence.at-least", least),
            each -> Cells.status(Status.of(each.suffices())))
        .note(Text.of("equivalence.availability.note"))
        .of(result.availability());
  }

  private Part between() {
    BetweenSamplers between = result.between();
    double highFrom = result.settings().get(EquivalenceSettings.HIGH_FROM);
    Text all = Text.of("equivalence.days.all");
    Text low = Text.of("equivalence.dataset.low", highFrom);
    Text high = Text.of("equivalence.dataset.high", highFrom);
    return new Listing<Pair>("between", Text.of("equivalence.between"))
        .rowsNamed(Pair::id)
        .words(Text.of("equivalence.instruments"), Pair::instruments)
        .words(Text.of("equivalence.dataset"), Pair::range)
        .numbers(
            "n",
            Text.of("equivalence.days"),
            Cells.COUNT,
            pair -> pair.spread().map(Spread::n).orElse(0))
        .numbers(
            "u",
            Text.literal("u").withUnit(Channel.UNIT),
            CONCENTRATION,
            pair -> pair.spread().map(Spread::u))
        .numbers("", concentration("equivalence.allowed"), Cells.PERCENT, Pair::limit)
        .verdicts("status", Text.of("equivalence.status"), pair -> Cells.status(pair.status()))
        .note(Text.of("equivalence.between.note"))
        .of(
            List.of(
                new Pair("references", Channel.REFERENCES, all, between.references()),
                new Pair("all", Channel.CANDIDATES, all, between.all()),
                new Pair("low", Channel.CANDIDATES, low, between.low()),
                new Pair("high", Channel.CANDIDATES, high, between.high())));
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
    return new Listing<Outliers.Flagged>("outliers", Text.of("equivalence.outliers"))
        .words(Text.of("equivalence.day"), each -> Cells.name(each.day()))
        .numbers("row", Text.of("study.row"), Cells.COUNT, each -> each.day().source().row())
        .numbers(
            "",
            Channel.RM1.label().withUnit(Channel.UNIT),
            CONCENTRATION,
            each -> each.day().value(Channel.RM1))
        .numbers(
            "",
            Channel.RM2.label().withUnit(Channel.UNIT),
            CONCENTRATION,
            each -> each.day().value(Channel.RM2))
        .numbers("G", Text.literal("G"), CONCENTRATION, Outliers.Flagged::statistic)
        .words(Text.of("equivalence.status"), each -> fate)
        .note(
            Text.of(
                "equivalence.outliers.note",
                outliers.tested(),
                CONCENTRATION.of(outliers.critical())))
        .of(outliers.flagged());
  }
}
