package org.plusminus.keycomparison;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** What a row of the table is. */
public enum Role implements Choice {
  PARTICIPANT,
  /** The pilot's value for a loop's artefact before it travelled. */
  PILOT_BEFORE,
  PILOT_AFTER,
  /** The uncertainty with which the pilot measures a change of an artefact; it has no value. */
  PILOT_DRIFT,
  /** A laboratory's degree of equivalence in an earlier comparison. */
  LINK;

  public boolean isPilot() {
    return this != PARTICIPANT && this != LINK;
  }

  /** Whether it is a measurement of a loop's artefact. */
  public boolean isInLoop() {
    return this != PILOT_DRIFT && this != LINK;
  }

  @Override
  public Text label() {
    return labelUnder("comparison.role");
  }
}
