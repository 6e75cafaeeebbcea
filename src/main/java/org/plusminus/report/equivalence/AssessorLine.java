package org.plusminus.report.equivalence;

import java.util.List;
import org.plusminus.equivalence.Requirement;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** A line of the assessor's checklist of chapter 8, in our words and in its order. */
enum AssessorLine implements Choice {
  DECISION(3, "4.3 (i)"),
  MODIFIED_REFERENCE(3, "4.3 (ii)"),
  MODIFIED_EQUIVALENT(3, "4.3 (iii)"),
  TWO_REFERENCES(3, "4.3 (iv)"),
  REFERENCE_TYPE(3, "4.3 (v)"),
  TWO_CANDIDATES(3, "4.3 (vi)"),
  CANDIDATE_TYPE(3, "4.3 (vi)"),
  CO_LOCATION(3, "4.3 (vii)"),
  REGIONAL_INSTRUMENT(3, "4.3 (viii)"),
  QUALITY_CHECKS(3, "4.3 (ix)"),
  ALL_RESULTS(3, "4.3 (x)"),
  DATA_CAPTURE(3, "4.3 (xi)"),
  UK_CAMPAIGNS(3, "4.3 (xii)"),
  ACCREDITATION(3, "4.3 (xiv)"),

  LONG_TERM_DATA(4, "4.4 (i)"),
  GEOMETRIC_MEAN(4, "4.4 (ii)"),
  HOMOGENEITY(4, "4.4 (iii)"),
  FOUR_CAMPAIGNS(4, "4.4 (iv)"),
  SEMI_VOLATILES(4, "4.4 (iv)"),
  WEATHER(4, "4.4 (iv)"),
  WIND(4, "4.4 (iv)"),
  SEASONS(4, "4.4 (iv)"),
  REGULAR_INTERVALS(4, "4.4 (iv)"),
  CLIMATE_STUDY(4, "4.4 (v)"),
  REPRESENTATIVE(4, "4.4 (vi)"),
  CLAIM(4, "4.4 (vii)"),

  CANDIDATE_DESCRIBED(5, "4.5"),
  QUALITY_PROGRAMME(5, "4.6"),
  AMBIENT_CONDITIONS(5, "4.7, 5.1"),
  FILTER_CHANGE(5, "5.1"),
  AVAILABILITY(5, "5.2"),
  BETWEEN_CANDIDATE(5, "5.3"),

  REFERENCE_DESCRIBED(6, "5.4"),
  REFERENCES_THROUGHOUT(6, "5.4"),
  REFERENCE_FILTER_CHANGE(6, "5.1"),
  BETWEEN_REFERENCE(6, "5.4"),

  ANNEX_D(7, "4.6"),
  FREQUENCY(7, "4.6"),
  RECORDS(7, "4.6"),

  DATASETS(8, "5.5.1"),
  REMOVALS(8, "5.5.1"),
  OUTLIERS(8, "5.5.1"),
  PAIRS(8, "5.5.1"),
  HIGH_SHARE(8, "5.5.1"),

  SYMMETRIC(9, "5.5.2"),
  EACH_CANDIDATE(9, "5.5.2"),
  EACH_DATASET(9, "5.5.2"),
  SITE_TYPES(9, "5.5.2"),
  CALIBRATION_TESTS(9, "5.5.2"),

  EQUATION(10, "5.5.3"),
  U_REFERENCE(10, "5.5.3.1"),

  AT_LIMIT_VALUE(11, "5.5.3.5"),
  ADDED_TERM(11, "5.5.3.5"),
  COVERAGE(11, "5.5.3.6"),

  OBJECTIVE(12, "5.6"),
  VERDICT(12, "5.6");

  private final int part;
  private final String clause;

  AssessorLine(int part, String clause) {
    this.part = part;
    this.clause = clause;
  }

  @Override
  public Text label() {
    return labelUnder("mcerts.line");
  }

  /** The number of its part of the checklist. */
  int part() {
    return part;
  }

  String clause() {
    return clause;
  }

  /** The computed lines that answer it; none if a person must. */
  List<Requirement> requirements() {
    return switch (this) {
      case TWO_REFERENCES, REFERENCES_THROUGHOUT -> List.of(Requirement.TWO_REFERENCES);
      case TWO_CANDIDATES -> List.of(Requirement.TWO_CANDIDATES);
      case DATA_CAPTURE, AVAILABILITY -> List.of(Requirement.AVAILABILITY);
      case UK_CAMPAIGNS -> List.of(Requirement.UK_CAMPAIGNS);
      case GEOMETRIC_MEAN -> List.of(Requirement.GEOMETRIC_MEAN);
      case FOUR_CAMPAIGNS, DATASETS -> List.of(Requirement.CAMPAIGNS, Requirement.SITES);
      case SEMI_VOLATILES -> List.of(Requirement.SEMI_VOLATILE_LOW, Requirement.SEMI_VOLATILE_HIGH);
      case WEATHER ->
          List.of(
              Requirement.TEMPERATURE_LOW,
              Requirement.TEMPERATURE_HIGH,
              Requirement.DEW_POINT_LOW,
              Requirement.DEW_POINT_HIGH);
      case WIND -> List.of(Requirement.WIND_SPEED_LOW, Requirement.WIND_SPEED_HIGH);
      case BETWEEN_CANDIDATE -> List.of(Requirement.BETWEEN_CANDIDATE);
      case BETWEEN_REFERENCE -> List.of(Requirement.BETWEEN_REFERENCE);
      case OUTLIERS -> List.of(Requirement.OUTLIERS);
      case PAIRS -> List.of(Requirement.PAIRS);
      case HIGH_SHARE -> List.of(Requirement.HIGH_SHARE);
      case CALIBRATION_TESTS -> List.of(Requirement.SLOPE, Requirement.INTERCEPT);
      case OBJECTIVE -> List.of(Requirement.UNCERTAINTY);
      default -> List.of();
    };
  }
}
