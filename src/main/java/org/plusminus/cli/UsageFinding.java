package org.plusminus.cli;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.Severity;

/** What can be wrong with a call itself. */
enum UsageFinding implements FindingKind {
  COMMAND_UNKNOWN,
  ARGUMENT_UNKNOWN,
  ARGUMENT_MISSING,
  OPTION_WITHOUT_VALUE,
  OPTION_REPEATED,
  OPTION_INVALID,
  LANGUAGE_UNKNOWN,
  PATH_INVALID,
  WRONG_ENDING;

  static final String CODE = "usage";

  @Override
  public String bundle() {
    return "cli";
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }

  @Override
  public String code() {
    return CODE;
  }

  RefusedException refusal(Object... arguments) {
    return new RefusedException(with(arguments));
  }
}
