package org.plusminus.report.equivalence;

import static org.plusminus.report.equivalence.Cells.CONCENTRATION;
import static org.plusminus.report.equivalence.Cells.concentration;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.plusminus.equivalence.Bounds;
import org.plusminus.equivalence.Campaign;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.Exposure;
import org.plusminus.equivalence.SiteClimate;
import org.plusminus.equivalence.SiteType;
import org.plusminus.present.Table;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** The pollution climate of the field test. */
record ClimateViews(Equivalence result) {
  private record Row(Exposure.Condition condition, Exposure exposure, double required) {
    Text threshold() {
      Text value =
          Text.of(
              "equivalence.quantity",
              exposure.threshold().orElseThrow(),
              condition.channel().unit());
      return Text.of(condition.high() ? "equivalence.above" : "equivalence.below", value);
    }

    Table.Cell share() {
      return Table.marked(
          exposure.percent(), exposure.percent() >= required ? Table.Mark.STRONG : Table.Mark.NONE);
    }
  }

  Section section() {
    return Section.of(Text.of("equivalence.climate"), List.of(means(), exposures()))
        .onlyIn(Section.Reach.PAGE_AND_REPORT);
  }

  /** The range of the daily means of the weather and the semi-volatiles. */
  Part conditions() {
    Listing<Campaign> table =
        new Listing<Campaign>("conditions", Text.of("equivalence.conditions"))
            .words(Text.of("equivalence.column.campaign"), Campaign::label);
    for (Channel channel :
        List.of(
            Channel.TEMPERATURE, Channel.DEW_POINT, Channel.WIND_SPEED, Channel.SEMI_VOLATILE)) {
      table.words(channel.label().withUnit(channel.unit()), campaign -> range(campaign, channel));
    }
    return table.of(result.data().campaigns());
  }

  private static Text range(Campaign campaign, Channel channel) {
    DoubleSummaryStatistics values =
        campaign.pairs().stream()
            .filter(day -> day.has(channel))
            .mapToDouble(day -> day.value(channel))
            .summaryStatistics();
    return values.getCount() == 0
        ? Text.of("equivalence.missing.values")
        : Text.of(
            "equivalence.range",
            Cells.PERCENT.of(values.getMin()),
            Cells.PERCENT.of(values.getMax()));
  }

  private Part means() {
    return new Listing<SiteClimate>("means", Text.of("equivalence.means"))
        .words(Text.of("equivalence.column.site"), SiteClimate::site)
        .words(
            Text.of("equivalence.column.site-type"),
            site -> site.type().map(SiteType::label).orElse(Text.of("equivalence.not-stated")))
        .words(
            Text.of("equivalence.means.from"),
            site -> (site.fromField() ? Inputs.FIELD : Inputs.LONG_TERM).title())
        .numbers("days", Text.of("equivalence.days"), Cells.COUNT, SiteClimate::days)
        .numbers(
            "mean",
            concentration("equivalence.geometric-mean"),
            CONCENTRATION,
            SiteClimate::geometricMean)
        .words(concentration("equivalence.required"), site -> site.range().map(Bounds::words))
        .verdicts("status", Text.of("equivalence.status"), site -> Cells.status(site.status()))
        .note(Text.of("equivalence.means.note", SiteClimate.LEAST_DAYS))
        .of(result.sites());
  }

  private Part exposures() {
    List<Row> rows = new ArrayList<>();
    for (Exposure.Condition condition : Exposure.Condition.ALL) {
      double required = condition.requiredPercent(result.settings());
      result.data().campaigns().stream()
          .map(campaign -> condition.in(campaign, result.settings()))
          .filter(exposure -> exposure.known() > 0)
          .forEach(exposure -> rows.add(new Row(condition, exposure, required)));
    }
    if (rows.isEmpty()) {
      return new Part.Paragraph(Text.of("equivalence.exposures.none"));
    }
    return new Listing<Row>("exposures", Text.of("equivalence.exposures"))
        .rowsNamed(
            row -> row.condition().requirement().id() + "." + row.exposure().campaign().name())
        .words(Text.of("equivalence.requirement"), row -> row.condition().requirement())
        .words(Text.of("equivalence.column.campaign"), row -> row.exposure().campaign().label())
        .words(Text.of("equivalence.threshold"), Row::threshold)
        .numbers(
            "",
            Text.of("equivalence.pairs"),
            Cells.COUNT,
            row -> row.exposure().campaign().pairs().size())
        .numbers(
            "known", Text.of("equivalence.with-value"), Cells.COUNT, row -> row.exposure().known())
        .numbers(
            "beyond", Text.of("equivalence.beyond"), Cells.COUNT, row -> row.exposure().beyond())
        .numbers("share", Text.of("equivalence.share").withUnit("%"), Cells.PERCENT, Row::share)
        .numbers("", Text.of("equivalence.required").withUnit("%"), Digits.AS_GIVEN, Row::required)
        .note(Text.of("equivalence.exposures.note", Campaign.LEAST_PAIRS))
        .of(rows);
  }
}
