package org.plusminus.report.parts;

import java.util.List;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.present.Table;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * The outcome of recomputing a report from its own inputs.
 *
 * @param figures how many figures were recomputed
 * @param cells how many cells were compared with the report's record of them
 * @param differences changed inputs first, then in the order of the sheets
 * @param obstacles why nothing could be recomputed, if so
 * @param remarks warnings that do not make the report wrong
 */
public record Verification(
    int figures,
    int cells,
    List<Difference> differences,
    List<Finding> obstacles,
    @Internal List<Finding> remarks) {
  public Verification {
    differences = List.copyOf(differences);
    obstacles = List.copyOf(obstacles);
    remarks = List.copyOf(remarks);
  }

  public Verification(
      int figures, int cells, List<Difference> differences, List<Finding> obstacles) {
    this(figures, cells, differences, obstacles, List.of());
  }

  public boolean agrees() {
    return differences.isEmpty() && obstacles.isEmpty();
  }

  /** The outcome in a sentence. */
  public Text summary() {
    if (agrees()) {
      Text agrees = Text.of("report.verify.agrees", figures, cells);
      return remarks.isEmpty() ? agrees : Text.of("report.verify.other-rules", agrees);
    }
    return obstacles.isEmpty()
        ? Text.of("report.verify.differs", differences.size())
        : Text.of("report.verify.not-recomputed");
  }

  /** An error for each difference and each obstacle, and then the remarks. */
  public List<Finding> findings() {
    return Stream.of(
            differences.stream().map(Difference::finding), obstacles.stream(), remarks.stream())
        .flatMap(each -> each)
        .toList();
  }

  public Table table() {
    Table.Builder table =
        Table.titled(Text.of("report.verify.title"))
            .words(Text.of("report.verify.cell"))
            .words(Text.of("report.verify.kind"))
            .words(Text.of("report.verify.recorded"))
            .words(Text.of("report.verify.recomputed"));
    differences.forEach(
        each -> table.row(each.where().inFile(), each.kind(), each.recorded(), each.recomputed()));
    return table.build();
  }
}
