package org.plusminus.weighing;

import org.plusminus.setting.Settings;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** Whether a filter has been sampled on. */
public enum Kind implements Choice {
  LOADED,
  BLANK;

  /** How far apart two consecutive weighings may be. */
  public double criterion(Settings settings) {
    return settings.get(
        this == LOADED ? WeighingSettings.LOADED_CRITERION : WeighingSettings.BLANK_CRITERION);
  }

  @Override
  public Text label() {
    return labelUnder("weighing.kind");
  }
}
