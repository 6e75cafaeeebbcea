package org.plusminus.air;

import java.util.List;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.Finding;
import org.plusminus.finding.SourceFile;

/**
 * The samples of one file, in its order.
 *
 * @param account what became of the file's columns
 * @param findings those of reading the table as a whole
 */
public record Batch(
    SourceFile source, List<Sample> samples, ColumnAccount account, List<Finding> findings) {
  public static final Batch NONE = new Batch(SourceFile.NONE, List.of());

  /** The most samples that a project, and so a report, holds. Larger batches go file to file. */
  public static final int MOST_IN_A_PROJECT = 5000;

  public Batch {
    samples = List.copyOf(samples);
    findings = List.copyOf(findings);
  }

  public Batch(SourceFile source, List<Sample> samples) {
    this(source, samples, ColumnAccount.NONE, List.of());
  }
}
