package org.plusminus.ui.air.calculate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import org.plusminus.air.LimitVerdict;
import org.plusminus.air.SampleResult;
import org.plusminus.report.batch.BatchSummary;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;

/** What became of a batch's rows. */
record Tally(
    int samples, int refused, int inDoubt, int leftOut, Map<LimitVerdict, Integer> verdicts) {

  static Tally of(BatchSummary all) {
    return new Tally(all.samples(), all.refused(), all.inDoubt(), all.leftOut(), all.verdicts());
  }

  static Tally of(List<SampleResult> rows) {
    return new Tally(
        rows.size(),
        count(rows, row -> row.result() == null && !row.isLeftOut()),
        count(rows, SampleResult::isInDoubt),
        count(rows, SampleResult::isLeftOut),
        rows.stream()
            .map(SampleResult::verdict)
            .filter(Objects::nonNull)
            .collect(Collectors.toMap(Function.identity(), verdict -> 1, Integer::sum)));
  }

  /** The counts that are not zero, after a headline. The tally is null while there is none. */
  static Node beside(Label headline, ObservableValue<Tally> tally) {
    FlowPane counts = Controls.named("tally", Controls.styled(new FlowPane(), "tally"));
    counts.setPrefWidth(1);
    Controls.follow(
        tally,
        now -> {
          counts.getChildren().clear();
          headline.setMinWidth(now == null ? Region.USE_COMPUTED_SIZE : Region.USE_PREF_SIZE);
          if (now != null) {
            now.addTo(counts);
          }
        });
    return Layouts.row(
        headline, Controls.shownIf(Controls.present(tally), Layouts.growing(counts)));
  }

  Text headline() {
    return Text.of(samples == 1 ? "workplace.tally.sample" : "workplace.tally.samples", samples);
  }

  private void addTo(FlowPane counts) {
    add(counts, Text.of("batch.calculated"), samples - refused - leftOut, "plain");
    add(counts, Text.of("workplace.tally.in-doubt"), inDoubt, "warning");
    add(counts, Text.of("batch.refused"), refused, "bad");
    add(counts, Text.of("batch.left-out"), leftOut, "warning");
    for (LimitVerdict verdict : LimitVerdict.values()) {
      String style =
          verdict == LimitVerdict.BELOW
              ? "good"
              : verdict == LimitVerdict.ABOVE ? "bad" : "warning";
      add(counts, Text.of("batch.verdict", verdict), verdicts.getOrDefault(verdict, 0), style);
    }
  }

  private static void add(FlowPane counts, Text what, int count, String style) {
    if (count > 0) {
      counts.getChildren().add(Controls.label(Text.of("common.about", what, count), style));
    }
  }

  private static int count(List<SampleResult> rows, Predicate<SampleResult> test) {
    return (int) rows.stream().filter(test).count();
  }
}
