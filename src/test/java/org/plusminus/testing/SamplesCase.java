package org.plusminus.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.testing.SamplesRun.BENZENE;
import static org.plusminus.testing.SamplesRun.METALS;

import java.nio.file.Path;
import java.util.List;

/**
 * A simulated table of real samples, with what a batch must make of it.
 *
 * @param rows each as its qualifier, its β and its verdict
 * @param code a finding that must be among the batch's; empty for none
 */
public record SamplesCase(Path datasheet, String file, String options, String rows, String code) {
  public static List<SamplesCase> all() {
    return List.of(
        new SamplesCase(
            METALS, "dilution-column.csv", "--limit 0.006", "0.002077 below, 0.02073 above", ""),
        new SamplesCase(
            METALS, "already-corrected.csv", "--values-corrected --limit 1", "0.0003359 below", ""),
        new SamplesCase(
            METALS,
            "export-icp-wide.csv",
            "--column value=G --where Type=Sample --values-corrected --limit 0.006",
            "0.002077 below, 0.02073 above",
            ""),
        new SamplesCase(BENZENE, "back-section.csv", "--limit 3", ">3.521 above", "breakthrough"),
        new SamplesCase(
            BENZENE, "two-values-disagree.csv", "--limit 5", "3.471", "values-disagree"),
        new SamplesCase(
            BENZENE, "qualifier.csv", "--limit 3.25", "<2.015 below, >2.517 undecided", ""),
        new SamplesCase(
            BENZENE, "below-loq.csv", "--limit 3.25", "<1.613 below, 3.019 undecided", ""),
        new SamplesCase(BENZENE, "start-stop.csv", "--limit 5", "2.678 below", ""));
  }

  public Path samples() {
    return Path.of("src/test/resources/tables", file);
  }

  public void assertAgrees(SamplesRun batch) {
    assertThat(batch.run().exit()).as(batch.run().out()).isZero();
    assertThat(batch.outcomes()).isEqualTo(rows);
    if (!code.isEmpty()) {
      assertThat(batch.codes()).contains(code);
    }
  }

  @Override
  public String toString() {
    return file;
  }
}
