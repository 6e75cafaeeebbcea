package org.plusminus.report.equivalence;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.plusminus.equivalence.Bounds;
import org.plusminus.equivalence.Campaign;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Day;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.Exposure;
import org.plusminus.equivalence.SiteClimate;
import org.plusminus.equivalence.SiteType;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** Where and when the field test ran, and in what pollution climate. */
record CampaignViews(Equivalence result) {
  /** More campaigns share one time series. */
  private static final int MOST_PLOTS = 8;

  Section campaigns() {
    List<Campaign> all = result.data().campaigns();
    List<Part> parts = new ArrayList<>(List.of(periods("campaigns")));
    Plots plots = new Plots(result);
    Text correction = result.chosen().correction().applied();
    if (all.size() == 1 || all.size() > MOST_PLOTS) {
      List<Day> days = all.stream().flatMap(campaign -> campaign.days().stream()).toList();
      parts.add(
          new Part.Chart(
              plots.timeSeries(
                  Text.of("equivalence.plot.series", Text.of("equivalence.days.all"), correction),
                  days)));
    } else {
      all.forEach(
          each ->
              parts.add(
                  new Part.Chart(
                      plots.timeSeries(
                          Text.of("equivalence.plot.series", each.label(), correction),
                          each.days()))));
    }
    return Section.of(Text.of("equivalence.campaigns"), parts);
  }

  Section climate() {
    return Section.of(Text.of("equivalence.climate"), List.of(means(), exposures()))
        .onlyIn(Section.Reach.PAGE_AND_REPORT);
  }

  Part periods(String id) {
    Table.Builder table =
        Table.titled(Text.of("equivalence.periods"))
            .words(Text.of("equivalence.column.campaign"))
            .words(Text.of("equivalence.column.site"))
            .words(Text.of("equivalence.from"))
            .words(Text.of("equivalence.to"))
            .numbers(Text.of("equivalence.pairs"), Cells.COUNT)
            .numbers(Text.of("equivalence.discarded"), Cells.COUNT)
            .numbers(Cells.concentration("equivalence.reference-mean"), Cells.PERCENT)
            .numbers(Cells.concentration("equivalence.reference-highest"), Cells.PERCENT);
    for (Campaign campaign : result.data().campaigns()) {
      DoubleSummaryStatistics reference =
          campaign.pairs().stream().mapToDouble(Day::reference).summaryStatistics();
      boolean paired = reference.getCount() > 0;
      table.row(
          campaign.label(),
          campaign.site(),
          campaign.isDated() ? campaign.firstDate() : null,
          campaign.isDated() ? campaign.lastDate() : null,
          campaign.pairs().size(),
          campaign.days().size() - campaign.pairs().size(),
          paired ? reference.getAverage() : null,
          paired ? reference.getMax() : null);
    }
    return new Part.Figures(
        table.build(), FigureIds.of(id, "", "", "", "", "pairs", "discarded", "mean", "highest"));
  }

  /** The range of the daily means of the weather and the semi-volatiles. */
  Part conditions() {
    List<Channel> channels =
        List.of(Channel.TEMPERATURE, Channel.DEW_POINT, Channel.WIND_SPEED, Channel.SEMI_VOLATILE);
    Table.Builder table =
        Table.titled(Text.of("equivalence.conditions"))
            .words(Text.of("equivalence.column.campaign"));
    channels.forEach(channel -> table.words(channel.label().withUnit(channel.unit())));
    for (Campaign campaign : result.data().campaigns()) {
      List<Text> row = new ArrayList<>(List.of(campaign.label()));
      for (Channel channel : channels) {
        DoubleSummaryStatistics values =
            campaign.pairs().stream()
                .filter(day -> day.has(channel))
                .mapToDouble(day -> day.value(channel))
                .summaryStatistics();
        row.add(
            values.getCount() == 0
                ? Text.of("equivalence.missing.values")
                : Text.of(
                    "equivalence.range",
                    Cells.PERCENT.of(values.getMin()),
                    Cells.PERCENT.of(values.getMax())));
      }
      table.row(row.toArray());
    }
    return new Part.Figures(table.build(), FigureIds.of("conditions", "", "", "", "", ""));
  }

  private Part means() {
    Table.Builder table =
        Table.titled(Text.of("equivalence.means"))
            .words(Text.of("equivalence.column.site"))
            .words(Text.of("equivalence.column.site-type"))
            .words(Text.of("equivalence.means.from"))
            .numbers(Text.of("equivalence.days"), Cells.COUNT)
            .numbers(Cells.concentration("equivalence.geometric-mean"), Cells.CONCENTRATION)
            .words(Cells.concentration("equivalence.required"))
            .words(Text.of("equivalence.status"))
            .note(Text.of("equivalence.means.note", SiteClimate.LEAST_DAYS));
    for (SiteClimate site : result.sites()) {
      table.row(
          site.site(),
          site.type().map(SiteType::label).orElse(Text.of("equivalence.not-stated")),
          site.fromField() ? Inputs.FIELD.title() : Inputs.LONG_TERM.title(),
          site.days(),
          site.geometricMean().isPresent() ? site.geometricMean().getAsDouble() : null,
          site.range().map(Bounds::words).orElse(null),
          Cells.status(site.status()));
    }
    return new Part.Figures(
        table.build(), FigureIds.of("means", "", "", "", "days", "mean", "", "status"));
  }

  private Part exposures() {
    Table.Builder table =
        Table.titled(Text.of("equivalence.exposures"))
            .words(Text.of("equivalence.requirement"))
            .words(Text.of("equivalence.column.campaign"))
            .words(Text.of("equivalence.threshold"))
            .numbers(Text.of("equivalence.pairs"), Cells.COUNT)
            .numbers(Text.of("equivalence.with-value"), Cells.COUNT)
            .numbers(Text.of("equivalence.beyond"), Cells.COUNT)
            .numbers(Text.of("equivalence.share").withUnit("%"), Cells.PERCENT)
            .numbers(Text.of("equivalence.required").withUnit("%"), Digits.AS_GIVEN)
            .note(Text.of("equivalence.exposures.note", Campaign.LEAST_PAIRS));
    List<String> rows = new ArrayList<>();
    for (Exposure.Condition condition : Exposure.Condition.ALL) {
      for (Campaign campaign : result.data().campaigns()) {
        Exposure exposure = condition.in(campaign, result.settings());
        if (exposure.known() > 0) {
          Text threshold =
              Text.of(
                  "equivalence.quantity",
                  exposure.threshold().orElseThrow(),
                  condition.channel().unit());
          double required = condition.requiredPercent(result.settings());
          rows.add(condition.requirement().id() + "." + campaign.name());
          table.row(
              condition.requirement(),
              campaign.label(),
              Text.of(condition.high() ? "equivalence.above" : "equivalence.below", threshold),
              campaign.pairs().size(),
              exposure.known(),
              exposure.beyond(),
              Table.marked(
                  exposure.percent(),
                  exposure.percent() >= required ? Table.Mark.STRONG : Table.Mark.NONE),
              required);
        }
      }
    }
    return rows.isEmpty()
        ? new Part.Paragraph(Text.of("equivalence.exposures.none"))
        : new Part.Figures(
            table.build(),
            FigureIds.of("exposures", "", "", "", "", "known", "beyond", "share", "")
                .withRows(rows));
  }
}
