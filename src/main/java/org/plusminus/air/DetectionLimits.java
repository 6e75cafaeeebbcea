package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.Severity;
import org.plusminus.setting.Settings;
import org.plusminus.stats.CalibrationLimits;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * The limits of detection and quantification, in the calibration's unit.
 *
 * @param source {@code given}, {@code din-32645} or {@code blanks}: that of the LOQ
 * @param how says in words how they were found
 */
@Internal
public record DetectionLimits(OptionalDouble lod, double loq, String source, Text how) {
  static final Digits FIGURE = Digits.significant(4);

  private static final int ADVISED_DOF = 5;
  private static final double WIDEST_CALIBRATION = 10;

  /** 3 and 10 times the standard deviation of a blank's result. */
  static DetectionLimits ofDeviation(double deviation, Text how) {
    return new DetectionLimits(
        OptionalDouble.of(3 * deviation), 10 * deviation, LimitsMethod.BLANKS.id(), how);
  }

  /**
   * Those that were given, or else those that the procedure works out.
   *
   * @param findings takes what there is to say of them
   */
  static Optional<DetectionLimits> of(
      Datasheet datasheet, Settings settings, Validation fits, List<Finding> findings) {
    Optional<Double> lod = settings.find(AirSettings.LOD);
    Optional<DetectionLimits> limits =
        settings
            .find(AirSettings.LOQ)
            .map(
                loq ->
                    new DetectionLimits(
                        OptionalDouble.empty(), loq, "given", Text.of("air.limits.given")))
            .or(
                () ->
                    settings
                        .find(AirSettings.PROCEDURE)
                        .flatMap(
                            procedure ->
                                procedure
                                    .definition()
                                    .limits(datasheet, settings, fits, findings)));
    if (lod.isEmpty()) {
      return limits;
    }
    if (limits.isEmpty()) {
      findings.add(DatasheetFinding.LOQ_MISSING.at(datasheet.cellOf(AirSettings.LOD)));
    } else if (lod.get() > limits.get().loq) {
      Finding reversed =
          DatasheetFinding.LOD_ABOVE_LOQ.at(
              datasheet.cellOf(AirSettings.LOD), lod.get(), FIGURE.of(limits.get().loq));
      // A datasheet may have had such a row as a mere remark.
      findings.add(
          datasheet.settings().isGiven(AirSettings.LOD)
              ? reversed.withSeverity(Severity.WARNING)
              : reversed);
    }
    return limits.map(found -> found.withLod(lod.get()));
  }

  private DetectionLimits withLod(double given) {
    Text words = lod.isEmpty() ? how : Text.of("air.limits.lod-given", how);
    return new DetectionLimits(OptionalDouble.of(given), loq, source, words);
  }

  /** From the scatter about the unweighted line. */
  static Optional<DetectionLimits> ofLine(Regression line, Location place, List<Finding> findings) {
    Optional<CalibrationLimits> limits =
        CalibrationLimits.of(
                line.observations().stream().mapToDouble(Regression.Observation::target).toArray(),
                line.observations().stream().mapToDouble(value -> value.entry().number()).toArray())
            .filter(found -> RegressionChecks.scatters(line));
    if (limits.isEmpty()) {
      findings.add(DatasheetFinding.LIMITS_IMPOSSIBLE.at(place));
    } else if (line.targets().high() > WIDEST_CALIBRATION * limits.get().detection()) {
      findings.add(
          DatasheetFinding.LIMITS_CALIBRATION_WIDE.at(
              place, line.targets().high(), FIGURE.of(limits.get().detection())));
    }
    return limits.map(
        found ->
            new DetectionLimits(
                OptionalDouble.of(found.detection()),
                found.quantification(),
                LimitsMethod.DIN_32645.id(),
                Text.of(
                    "air.limits.of-line",
                    FIGURE.of(found.deviation()),
                    line.observations().size())));
  }

  /** From the signals of blanks, or of a standard near the limit. */
  static Optional<DetectionLimits> ofSignals(
      Blanks blanks, Regression line, Location place, List<Finding> findings) {
    if (blanks.deviation() == 0) {
      findings.add(DatasheetFinding.BLANKS_WITHOUT_SCATTER.at(place));
      return Optional.empty();
    }
    if (blanks.dof() < ADVISED_DOF) {
      findings.add(DatasheetFinding.LIMITS_FEW_BLANKS.at(place, blanks.dof(), ADVISED_DOF));
    }
    double slope = Math.abs(line.slope());
    Text how =
        Text.of(
            "air.limits.of-signals", FIGURE.of(blanks.deviation()), blanks.dof(), FIGURE.of(slope));
    return Optional.of(ofDeviation(blanks.deviation() / slope, how));
  }
}
