package org.plusminus.weighing;

import org.plusminus.setting.Setting;

/** The settings of a filter-weighing comparison. The defaults are those of RIVM's 2025 round. */
public final class WeighingSettings {
  public static final Setting<Double> BASE_UNCERTAINTY =
      Setting.positive("weighing.setting.base-uncertainty", "mg").byDefault(0.0084);
  public static final Setting<Boolean> HUMIDITY_TERM =
      Setting.flag("weighing.setting.humidity-term", true);
  public static final Setting<Double> LOADED_CRITERION =
      Setting.positive("weighing.setting.loaded-criterion", "mg").byDefault(0.060);
  public static final Setting<Double> BLANK_CRITERION =
      Setting.positive("weighing.setting.blank-criterion", "mg").byDefault(0.040);
  public static final Setting<Double> VOLUME =
      Setting.positive("weighing.setting.volume", "m³").byDefault(55.2);
  public static final Setting<Double> TEMPERATURE_MIN =
      Setting.number("weighing.setting.temperature-min", "°C").byDefault(19.0);
  public static final Setting<Double> TEMPERATURE_MAX =
      Setting.number("weighing.setting.temperature-max", "°C").byDefault(21.0);
  public static final Setting<Double> HUMIDITY_MIN =
      Setting.between("weighing.setting.humidity-min", "%", 0, 100).byDefault(45.0);
  public static final Setting<Double> HUMIDITY_MAX =
      Setting.between("weighing.setting.humidity-max", "%", 0, 100).byDefault(50.0);

  private WeighingSettings() {}
}
