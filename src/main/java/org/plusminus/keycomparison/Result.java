package org.plusminus.keycomparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A participant's result on the scale that all loops share.
 *
 * @param value its difference from the pilot (equation 1); as reported if there is no pilot
 * @param uOfLoop what the artefact's instability and the pilot's measurement of it add
 * @param rounding a bound on the floating-point error of the value
 */
public record Result(Reading reading, double value, double uOfLoop, double rounding) {
  private static final int ULPS = 4;

  /** In the order of the table. */
  static List<Result> allOf(Measurand measurand) {
    double uOfDrift = measurand.uOfDriftMeasurement();
    Map<String, Loop> loops = new HashMap<>();
    measurand.loops().forEach(loop -> loops.put(loop.name(), loop));
    return measurand.withRole(Role.PARTICIPANT).stream()
        .map(reading -> of(reading, Objects.requireNonNull(loops.get(reading.loop())), uOfDrift))
        .toList();
  }

  public String laboratory() {
    return reading.laboratory();
  }

  /** Equation 5. */
  public double u() {
    return Math.hypot(reading.u(), uOfLoop);
  }

  /** The degree of equivalence between two laboratories (equations 6 to 8). */
  public Difference minus(Result other) {
    boolean sameLoop = reading.loop().equals(other.reading.loop());
    return new Difference(
        value - other.value, Math.hypot(u(), sameLoop ? other.reading.u() : other.u()));
  }

  /** Whether the two are equal but for rounding error. */
  boolean ties(Result other) {
    return Math.abs(value - other.value) <= rounding + other.rounding;
  }

  private static Result of(Reading reading, Loop loop, double uOfDrift) {
    double size = Math.abs(reading.value()) + Math.abs(loop.pilotMean()) + Math.abs(loop.drift());
    return new Result(
        reading,
        reading.value() - loop.pilotMean(),
        Math.hypot(uOfDrift, loop.uOfInstability()),
        ULPS * Math.ulp(size));
  }
}
