package org.plusminus.weighing;

import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** What is held within limits in a weighing room. */
public enum Condition implements Choice {
  TEMPERATURE,
  HUMIDITY;

  public double least(Settings settings) {
    return settings.get(lower());
  }

  public double most(Settings settings) {
    return settings.get(
        this == TEMPERATURE ? WeighingSettings.TEMPERATURE_MAX : WeighingSettings.HUMIDITY_MAX);
  }

  public String unit() {
    return lower().unit();
  }

  @Override
  public Text label() {
    return labelUnder("weighing.condition");
  }

  private Setting<Double> lower() {
    return this == TEMPERATURE ? WeighingSettings.TEMPERATURE_MIN : WeighingSettings.HUMIDITY_MIN;
  }
}
