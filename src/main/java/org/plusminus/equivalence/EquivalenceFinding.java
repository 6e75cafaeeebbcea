package org.plusminus.equivalence;

import static org.plusminus.finding.Severity.ERROR;
import static org.plusminus.finding.Severity.INFO;
import static org.plusminus.finding.Severity.WARNING;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** What can be said of field data and of their evaluation. */
enum EquivalenceFinding implements FindingKind {
  BOUNDS_INVALID(ERROR),
  FRACTION_ASSUMED(WARNING),

  DATE_MISSING(ERROR),
  NO_DATES(INFO),
  ROWS_NOT_DAYS(ERROR),
  ROWS_HARDLY_DAYS(WARNING),
  CAMPAIGN_MISSING(ERROR),
  SITE_TYPE_UNKNOWN(WARNING),
  SITE_TYPE_CONFLICT(ERROR),
  SITE_ASSUMED(INFO),
  DATE_REPEATED(ERROR),
  ROW_REPEATED(WARNING),
  CAMPAIGNS_OVERLAP(WARNING),
  MISSING_VALUE_CODE(WARNING),
  VALUE_UNUSUAL(WARNING),
  NEGATIVE_READINGS(INFO),
  COLUMNS_IDENTICAL(WARNING),
  ZERO_IMPLAUSIBLE(WARNING),
  DAYS_SHIFTED(WARNING),

  DAILY_MEANS_FORMED(INFO),
  TIME_STAMP_ASSUMED(WARNING),
  INTERVAL_ASSUMED(WARNING),
  REFERENCE_AVERAGED(WARNING),
  CLOCK_CHANGE(INFO),
  COVER_SHORT(INFO),
  HOURS_LEFT_OUT(INFO),
  LONG_GAP(WARNING),
  AVAILABILITY_RESTS_ON_EXCLUDED(WARNING),

  TOO_FEW_PAIRS(ERROR),
  FEW_PAIRS(WARNING),
  NO_REGRESSION(ERROR),
  DATASET_SKIPPED(WARNING),
  HIGH_DATASET_SMALL(INFO),
  ONE_REFERENCE(WARNING),
  ONE_CANDIDATE(WARNING),
  SINGLE_REFERENCE_DAYS(INFO),
  OUTLIERS_KEPT(INFO),
  OUTLIERS_OVER_CAP(WARNING),
  RANDOM_TERM_ZERO(INFO),
  CORRECTION_CALLED_FOR(INFO),
  CORRECTION_IMPOSSIBLE(ERROR),
  LIMIT_EXTRAPOLATED(WARNING),
  UK_CAMPAIGNS_TOO_MANY(WARNING),
  LONG_TERM_SITE_UNKNOWN(WARNING),
  LONG_TERM_NOT_POSITIVE(INFO);

  private final Severity severity;

  EquivalenceFinding(Severity severity) {
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "equivalence";
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
