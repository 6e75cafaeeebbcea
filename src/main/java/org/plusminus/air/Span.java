package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Internal;

/**
 * How little and how much a result may stand for, which a sum of results must mind.
 *
 * @param least what the sample is known to hold; null if that is nothing
 * @param candidates the stated result, and all others that must lie below a limit as well
 * @param kept the share of the sample that storage may have left, by which the candidates are too
 *     low
 * @param open whether it has no upper end, as a lower bound has none
 * @param withheld whether a warning withholds its verdict
 */
@Internal
public record Span(
    @Nullable AirResult least,
    List<AirResult> candidates,
    double kept,
    boolean open,
    boolean withheld) {
  public static Span of(AirResult result) {
    Assessment assessment = result.assessment();
    boolean withheld = assessment.withheld() != null;
    List<AirResult> candidates = new ArrayList<>(List.of(result.stated()));
    double kept = result.calculator().leastKept();
    boolean open = kept <= 0;
    for (Assessment.Ceiling ceiling : assessment.ceilings()) {
      if (ceiling.result() == null) {
        open = true;
      } else {
        candidates.add(ceiling.result());
      }
    }
    AirResult least =
        withheld || result.isOpen() || result.qualifier() == Qualifier.LESS
            ? null
            : Objects.requireNonNullElse(assessment.floor(), result);
    return new Span(least, candidates, kept, open, withheld);
  }
}
