package org.plusminus.air;

import org.jspecify.annotations.Nullable;
import org.plusminus.text.Internal;

/**
 * What a sample may have beyond its values, flow and duration. Values are those of the solution as
 * it was injected, before any dilution factor.
 *
 * @param signals whether its one or two values are raw signals
 * @param qualifier that of its value, which may then be null if it is {@link Qualifier#LESS}
 * @param qualifier2 the same for its second value
 * @param back the back section's measured value
 * @param dilution null if the setting holds
 * @param flowAfter in L/min; the sample's flow is then that at the start
 * @param blank whether it is a field blank, which gets no result and is subtracted from the others
 */
@Internal
public record SampleDetails(
    boolean signals,
    Qualifier qualifier,
    Qualifier qualifier2,
    @Nullable Double back,
    Qualifier backQualifier,
    @Nullable Double dilution,
    @Nullable Double flowAfter,
    boolean blank) {
  public static final SampleDetails NONE =
      new SampleDetails(
          false, Qualifier.NONE, Qualifier.NONE, null, Qualifier.NONE, null, null, false);

  /** What the back section adds: nothing if it is absent, not positive or below a bound. */
  double addedBack() {
    return back == null || back <= 0 || backQualifier == Qualifier.LESS ? 0 : back;
  }
}
