package org.plusminus.air;

import static org.plusminus.air.ResultChecks.BRIEF;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.Assessment.Ceiling;
import org.plusminus.air.Calculators.Form;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Setting;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/**
 * Takes one real sample to its result: a number or a bound, with all that its verdict must mind.
 */
final class SampleCalculator {
  /** The usual rule of NIOSH's methods for a back section. It serves for a blank as well. */
  private static final double NOTABLE_SHARE = 0.1;

  private static final double STEADY_FLOW = 0.05;
  private static final double AGREEING_VALUES = 0.1;
  private static final double REPEATABILITY_FACTOR = 2.8;
  private static final double ROUNDING = 1 + 1e-9;
  private static final Digits PERCENT = Digits.atMost(3);

  private static final Ceiling LOWER_BOUND = never(Text.of("air.reserved.lower-bound"));
  private static final Ceiling LOST = never(Text.of("evidence.reserved.loss"));
  private static final Ceiling SATURATED = never(Text.of("air.reserved.saturated"));
  private static final Text LOQ_TOO_HIGH = Text.of("air.reserved.loq");

  private final Calculators calculators;
  private final Form form;
  private final Calculator whole;
  private final SampleDetails details;
  private final Unit unit;
  private final @Nullable Double loq;
  private final List<Finding> findings = new ArrayList<>(0);
  private final List<Ceiling> ceilings = new ArrayList<>(2);
  private @Nullable Text withheld;

  SampleCalculator(Calculators calculators, Sample sample, boolean average) {
    this.calculators = calculators;
    details = sample.details();
    form = formOf(details, average);
    whole = calculators.of(form);
    unit = whole.unit();
    loq = whole.loq();
  }

  static Form formOf(SampleDetails details, boolean average) {
    return new Form(
        average, details.dilution(), details.addedBack() > 0, details.flowAfter() != null, true);
  }

  /**
   * A result that stands for no real sample, as a lower bound if storage makes every result one.
   */
  static AirResult afterStorage(AirResult result) {
    return result.calculator().losesInStorage()
        ? result.assessed(
            new Assessment(Qualifier.MORE, null, false, List.of(LOST), null, null), List.of())
        : result;
  }

  /** That of the sample as it was measured. */
  Calculator calculator() {
    return whole;
  }

  /** Those of its result that concern the real sample, and not its budget. */
  List<Finding> findings() {
    return findings;
  }

  /** Gives the result no verdict, for a warning on something that was typed. */
  void withholdFor(Finding warning) {
    findings.add(warning);
    withheld =
        Text.of(
            switch (warning.code()) {
              case "amount-ignored" -> "air.withheld.ignored";
              case "filter-too-light", "weighing-too-fine" -> "air.withheld.weighings";
              default -> "air.withheld.sampling";
            });
  }

  /**
   * @throws RefusedException if the sample gives no result
   */
  AirResult calculate(Sample sample, double flow, double duration) {
    SampleNumbers numbers = numbers(sample, flow, duration);
    AirResult measured = whole.calculate(numbers);
    List<Double> values = measured.measured();
    double front = values.size() == 1 ? values.get(0) : (values.get(0) + values.get(1)) / 2;
    double back = numbers.back() * whole.corrections().backShare();
    checkFlow(numbers);
    checkAgreement(values);
    checkSaturation(values, numbers.back());
    checkBlank(numbers, front + back);
    checkLoss(front);
    checkCensoredBack(numbers, front);

    boolean censored = has(Qualifier.LESS);
    boolean underLoq = !censored && loq != null && front - whole.corrections().withinLimits() < loq;
    AirResult atLoq = loq == null ? null : bound(numbers, loq, false);
    if (atLoq != null) {
      ceilings.add(Ceiling.of(atLoq, LOQ_TOO_HIGH));
    }
    if (brokeThrough(front, back)
        || has(Qualifier.MORE)
        || details.backQualifier() == Qualifier.MORE) {
      ceilings.add(0, LOWER_BOUND);
      findings.add(
          censored ? SampleFinding.FRONT_AT_BOUND.with() : SampleFinding.LOWER_BOUND.with());
      AirResult floor = censored ? whole.calculate(numbers.measuring(0)) : null;
      return measured.assessed(
          new Assessment(Qualifier.MORE, atLoq, false, ceilings, floor, withheld), findings);
    }
    if (whole.losesInStorage()) {
      boolean quantified = !censored && !underLoq;
      ceilings.add(0, LOST);
      findings.add(
          (quantified ? EvidenceFinding.STORAGE_BOUND : EvidenceFinding.STORAGE_NO_BOUND).with());
      return (quantified ? measured : measured.opened())
          .assessed(
              new Assessment(Qualifier.MORE, atLoq, false, ceilings, null, withheld), findings);
    }
    if (!censored && !underLoq) {
      return measured.assessed(
          new Assessment(Qualifier.NONE, atLoq, false, ceilings, null, withheld), findings);
    }
    ceilings.add(Ceiling.of(measured, Text.of("air.reserved.sum")));
    findings.add(
        censored
            ? SampleFinding.UPPER_BOUND.with(BRIEF.of(front), unit)
            : SampleFinding.BELOW_LOQ.with(BRIEF.of(loq == null ? 0 : loq), unit));
    // A blank filter that lost mass makes the sample larger than its gain.
    double lost = Math.min(0, whole.corrections().withinLimits());
    return (censored ? bound(numbers, front - lost, true) : measured)
        .assessed(
            new Assessment(Qualifier.LESS, atLoq, underLoq, ceilings, null, withheld), findings);
  }

  /** The result that a value gives as an upper bound, without back section or blanks. */
  private AirResult bound(SampleNumbers numbers, double value, boolean stated) {
    return calculators.forBounds(form).bound(numbers, value, stated);
  }

  private SampleNumbers numbers(Sample sample, double flow, double duration) {
    // Beside a bound, whose number may come from the limits, a signal is first made a value.
    boolean signals = details.signals() && !has(Qualifier.LESS);
    double first = number(sample.value(), details.qualifier(), 0, signals);
    List<Double> values =
        form.average()
            ? List.of(first, number(sample.value2(), details.qualifier2(), 1, signals))
            : List.of(first);
    return new SampleNumbers(
        flow, details.flowAfter(), duration, values, signals, details.addedBack());
  }

  private double number(
      @Nullable Double given, Qualifier qualifier, int reading, boolean asSignal) {
    Double value =
        given != null && details.signals() && !asSignal
            ? Double.valueOf(whole.valueOf(given, reading))
            : given;
    if (qualifier != Qualifier.LESS) {
      if (value == null) {
        Setting<Double> missing = ValueEntry.VALUE.settings().get(reading);
        throw new RefusedException(Sample.unusable(missing, null));
      }
      return value;
    }
    // Instruments write "<0.000" for a reading below their zero, which bounds nothing.
    if (value != null && value > 0) {
      return loq == null ? value : Math.max(value, loq);
    }
    if (loq != null) {
      return loq;
    }
    double lowest = whole.calibrations().get(reading).lowestStandard();
    findings.add(SampleFinding.LOQ_ASSUMED.with(lowest, unit));
    return lowest;
  }

  private boolean has(Qualifier qualifier) {
    return details.qualifier() == qualifier
        || (form.average() && details.qualifier2() == qualifier);
  }

  private void checkFlow(SampleNumbers numbers) {
    Double after = numbers.flowAfter();
    double change = after == null ? 0 : Math.abs(after - numbers.flow()) / numbers.flow();
    if (after != null && change > STEADY_FLOW * ROUNDING) {
      findings.add(
          SampleFinding.FLOW_UNSTEADY.with(numbers.flow(), after, PERCENT.of(100 * change)));
      withheld = Text.of("air.withheld.flow");
    }
  }

  private void checkAgreement(List<Double> values) {
    if (values.size() < 2) {
      return;
    }
    double low = Math.min(values.get(0), values.get(1));
    double high = Math.max(values.get(0), values.get(1));
    boolean firstIsHigher = values.get(0) > values.get(1);
    // A value within the other's bound agrees with it.
    boolean open =
        (firstIsHigher ? details.qualifier() : details.qualifier2()) == Qualifier.LESS
            || (firstIsHigher ? details.qualifier2() : details.qualifier()) == Qualifier.MORE;
    double mean = (low + high) / 2;
    if (!open && high - low > AGREEING_VALUES * ROUNDING * Math.abs(mean)) {
      Regression line = whole.calibrations().get(0);
      if (high - low > REPEATABILITY_FACTOR * line.deviationAt(mean) / Math.abs(line.slope())) {
        findings.add(
            SampleFinding.VALUES_DISAGREE.with(
                BRIEF.of(values.get(0)), BRIEF.of(values.get(1)), unit));
        withheld = Text.of("air.withheld.values");
      }
    }
  }

  private void checkSaturation(List<Double> values, double back) {
    List<Regression> lines = whole.calibrations();
    for (int i = 0; i < lines.size(); i++) {
      Qualifier qualifier = i == 0 ? details.qualifier() : details.qualifier2();
      double highest = Math.max(qualifier == Qualifier.LESS ? 0 : values.get(i), i == 0 ? back : 0);
      if (highest > lines.get(i).targets().high() * ROUNDING) {
        ceilings.add(SATURATED);
      }
    }
  }

  /**
   * A high blank must not bring a sample below the limit. Nor may a slightly larger sample get
   * there just because the same blank is no longer a tenth of it.
   */
  private void checkBlank(SampleNumbers numbers, double sum) {
    Corrections corrections = whole.corrections();
    double blank = corrections.blank() * corrections.blankShare();
    if (blank <= 0 || (loq != null && Math.max(blank, corrections.blank()) <= loq)) {
      return;
    }
    boolean high = blank > NOTABLE_SHARE * ROUNDING * sum;
    if (high) {
      findings.add(SampleFinding.BLANK_HIGH.with(BRIEF.of(blank), BRIEF.of(sum), unit));
    }
    // The front gives way first, so that this ceiling stays the same as the front grows.
    double held = high ? sum : blank / NOTABLE_SHARE;
    double back = high ? numbers.back() : Math.min(numbers.back(), held / corrections.backShare());
    SampleNumbers smaller = numbers.measuring(held - back * corrections.backShare()).withBack(back);
    AirResult unsubtracted = calculators.withoutBlanks(form).unsubtracted(smaller);
    ceilings.add(Ceiling.of(unsubtracted, Text.of("air.reserved.blank")));
  }

  /** A filter does not lose more than the limit of quantification by chance. */
  private void checkLoss(double gain) {
    double net = gain - whole.corrections().withinLimits();
    if (loq != null && whole.calibrations().isEmpty() && Math.max(gain, net) < -loq) {
      findings.add(SampleFinding.MASS_LOST.with(BRIEF.of(-gain), unit));
      withheld = Text.of("air.withheld.loss");
    }
  }

  /** A back section under a bound adds nothing, but may hold as much as that bound. */
  private void checkCensoredBack(SampleNumbers numbers, double front) {
    Double bound = details.back();
    if (details.backQualifier() != Qualifier.LESS
        || bound == null
        || bound <= ROUNDING * (loq == null ? whole.calibrations().get(0).lowestStandard() : loq)) {
      return;
    }
    if (bound * whole.corrections().backShare() > NOTABLE_SHARE * front) {
      findings.add(SampleFinding.BACK_BOUND_HIGH.with(bound, unit));
    }
    Form withBack = new Form(form.average(), form.dilution(), true, form.flowAfter(), true);
    AirResult most = calculators.of(withBack).calculate(numbers.withBack(bound));
    ceilings.add(Ceiling.of(most, Text.of("air.reserved.back-bound")));
  }

  private boolean brokeThrough(double front, double back) {
    if (back <= 0 || back <= NOTABLE_SHARE * ROUNDING * front) {
      return false;
    }
    if (loq != null && details.addedBack() <= loq) {
      if (front >= loq) {
        findings.add(SampleFinding.BACK_UNDER_LOQ.with(BRIEF.of(back), BRIEF.of(front), unit));
      }
      return false;
    }
    findings.add(SampleFinding.BREAKTHROUGH.with(BRIEF.of(back), BRIEF.of(front), unit));
    return true;
  }

  private static Ceiling never(Text reason) {
    return new Ceiling(Double.POSITIVE_INFINITY, reason, null);
  }
}
