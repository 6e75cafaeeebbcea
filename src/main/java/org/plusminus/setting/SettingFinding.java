package org.plusminus.setting;

import org.plusminus.finding.FindingKind;
import org.plusminus.finding.Severity;

/** Why a value does not suit its setting. Arguments: the setting's label, the value, any limits. */
enum SettingFinding implements FindingKind {
  VALUE_MISSING,
  VALUE_NOT_A_NUMBER,
  VALUE_NOT_FINITE,
  VALUE_NOT_WHOLE,
  VALUE_NOT_POSITIVE,

  VALUE_OUT_OF_RANGE,
  VALUE_NOT_A_CHOICE;

  @Override
  public String bundle() {
    return "common";
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }
}
