package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Text;

/**
 * What a sample's result stands for, and what its verdict must mind.
 *
 * @param atLoq the result that the limit of quantification would give; null if none is known
 * @param underLoq whether that result is stated in place of the sample's own
 * @param ceilings what must lie below a limit as well, for the sample to do so
 * @param floor what must lie above a limit as well, for the sample to do so; null if nothing must
 * @param withheld why there is no verdict at all; null if there is one
 */
record Assessment(
    Qualifier qualifier,
    @Nullable AirResult atLoq,
    boolean underLoq,
    List<Ceiling> ceilings,
    @Nullable AirResult floor,
    @Nullable Text withheld) {
  static final Assessment PLAIN =
      new Assessment(Qualifier.NONE, null, false, List.of(), null, null);

  private static final Text UPPER_BOUND = Text.of("air.reserved.upper-bound");

  /**
   * @param value in mg/m³, with U added; infinite if the sample is below no limit
   * @param result the one that gives the value; null if that is infinite
   */
  record Ceiling(double value, Text reason, @Nullable AirResult result) {
    static Ceiling of(AirResult result, Text reason) {
      return new Ceiling(result.beta() + result.expanded(), reason, result);
    }
  }

  Assessment withheld(Text reason) {
    return new Assessment(qualifier, atLoq, underLoq, ceilings, floor, reason);
  }

  /**
   * @param stated the sample's result, or its bound's
   */
  Judgement judge(AirResult stated, double limit) {
    if (withheld != null) {
      return new Judgement(limit, Optional.empty(), withheld);
    }
    if (stated.beta() + stated.expanded() < limit) {
      for (Ceiling ceiling : ceilings) {
        if (ceiling.value() >= limit) {
          return reserved(limit, ceiling.reason());
        }
      }
      return isBelowAfterStorage(stated, limit)
          ? plain(LimitVerdict.BELOW, limit)
          : reserved(limit, Text.of("evidence.reserved.not-linear"));
    }
    if (qualifier == Qualifier.LESS) {
      return reserved(limit, UPPER_BOUND);
    }
    if (!isAbove(stated, limit)) {
      return plain(LimitVerdict.UNDECIDED, limit);
    }
    return floor == null || isAbove(floor, limit)
        ? plain(LimitVerdict.ABOVE, limit)
        : reserved(limit, Text.of("air.reserved.front-unknown"));
  }

  private boolean isBelowAfterStorage(AirResult stated, double limit) {
    double kept = stated.calculator().leastKept();
    return kept == 1
        || (stated.beta() + stated.expanded() < kept * limit
            && ceilings.stream().allMatch(ceiling -> ceiling.value() < kept * limit));
  }

  private static boolean isAbove(AirResult result, double limit) {
    return result.beta() - result.expanded() > limit;
  }

  private static Judgement plain(LimitVerdict verdict, double limit) {
    return new Judgement(limit, Optional.of(verdict), null);
  }

  private static Judgement reserved(double limit, Text reason) {
    return new Judgement(limit, Optional.of(LimitVerdict.UNDECIDED), reason);
  }
}
