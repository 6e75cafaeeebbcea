package org.plusminus.ui.air.model;

import java.util.stream.Stream;
import org.plusminus.gum.Distribution;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** How a source states an uncertainty. */
enum Shape implements Choice {
  RECTANGULAR(Distribution.RECTANGULAR, 1),
  TRIANGULAR(Distribution.TRIANGULAR, 1),
  ARCSINE(Distribution.ARCSINE, 1),
  NORMAL(Distribution.NORMAL, 1),
  /** As a calibration certificate has it. */
  EXPANDED(Distribution.NORMAL, 2);

  final Distribution distribution;
  final int coverage;

  Shape(Distribution distribution, int coverage) {
    this.distribution = distribution;
    this.coverage = coverage;
  }

  static Shape of(Distribution distribution) {
    return Stream.of(values())
        .filter(shape -> shape.distribution == distribution)
        .findFirst()
        .orElse(NORMAL);
  }

  @Override
  public Text label() {
    return distribution == Distribution.NORMAL ? labelUnder("models.shape") : distribution.label();
  }
}
