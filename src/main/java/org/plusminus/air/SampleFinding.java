package org.plusminus.air;

import static org.plusminus.finding.Severity.ERROR;
import static org.plusminus.finding.Severity.INFO;
import static org.plusminus.finding.Severity.WARNING;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What can be said of the model, the settings and a result. */
enum SampleFinding implements FindingKind {
  DRIFT_INVALID(ERROR),
  COVERAGE_INVALID(ERROR),
  DILUTION_IMPOSSIBLE(ERROR),
  DEFAULT_ASSUMED(WARNING),
  SETTING_IGNORED(WARNING),
  VALUE_GIVEN_TWICE(ERROR),
  SECOND_VALUE_UNUSED(ERROR),

  MODEL_NOT_FOUND(ERROR),
  MODEL_ROW_REPEATED(ERROR),
  MODEL_SAMPLER_MISSING(ERROR),
  MODEL_ROW_MISSING(WARNING),
  MODEL_ROW_UNKNOWN(WARNING),
  MODEL_ROW_NOT_APPLIED(WARNING),
  MODEL_USUAL_ROW_MISSING(WARNING),
  MODEL_ROW_ABSOLUTE(INFO),
  MODEL_VOLUME_ASSUMED(INFO),
  MODEL_VALUE_MISMATCH(WARNING),
  NEAREST_MODEL_ROW(WARNING),

  OUTSIDE_CALIBRATION(WARNING),
  BEYOND_CURVE(ERROR),
  OUTSIDE_RECOVERY(WARNING),
  AIR_VOLUME_DIFFERS(WARNING),
  AIR_VOLUME_UNKNOWN(INFO),
  FEW_DEGREES_OF_FREEDOM(WARNING),
  RESULT_NOT_POSITIVE(WARNING),
  RESULT_NOT_FINITE(ERROR),
  SAMPLE_INCOMPLETE(ERROR),
  SAMPLES_COLUMN_FILLED(WARNING),
  SAMPLING_IMPLAUSIBLE(WARNING),
  FLOW_FAR_FROM_USUAL(WARNING),

  MONTE_CARLO_FEW_DRAWS(WARNING),
  RANGE_LIMITS_REVERSED(ERROR),
  RANGE_BEYOND_CURVE(ERROR),
  DRAWS_BEYOND_CURVE(ERROR),
  RANGE_EXTRAPOLATED(WARNING);

  private final Severity severity;

  SampleFinding(Severity severity) {
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "budget";
  }

  @Override
  public Severity severity() {
    return severity;
  }

  @Override
  public String code() {
    return switch (this) {
      case AIR_VOLUME_UNKNOWN -> AIR_VOLUME_DIFFERS.code();
      case FLOW_FAR_FROM_USUAL -> SAMPLING_IMPLAUSIBLE.code();
      default -> FindingKind.super.code();
    };
  }
}
