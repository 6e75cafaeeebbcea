package org.plusminus.finding;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** How much a finding matters, gravest first. An error stops the calculation. */
public enum Severity implements Choice {
  ERROR,
  WARNING,
  INFO;

  @Override
  public Text label() {
    return labelUnder("common.severity");
  }
}
