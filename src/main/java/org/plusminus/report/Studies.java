package org.plusminus.report;

import java.util.List;
import org.plusminus.report.equivalence.EquivalenceStudy;
import org.plusminus.report.keycomparison.KeyComparisonStudy;
import org.plusminus.report.study.Study;
import org.plusminus.report.weighing.WeighingStudy;

/** Every study. Being listed here gives it a command, a page, and reports that verify. */
public final class Studies {
  public static final List<Study> ALL =
      List.of(new WeighingStudy(), new KeyComparisonStudy(), new EquivalenceStudy());

  private Studies() {}
}
