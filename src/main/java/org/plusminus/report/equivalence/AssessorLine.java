package org.plusminus.report.equivalence;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.plusminus.equivalence.Requirement;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** A line of the assessor's checklist of chapter 8, in our words and in its order. */
enum AssessorLine implements Choice {
  DECISION(3, "4.3 (i)"),
  MODIFIED_REFERENCE(3, "4.3 (ii)"),
  MODIFIED_EQUIVALENT(3, "4.3 (iii)"),
  TWO_REFERENCES(3, "4.3 (iv)", Requirement.TWO_REFERENCES),
  REFERENCE_TYPE(3, "4.3 (v)"),
  TWO_CANDIDATES(3, "4.3 (vi)", Requirement.TWO_CANDIDATES),
  CANDIDATE_TYPE(3, "4.3 (vi)"),
  CO_LOCATION(3, "4.3 (vii)"),
  REGIONAL_INSTRUMENT(3, "4.3 (viii)"),
  QUALITY_CHECKS(3, "4.3 (ix)"),
  ALL_RESULTS(3, "4.3 (x)"),
  DATA_CAPTURE(3, "4.3 (xi)", Requirement.AVAILABILITY),
  UK_CAMPAIGNS(3, "4.3 (xii)", Requirement.UK_CAMPAIGNS),
  ACCREDITATION(3, "4.3 (xiv)"),

  LONG_TERM_DATA(4, "4.4 (i)"),
  GEOMETRIC_MEAN(4, "4.4 (ii)", Requirement.GEOMETRIC_MEAN),
  HOMOGENEITY(4, "4.4 (iii)"),
  FOUR_CAMPAIGNS(4, "4.4 (iv)", Requirement.CAMPAIGNS, Requirement.SITES),
  SEMI_VOLATILES(4, "4.4 (iv)", Requirement.SEMI_VOLATILE_LOW, Requirement.SEMI_VOLATILE_HIGH),
  WEATHER(
      4,
      "4.4 (iv)",
      Requirement.TEMPERATURE_LOW,
      Requirement.TEMPERATURE_HIGH,
      Requirement.DEW_POINT_LOW,
      Requirement.DEW_POINT_HIGH),
  WIND(4, "4.4 (iv)", Requirement.WIND_SPEED_LOW, Requirement.WIND_SPEED_HIGH),
  SEASONS(4, "4.4 (iv)"),
  REGULAR_INTERVALS(4, "4.4 (iv)"),
  CLIMATE_STUDY(4, "4.4 (v)"),
  REPRESENTATIVE(4, "4.4 (vi)"),
  CLAIM(4, "4.4 (vii)"),

  CANDIDATE_DESCRIBED(5, "4.5"),
  QUALITY_PROGRAMME(5, "4.6"),
  AMBIENT_CONDITIONS(5, "4.7, 5.1"),
  FILTER_CHANGE(5, "5.1"),
  AVAILABILITY(5, "5.2", Requirement.AVAILABILITY),
  BETWEEN_CANDIDATE(5, "5.3", Requirement.BETWEEN_CANDIDATE),

  REFERENCE_DESCRIBED(6, "5.4"),
  REFERENCES_THROUGHOUT(6, "5.4", Requirement.TWO_REFERENCES),
  REFERENCE_FILTER_CHANGE(6, "5.1"),
  BETWEEN_REFERENCE(6, "5.4", Requirement.BETWEEN_REFERENCE),

  ANNEX_D(7, "4.6"),
  FREQUENCY(7, "4.6"),
  RECORDS(7, "4.6"),

  DATASETS(8, "5.5.1", Requirement.CAMPAIGNS, Requirement.SITES),
  REMOVALS(8, "5.5.1"),
  OUTLIERS(8, "5.5.1", Requirement.OUTLIERS),
  PAIRS(8, "5.5.1", Requirement.PAIRS),
  HIGH_SHARE(8, "5.5.1", Requirement.HIGH_SHARE),

  SYMMETRIC(9, "5.5.2"),
  EACH_CANDIDATE(9, "5.5.2"),
  EACH_DATASET(9, "5.5.2"),
  SITE_TYPES(9, "5.5.2"),
  CALIBRATION_TESTS(9, "5.5.2", Requirement.SLOPE, Requirement.INTERCEPT),

  EQUATION(10, "5.5.3"),
  U_REFERENCE(10, "5.5.3.1"),

  AT_LIMIT_VALUE(11, "5.5.3.5"),
  ADDED_TERM(11, "5.5.3.5"),
  COVERAGE(11, "5.5.3.6"),

  OBJECTIVE(12, "5.6", Requirement.UNCERTAINTY),
  VERDICT(12, "5.6");

  private final int part;
  private final String clause;
  private final Set<Requirement> requirements = EnumSet.noneOf(Requirement.class);

  AssessorLine(int part, String clause, Requirement... requirements) {
    this.part = part;
    this.clause = clause;
    Collections.addAll(this.requirements, requirements);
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
    return List.copyOf(requirements);
  }
}
