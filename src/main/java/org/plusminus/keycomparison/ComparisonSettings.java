package org.plusminus.keycomparison;

import org.plusminus.setting.Setting;

/** What a user can set. The correlations default to those of NPL report ENG 13, A2. */
public final class ComparisonSettings {
  public static final Setting<ReferenceMethod> REFERENCE =
      Setting.choice("comparison.setting.reference", ReferenceMethod.class)
          .byDefault(ReferenceMethod.MEDIAN);
  public static final Setting<Long> DRAWS =
      Setting.whole("comparison.setting.draws", 1000, 50_000_000).byDefault(200_000L);
  public static final Setting<Long> SEED =
      Setting.whole("comparison.setting.seed", Long.MIN_VALUE, Long.MAX_VALUE).byDefault(1L);
  public static final Setting<Double> PILOT_CORRELATION =
      correlation("comparison.setting.pilot-correlation", 0.8);
  public static final Setting<Double> LABORATORY_CORRELATION =
      correlation("comparison.setting.laboratory-correlation", 0.4);
  public static final Setting<Double> LINK_CORRELATION =
      correlation("comparison.setting.link-correlation", 0.4);

  private ComparisonSettings() {}

  private static Setting<Double> correlation(String key, double usual) {
    return Setting.between(key, "", -1, 1).byDefault(usual);
  }
}
