package org.plusminus.report.equivalence;

import static org.plusminus.report.equivalence.Cells.concentration;

import java.util.ArrayList;
import java.util.List;
import org.plusminus.equivalence.Campaign;
import org.plusminus.equivalence.Day;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Text;

/** Where and when the field test ran. */
record CampaignViews(Equivalence result) {
  /** More campaigns share one time series. */
  private static final int MOST_PLOTS = 8;

  Section section() {
    List<Campaign> all = result.data().campaigns();
    List<Part> parts = new ArrayList<>(List.of(periods("campaigns")));
    if (all.size() == 1 || all.size() > MOST_PLOTS) {
      List<Day> days = all.stream().flatMap(campaign -> campaign.days().stream()).toList();
      parts.add(timeSeries(Text.of("equivalence.days.all"), days));
    } else {
      all.forEach(each -> parts.add(timeSeries(each.label(), each.days())));
    }
    return Section.of(Text.of("equivalence.campaigns"), parts);
  }

  Part periods(String id) {
    return new Listing<Campaign>(id, Text.of("equivalence.periods"))
        .words(Text.of("equivalence.column.campaign"), Campaign::label)
        .words(Text.of("equivalence.column.site"), Campaign::site)
        .words(Text.of("equivalence.from"), each -> each.isDated() ? each.firstDate() : null)
        .words(Text.of("equivalence.to"), each -> each.isDated() ? each.lastDate() : null)
        .numbers("pairs", Text.of("equivalence.pairs"), Cells.COUNT, each -> each.pairs().size())
        .numbers(
            "discarded",
            Text.of("equivalence.discarded"),
            Cells.COUNT,
            each -> each.days().size() - each.pairs().size())
        .numbers(
            "mean",
            concentration("equivalence.reference-mean"),
            Cells.PERCENT,
            each -> each.pairs().stream().mapToDouble(Day::reference).average())
        .numbers(
            "highest",
            concentration("equivalence.reference-highest"),
            Cells.PERCENT,
            each -> each.pairs().stream().mapToDouble(Day::reference).max())
        .of(result.data().campaigns());
  }

  private Part timeSeries(Text name, List<Day> days) {
    Text title = Text.of("equivalence.plot.series", name, result.chosen().correction().applied());
    return new Part.Chart(new Plots(result).timeSeries(title, days));
  }
}
