package org.plusminus.report.selftest;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** Where a case's data and its expected figures come from. None comes from this program. */
enum Origin implements Choice {
  OSHA_BENZENE(Kind.SEPARATE),
  OSHA_CADMIUM(Kind.SEPARATE),
  SIMULATED_AIR(Kind.SEPARATE),
  SIMULATED_SURVEY(Kind.SEPARATE),
  MONTE_CARLO(Kind.SEPARATE),
  SIMULATED_FIELD_TEST(Kind.SEPARATE),
  DIN_32645(Kind.PUBLISHED),
  OSHA_LIMITS(Kind.PUBLISHED),
  DGUV_SAMPLING(Kind.PUBLISHED),
  RIVM_2025(Kind.PUBLISHED),
  RIVM_2010(Kind.PUBLISHED),
  NPL(Kind.PUBLISHED),
  ROUND_TRIP(Kind.BY_CONSTRUCTION);

  enum Kind implements Choice {
    PUBLISHED,
    SEPARATE,
    BY_CONSTRUCTION;

    @Override
    public Text label() {
      return labelUnder("selftest.kind");
    }
  }

  private final Kind kind;

  Origin(Kind kind) {
    this.kind = kind;
  }

  Kind kind() {
    return kind;
  }

  @Override
  public Text label() {
    return labelUnder("selftest.origin");
  }
}
