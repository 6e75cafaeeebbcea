package org.plusminus.air;

import static org.plusminus.finding.Severity.ERROR;
import static org.plusminus.finding.Severity.INFO;
import static org.plusminus.finding.Severity.WARNING;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What can be said of validation data: chapter 4 of the MUST manual, and checks of our own. */
enum DatasheetFinding implements FindingKind {
  PROCEDURE_MISSING(ERROR),
  DATASHEET_OVERRIDDEN(WARNING),
  CALIBRATION_UNIT(ERROR),
  CALIBRATION_UNIT_MISSING(ERROR, "calibration-unit"),
  CALIBRATION_UNIT_UNSUITED(ERROR, "calibration-unit"),
  RECOVERY_UNIT(ERROR),
  RECOVERY_UNIT_MISSING(ERROR, "recovery-unit"),
  THERMODESORPTION_UNIT(ERROR, "thermodesorption-unit-or-standard"),
  THERMODESORPTION_STANDARD(ERROR, "thermodesorption-unit-or-standard"),
  EXTRACTION_UNIT(ERROR, "extraction-unit-or-standard"),
  EXTRACTION_STANDARD_MISSING(ERROR, "extraction-unit-or-standard"),
  EXTRACTION_STANDARD_UNEXPECTED(ERROR, "extraction-unit-or-standard"),

  GRAVIMETRY_UNIT(ERROR, "calibration-unit"),
  BLANKS_NOT_FOUND(ERROR),
  BLANK_FILTERS_FEW(WARNING),
  BLANK_BATCHES_NEEDED(ERROR, "blanks-not-found"),
  FIELD_BLANKS_SCATTER(WARNING),
  BLANKS_WITHOUT_SCATTER(WARNING),
  LIMITS_FEW_BLANKS(WARNING),
  LIMITS_CALIBRATION_WIDE(WARNING),
  LIMITS_IMPOSSIBLE(ERROR),
  LOQ_MISSING(WARNING),
  LOD_ABOVE_LOQ(ERROR),
  TABLE_IGNORED(WARNING),
  TARGET_NEGATIVE(ERROR),
  TOO_MANY_VALUES(ERROR),
  SLOPE_ZERO(ERROR),
  REGRESSION_IMPOSSIBLE(ERROR),
  OUTLIER_SUSPECTED(WARNING),
  OUTLIER_FROM_LINE(WARNING, "outlier-suspected"),

  CALIBRATION_NOT_FOUND(ERROR),
  CALIBRATION_FEW_LEVELS(WARNING, "calibration-few-values"),
  CALIBRATION_FEW_REPEATS(WARNING, "calibration-few-values"),
  CALIBRATION_SINGLE_VALUE(WARNING),
  CALIBRATION_MEANS_ONLY(WARNING),
  CALIBRATION_TARGET_MISSING(WARNING),
  CALIBRATION_CURVED(WARNING),
  CURVE_FEW_LEVELS(ERROR),
  CURVE_TURNS(ERROR),
  CURVE_AS_READ(INFO),
  CALIBRATION_WEIGHTED(INFO),
  CALIBRATION_WEIGHTED_BY_CHOICE(INFO, "calibration-weighted"),
  SECOND_CALIBRATION_IGNORED(WARNING),
  WEIGHTING_IMPOSSIBLE(ERROR),
  WEIGHTING_AT_ZERO(WARNING),

  RECOVERY_NOT_FOUND(ERROR),
  RECOVERY_NOT_FOUND_FOR_DIGESTION(ERROR, "recovery-not-found"),
  RECOVERY_FEW_TARGETS(ERROR),
  RECOVERY_FEW_REPEATS(ERROR),
  RECOVERY_NO_VARIANCE(ERROR),
  RECOVERY_TARGET_MISSING(WARNING),
  RECOVERY_ROWS_IGNORED(WARNING),
  RECOVERY_IMPLAUSIBLE(WARNING),
  RECOVERY_LACK_OF_FIT(WARNING),
  RECOVERY_VARIANCE_LINEAR(INFO),
  RECOVERY_VARIANCE_QUADRATIC(INFO),
  RECOVERY_VARIANCE_LARGEST(INFO),
  PRECISION_BY_LEVEL(INFO),
  PRECISION_LEVEL_SKIPPED(WARNING),

  HUMIDITY_NO_DATA(WARNING),
  HUMIDITY_FEW_REPEATS(WARNING),
  HUMIDITY_TARGET_MISSING(WARNING),
  HUMIDITY_OUT_OF_RANGE(WARNING),
  TEMPERATURE_NO_DATA(WARNING),
  TEMPERATURE_FEW_REPEATS(WARNING),
  TEMPERATURE_TARGET_MISSING(WARNING),
  TEMPERATURE_OUT_OF_RANGE(WARNING);

  private final Severity severity;
  private final String sharedCode;

  DatasheetFinding(Severity severity) {
    this(severity, "");
  }

  DatasheetFinding(Severity severity, String sharedCode) {
    this.severity = severity;
    this.sharedCode = sharedCode;
  }

  @Override
  public String bundle() {
    return "validation";
  }

  @Override
  public Severity severity() {
    return severity;
  }

  @Override
  public String code() {
    return sharedCode.isEmpty() ? FindingKind.super.code() : sharedCode;
  }
}
