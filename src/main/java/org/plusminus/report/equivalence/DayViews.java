package org.plusminus.report.equivalence;

import static org.plusminus.report.equivalence.Cells.CONCENTRATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plusminus.equivalence.Campaign;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Day;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.FieldData;
import org.plusminus.report.study.Listing;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Text;

/** The days one by one. */
record DayViews(Equivalence result) {

  private record Row(Campaign campaign, Day day) {}

  Section discarded() {
    FieldData data = result.data();
    Part.Figures days =
        days("discarded", day -> data.whyDiscarded(day).isPresent(), "equivalence.discarded.note");
    Part part =
        days.table().rows().isEmpty()
            ? new Part.Paragraph(Text.of("equivalence.discarded.none"))
            : days;
    return Section.of(Text.of("equivalence.discarded-days"), List.of(part))
        .onlyIn(Section.Reach.PAGE_AND_REPORT);
  }

  /** Empty if every row is a day, so that the table of the data says it all. */
  Optional<Section> means(int rows) {
    int days =
        result.data().campaigns().stream().mapToInt(campaign -> campaign.days().size()).sum();
    return days == rows
        ? Optional.empty()
        : Optional.of(
            Section.of(
                    Text.of("equivalence.daily-means"),
                    List.of(days("days", day -> true, "equivalence.daily-means.note")))
                .onlyIn(Section.Reach.PAGE_AND_REPORT));
  }

  private Part.Figures days(String id, Predicate<Day> listed, String noteKey) {
    List<Row> rows = new ArrayList<>();
    for (Campaign campaign : result.data().campaigns()) {
      campaign.days().stream().filter(listed).forEach(day -> rows.add(new Row(campaign, day)));
    }
    Listing<Row> table =
        new Listing<Row>(id, Text.EMPTY)
            .words(Text.of("equivalence.column.date"), row -> row.day().date())
            .words(Text.of("equivalence.column.campaign"), row -> row.campaign().name())
            .numbers("row", Text.of("study.row"), Cells.COUNT, row -> row.day().source().row());
    for (Channel channel : Channel.INSTRUMENTS) {
      table.numbers(
          channel.id(),
          channel.label().withUnit(Channel.UNIT),
          CONCENTRATION,
          row -> row.day().values().get(channel));
    }
    return table
        .words(Text.of("equivalence.why-discarded"), row -> result.data().whyDiscarded(row.day()))
        .note(Text.of(noteKey))
        .of(rows);
  }
}
