package org.plusminus.report.equivalence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plusminus.equivalence.Campaign;
import org.plusminus.equivalence.Channel;
import org.plusminus.equivalence.Day;
import org.plusminus.equivalence.Equivalence;
import org.plusminus.equivalence.FieldData;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.study.Part;
import org.plusminus.report.study.Section;
import org.plusminus.text.Text;

/** The days one by one. */
record DayViews(Equivalence result) {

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
    Table.Builder table =
        Table.titled(Text.EMPTY)
            .words(Text.of("equivalence.column.date"))
            .words(Text.of("equivalence.column.campaign"))
            .numbers(Text.of("study.row"), Cells.COUNT);
    Channel.INSTRUMENTS.forEach(
        channel -> table.numbers(channel.label().withUnit(Channel.UNIT), Cells.CONCENTRATION));
    table.words(Text.of("equivalence.why-discarded")).note(Text.of(noteKey));
    for (Campaign campaign : result.data().campaigns()) {
      for (Day day : campaign.days().stream().filter(listed).toList()) {
        List<@Nullable Object> row = new ArrayList<>();
        row.add(day.date());
        row.add(campaign.name());
        row.add(day.source().row());
        Channel.INSTRUMENTS.forEach(channel -> row.add(day.values().get(channel)));
        row.add(result.data().whyDiscarded(day).orElse(null));
        table.row(row.toArray());
      }
    }
    return new Part.Figures(
        table.build(), FigureIds.of(id, "", "", "row", "rm1", "rm2", "cm1", "cm2", ""));
  }
}
