package org.plusminus.equivalence;

import org.plusminus.setting.Settings;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** A line of the checklist. */
public enum Requirement implements Choice {
  UNCERTAINTY("5.6"),
  BETWEEN_CANDIDATE("5.3"),
  BETWEEN_REFERENCE("5.4"),
  SLOPE("5.5.2"),
  INTERCEPT("5.5.2"),
  TWO_REFERENCES("4.3 (iv)"),
  TWO_CANDIDATES("4.3 (vi)"),
  CAMPAIGNS("5.5.1"),
  SITES("5.5.1"),
  PAIRS("5.5.1"),
  HIGH_SHARE("5.5.1"),
  OUTLIERS("5.5.1"),
  AVAILABILITY("5.2"),
  UK_CAMPAIGNS("4.3 (xii)"),
  GEOMETRIC_MEAN("3.2 (i)"),
  SEMI_VOLATILE_LOW("3.2 (ii) a"),
  SEMI_VOLATILE_HIGH("3.2 (ii) a"),
  TEMPERATURE_LOW("3.2 (ii) b"),
  TEMPERATURE_HIGH("3.2 (ii) b"),
  DEW_POINT_LOW("3.2 (ii) b"),
  DEW_POINT_HIGH("3.2 (ii) b"),
  WIND_SPEED_LOW("3.2 (ii) c"),
  WIND_SPEED_HIGH("3.2 (ii) c");

  private final String clause;

  Requirement(String clause) {
    this.clause = clause;
  }

  public String clause() {
    return clause;
  }

  @Override
  public Text label() {
    return labelUnder("equivalence.requirement");
  }

  /** Whether the line is one on the pollution climate. */
  public boolean isOfClimate() {
    return clause.startsWith("3.2");
  }

  /** Whether the verdict depends on this line. */
  public boolean decides(Settings settings) {
    return (this == UK_CAMPAIGNS || isOfClimate())
        ? settings.get(EquivalenceSettings.UK_CLIMATE)
        : this != SLOPE && this != INTERCEPT;
  }
}
