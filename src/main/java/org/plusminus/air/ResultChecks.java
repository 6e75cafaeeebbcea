package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.gum.Budget;
import org.plusminus.gum.Interval;
import org.plusminus.setting.Settings;
import org.plusminus.stats.Distributions;
import org.plusminus.text.Digits;

/** The warnings on one budget: where it leaves what was validated, or covers too little. */
final class ResultChecks {
  static final Digits BRIEF = Digits.atMost(4);

  private static final double AIR_VOLUME_TOLERANCE = 0.2;
  private static final double LEAST_SHARE_OF_STUDENT = 0.9;
  private static final double MANY_DOF = 30;
  private static final double LEAST_K_FOR_MANY =
      LEAST_SHARE_OF_STUDENT * Distributions.student95(MANY_DOF);
  private static final int ADVISED_BLANKS = 3;
  private static final double LARGEST_SHARE_OF_FEW_BLANKS = 10;

  private final Settings settings;
  private final List<Regression> calibrations;
  private final @Nullable Regression recovery;
  private final boolean recoveredInAir;
  private final @Nullable Double validationAirVolume;
  private final int blanks;
  private final int[] ofBlanks;

  ResultChecks(AirEquation equation, Validation validation) {
    settings = equation.settings();
    calibrations = equation.calibrations();
    recovery = validation.recovery().orElse(null);
    recoveredInAir = recovery != null && settings.get(AirSettings.RECOVERY_UNIT).isInAir();
    validationAirVolume =
        recoveredInAir ? settings.find(AirSettings.VALIDATION_AIR_VOLUME).orElse(null) : null;
    blanks = FieldBlanks.of(settings).map(FieldBlanks::count).orElse(0);
    List<Term> terms = equation.terms();
    ofBlanks =
        IntStream.range(0, terms.size()).filter(i -> terms.get(i).stage() == Stage.BLANK).toArray();
  }

  /** What holds for every sample. */
  List<Finding> ofAll() {
    List<Finding> found = new ArrayList<>();
    if (recoveredInAir && validationAirVolume == null) {
      found.add(SampleFinding.AIR_VOLUME_UNKNOWN.with());
    }
    if (blanks > 0 && recovery != null && recovery.intercept() > 2 * recovery.interceptError()) {
      found.add(
          SampleFinding.BLANK_COUNTED_TWICE.with(
              BRIEF.of(recovery.intercept()), settings.get(AirSettings.RECOVERY_UNIT)));
    }
    return found;
  }

  List<Finding> of(Budget budget, double k, double[] measured) {
    List<Finding> found = new ArrayList<>(0);
    for (int i = 0; i < calibrations.size(); i++) {
      if (!calibrations.get(i).targets().contains(measured[i])) {
        found.add(
            outside(
                SampleFinding.OUTSIDE_CALIBRATION,
                Digits.atMost(6).of(measured[i]),
                calibrations.get(i)));
      }
    }
    if (recovery != null) {
      double nominal = budget.point().valueOf(AirEquation.NOMINAL);
      if (!recovery.targets().contains(nominal)) {
        found.add(outside(SampleFinding.OUTSIDE_RECOVERY, BRIEF.of(nominal), recovery));
      }
    }
    if (validationAirVolume != null) {
      double volume = budget.point().valueOf(AirEquation.AIR_VOLUME);
      if (!Interval.around(validationAirVolume, AIR_VOLUME_TOLERANCE * validationAirVolume)
          .contains(volume)) {
        found.add(SampleFinding.AIR_VOLUME_DIFFERS.with(volume, validationAirVolume));
      }
    }
    if (isTooSmall(k, budget.effectiveDof())) {
      double student = Distributions.student95(budget.effectiveDof());
      found.add(
          SampleFinding.FEW_DEGREES_OF_FREEDOM.with(
              Math.floor(budget.effectiveDof()), Digits.decimals(2).of(student), k));
    }
    if (blanks > 0 && blanks < ADVISED_BLANKS) {
      double share = IntStream.of(ofBlanks).mapToDouble(budget::share).sum();
      if (share > LARGEST_SHARE_OF_FEW_BLANKS) {
        found.add(SampleFinding.BLANKS_FEW.with(blanks, Digits.decimals(0).of(share)));
      }
    }
    if (budget.value() <= 0) {
      found.add(SampleFinding.RESULT_NOT_POSITIVE.with(BRIEF.of(budget.value())));
    }
    return found;
  }

  private Finding outside(SampleFinding kind, Object value, Regression line) {
    Interval tested = line.targets();
    return kind.with(value, tested.low(), tested.high(), settings.get(line.table().unit()));
  }

  /**
   * Student's t only falls as the degrees of freedom rise, so most samples need none of their own.
   */
  private static boolean isTooSmall(double k, double dof) {
    return (dof < MANY_DOF || k < LEAST_K_FOR_MANY)
        && k < LEAST_SHARE_OF_STUDENT * Distributions.student95(dof);
  }
}
