package org.plusminus.air;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.setting.Marked;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** Converts between mg/m³ and ppm by volume, at 20 °C and 101.3 kPa. */
@Internal
public record Ppm(double molarMass) {
  private static final double LITRES_A_MOLE = 24.06;
  private static final List<Setting<Double>> LIMITS =
      List.of(AirSettings.LIMIT, AirSettings.AC, AirSettings.TC);

  /** Empty without a molar mass, and for a procedure that measures no gas or vapour. */
  public static Optional<Ppm> of(Settings settings) {
    return settings
        .find(AirSettings.MOLAR_MASS)
        .filter(mass -> AirSettings.applies(AirSettings.MOLAR_MASS, settings))
        .map(Ppm::new);
  }

  /** With every limit in mg/m³. One in ppm that cannot be converted is left out. */
  public static Settings converted(Settings typed) {
    Settings settings = typed;
    for (Setting<Double> limit : LIMITS) {
      if (typed.marked(limit).isPresent()) {
        settings = settings.without(limit);
        for (double inAir : inAir(typed, limit).stream().toList()) {
          settings = settings.with(limit, inAir);
        }
      }
    }
    return settings;
  }

  /** What became of each limit in ppm. A datasheet's own costs only the verdict. */
  static List<Finding> findings(AirProject project) {
    Settings typed = project.given().over(project.datasheet().settings());
    return LIMITS.stream().flatMap(limit -> finding(project, typed, limit)).toList();
  }

  private static Stream<Finding> finding(
      AirProject project, Settings typed, Setting<Double> limit) {
    boolean vapour =
        !typed.isGiven(AirSettings.PROCEDURE) || AirSettings.applies(AirSettings.MOLAR_MASS, typed);
    Finding missing =
        (vapour ? SampleFinding.MOLAR_MASS_MISSING : SampleFinding.PPM_NOT_OF_PROCEDURE)
            .with(limit.label(), typed.show(limit));
    return typed.marked(limit).stream()
        .map(
            ppm ->
                inAir(typed, limit)
                    .map(
                        inAir ->
                            SampleFinding.LIMIT_IN_PPM.with(
                                limit.label(),
                                ppm.words(),
                                inAir,
                                typed.get(AirSettings.MOLAR_MASS)))
                    .orElse(
                        project.given().isGiven(limit)
                            ? missing
                            : missing
                                .at(project.datasheet().cellOf(limit))
                                .withSeverity(Severity.WARNING)));
  }

  /** To six digits, so that the limit reads well and is the same wherever it is printed. */
  private static Optional<Double> inAir(Settings typed, Setting<Double> limit) {
    return of(typed)
        .flatMap(
            ppm ->
                typed
                    .marked(limit)
                    .map(Marked::number)
                    .map(number -> number * ppm.molarMass / LITRES_A_MOLE))
        .filter(Double::isFinite)
        .map(exact -> new BigDecimal(exact).round(new MathContext(6)).doubleValue());
  }

  public double from(double milligramsPerCubicMetre) {
    return milligramsPerCubicMetre * LITRES_A_MOLE / molarMass;
  }

  /** A result in ppm, with the conditions for which that holds. */
  public Text sentence(AirResult result) {
    double expanded = from(result.stated().expanded());
    Digits digits = Digits.ofUncertainty(expanded);
    Text figures =
        result.qualifier() == Qualifier.NONE
            ? Text.of("air.ppm.result", digits.of(from(result.beta())), digits.of(expanded))
            : result.qualifier().before(AirResult.BOUND.of(from(result.bound())));
    return Text.of("air.ppm.sentence", figures, molarMass, LITRES_A_MOLE);
  }
}
