package org.plusminus.air;

import java.util.List;
import org.plusminus.finding.SourceFile;

/** The samples of one file, in its order. */
public record Batch(SourceFile source, List<Sample> samples) {
  public static final Batch NONE = new Batch(SourceFile.NONE, List.of());

  /** The most samples that a project, and so a report, holds. Larger batches go file to file. */
  public static final int MOST_IN_A_PROJECT = 5000;

  public Batch {
    samples = List.copyOf(samples);
  }
}
