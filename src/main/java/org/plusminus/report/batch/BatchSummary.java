package org.plusminus.report.batch;

import java.util.List;
import java.util.Map;
import org.plusminus.air.Batch;
import org.plusminus.air.LimitVerdict;
import org.plusminus.air.SampleResult;
import org.plusminus.finding.Finding;
import org.plusminus.present.Table;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * How a batch went.
 *
 * @param refused the rows that an error leaves without a result
 * @param warned the rows with a result and a warning
 * @param verdicts how many results lie where against the limit value; empty without one
 * @param batch the samples for a project and its report; none if there are too many
 * @param firstResults those of the first {@link Batch#MOST_IN_A_PROJECT} rows
 * @param findings those of project and table, and the first few of each kind from the rows
 * @param inDoubt the rows with a result that something unread may change, and so without a verdict
 * @param leftOut the rows whose flag says that they are invalid
 * @param blanks the rows that are field blanks, which have no result and are not refused
 * @param bounds the results that are only an upper or a lower bound
 */
public record BatchSummary(
    int samples,
    int refused,
    int warned,
    Map<LimitVerdict, Integer> verdicts,
    Batch batch,
    List<SampleResult> firstResults,
    List<Finding> findings,
    int inDoubt,
    int leftOut,
    @Internal int blanks,
    @Internal int bounds) {
  public BatchSummary(
      int samples,
      int refused,
      int warned,
      Map<LimitVerdict, Integer> verdicts,
      Batch batch,
      List<SampleResult> firstResults,
      List<Finding> findings) {
    this(samples, refused, warned, verdicts, batch, firstResults, findings, 0, 0, 0, 0);
  }

  /** The counts of results that are at hand. */
  @Internal
  public static BatchSummary of(List<SampleResult> rows) {
    BatchTally tally = new BatchTally(List.of());
    rows.forEach(tally::add);
    return tally.summary(samples -> Batch.NONE, List.of());
  }

  /** The rows with a result. */
  @Internal
  public int calculated() {
    return samples - refused - leftOut - blanks;
  }

  /**
   * The results whose verdict a warning withholds, if any has a verdict, besides those in doubt.
   */
  @Internal
  public int withheld() {
    int judged = verdicts.values().stream().mapToInt(count -> count).sum();
    return judged == 0 ? 0 : calculated() - inDoubt - judged;
  }

  public Table table() {
    Table.Builder table =
        Table.titled(Text.of("batch.summary"))
            .words(Text.of("views.samples"))
            .numbers(Text.of("batch.count"), Digits.decimals(0))
            .row(Text.of("batch.calculated"), calculated())
            .row(Text.of("batch.warned"), warned);
    if (inDoubt > 0) {
      table.row(Text.of("batch.in-doubt"), Table.marked(inDoubt, Table.Mark.WARNING));
    }
    if (bounds > 0) {
      table.row(Text.of("batch.bounds"), bounds);
    }
    if (blanks > 0) {
      table.row(Text.of("batch.blanks"), blanks);
    }
    table.row(
        Text.of("batch.refused"),
        Table.marked(refused, refused > 0 ? Table.Mark.BAD : Table.Mark.NONE));
    if (leftOut > 0) {
      table.row(Text.of("batch.left-out"), Table.marked(leftOut, Table.Mark.WARNING));
    }
    verdicts.forEach((verdict, count) -> table.row(Text.of("batch.verdict", verdict), count));
    if (withheld() > 0) {
      table.row(Text.of("batch.withheld"), Table.marked(withheld(), Table.Mark.WARNING));
    }
    return table.build();
  }
}
