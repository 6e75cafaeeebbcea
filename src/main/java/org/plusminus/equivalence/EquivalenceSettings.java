package org.plusminus.equivalence;

import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** What can be set, with the values of the source as defaults. */
public final class EquivalenceSettings {
  private static final String UNIT = Channel.UNIT;
  private static final double MOST = 10_000;

  public static final Setting<SizeFraction> FRACTION =
      Setting.choice("equivalence.setting.fraction", SizeFraction.class);
  public static final Setting<Correction> CORRECTION =
      Setting.choice("equivalence.setting.correction", Correction.class).byDefault(Correction.NONE);
  public static final Setting<Boolean> REMOVE_OUTLIERS =
      Setting.flag("equivalence.setting.remove-outliers", false);
  public static final Setting<Double> U_REFERENCE =
      Setting.between("equivalence.setting.u-reference", UNIT, 0, MOST);
  public static final Setting<Double> U_ADDED =
      Setting.between("equivalence.setting.u-added", UNIT, 0, MOST).byDefault(0.0);

  public static final Setting<Double> LIMIT_VALUE =
      Setting.between("equivalence.setting.limit-value", UNIT, 1, MOST);
  public static final Setting<Double> OBJECTIVE =
      Setting.between("equivalence.setting.objective", "%", 1, 100).byDefault(25.0);
  public static final Setting<Double> HIGH_FROM =
      Setting.positive("equivalence.setting.high-from", UNIT);
  public static final Setting<Double> ASSESSMENT_THRESHOLD =
      Setting.positive("equivalence.setting.assessment-threshold", UNIT);

  public static final Setting<TimeStamp> TIME_STAMP =
      Setting.choice("equivalence.setting.time-stamp", TimeStamp.class);
  public static final Setting<Long> DAY_START =
      Setting.whole("equivalence.setting.day-start", 0, 23).byDefault(0L);

  public static final Setting<Boolean> UK_CLIMATE =
      Setting.flag("equivalence.setting.uk-climate", true);
  public static final Setting<Long> UK_CAMPAIGNS =
      Setting.whole("equivalence.setting.uk-campaigns", 0, 1000);
  public static final Setting<WindHeight> WIND_HEIGHT =
      Setting.choice("equivalence.setting.wind-height", WindHeight.class).byDefault(WindHeight.TEN);

  public static final Setting<Bounds> MEAN_BACKGROUND =
      Bounds.setting("equivalence.setting.mean-background", UNIT);
  public static final Setting<Bounds> MEAN_TRAFFIC =
      Bounds.setting("equivalence.setting.mean-traffic", UNIT);
  public static final Setting<Bounds> MEAN_RURAL =
      Bounds.setting("equivalence.setting.mean-rural", UNIT);
  public static final Setting<Bounds> MEAN_INDUSTRIAL =
      Bounds.setting("equivalence.setting.mean-industrial", UNIT);
  public static final Setting<Bounds> SEMI_VOLATILE =
      Bounds.setting("equivalence.setting.semi-volatile", UNIT).byDefault(new Bounds(3.2, 6.3));
  public static final Setting<Bounds> TEMPERATURE =
      Bounds.setting("equivalence.setting.temperature", "°C").byDefault(new Bounds(7.6, 16.1));
  public static final Setting<Bounds> DEW_POINT =
      Bounds.setting("equivalence.setting.dew-point", "°C").byDefault(new Bounds(3.9, 10.8));
  public static final Setting<Bounds> WIND_URBAN =
      Bounds.setting("equivalence.setting.wind-urban", "m/s");
  public static final Setting<Bounds> WIND_RURAL =
      Bounds.setting("equivalence.setting.wind-rural", "m/s");
  public static final Setting<Double> SEMI_VOLATILE_SHARE =
      Setting.between("equivalence.setting.semi-volatile-share", "%", 0, 100).byDefault(5.0);
  public static final Setting<Double> WEATHER_SHARE =
      Setting.between("equivalence.setting.weather-share", "%", 0, 100).byDefault(10.0);

  private EquivalenceSettings() {}

  /** The given values, and the defaults that follow from the fraction and the wind height. */
  public static Settings inForce(Settings given) {
    SizeFraction fraction = given.find(FRACTION).orElse(SizeFraction.PM10);
    boolean coarse = fraction == SizeFraction.PM10;
    WindHeight height = given.get(WIND_HEIGHT);
    return given.over(
        Settings.NONE
            .with(FRACTION, fraction)
            .with(LIMIT_VALUE, coarse ? 50.0 : 30.0)
            .with(HIGH_FROM, coarse ? 30.0 : 18.0)
            .with(ASSESSMENT_THRESHOLD, coarse ? 28.0 : 17.0)
            .with(MEAN_BACKGROUND, coarse ? new Bounds(11.9, 25.7) : new Bounds(8.4, 18.1))
            .with(MEAN_TRAFFIC, coarse ? new Bounds(10.9, 42.3) : new Bounds(7.7, 29.8))
            .with(MEAN_RURAL, coarse ? new Bounds(4.3, 18.1) : new Bounds(3.0, 12.8))
            .with(MEAN_INDUSTRIAL, coarse ? new Bounds(13.8, 24.6) : new Bounds(9.7, 17.4))
            .with(WIND_URBAN, height.urban())
            .with(WIND_RURAL, height.rural()));
  }

  static Setting<Bounds> meanRangeOf(SiteType type) {
    return switch (type) {
      case BACKGROUND -> MEAN_BACKGROUND;
      case TRAFFIC -> MEAN_TRAFFIC;
      case RURAL -> MEAN_RURAL;
      case INDUSTRIAL -> MEAN_INDUSTRIAL;
    };
  }
}
