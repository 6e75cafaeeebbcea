package org.plusminus.air;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that one budget is calculated from.
 *
 * @param flow in L/min; that at the start if there is one after
 * @param values one, or two for an average
 * @param signals whether those are raw signals
 * @param back the back section's measured value, if the equation has one
 */
record SampleNumbers(
    double flow,
    @Nullable Double flowAfter,
    double duration,
    List<Double> values,
    boolean signals,
    double back) {
  /** The same sampling, with one measured value for every reading. */
  SampleNumbers measuring(double value) {
    return new SampleNumbers(
        flow, flowAfter, duration, Collections.nCopies(values.size(), value), false, back);
  }

  double meanFlow() {
    return flowAfter == null ? flow : (flow + flowAfter) / 2;
  }

  /** Half the change of the flow, as a fraction of its mean. */
  double flowChange() {
    return flowAfter == null ? 0 : Math.abs(flow - flowAfter) / (flow + flowAfter);
  }

  SampleNumbers withBack(double other) {
    return new SampleNumbers(flow, flowAfter, duration, values, signals, other);
  }
}
