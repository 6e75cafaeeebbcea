package org.plusminus.equivalence;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/**
 * The pairs of a campaign that lie beyond one threshold of Table 2.
 *
 * @param threshold empty for wind at a site whose type is not stated
 * @param known the pairs for which it can be told
 */
public record Exposure(Campaign campaign, OptionalDouble threshold, int known, int beyond) {
  /** One side of a quantity of Table 2. */
  public record Condition(Requirement requirement, Channel channel, boolean high) {
    public static final List<Condition> ALL =
        List.of(
            new Condition(Requirement.SEMI_VOLATILE_LOW, Channel.SEMI_VOLATILE, false),
            new Condition(Requirement.SEMI_VOLATILE_HIGH, Channel.SEMI_VOLATILE, true),
            new Condition(Requirement.TEMPERATURE_LOW, Channel.TEMPERATURE, false),
            new Condition(Requirement.TEMPERATURE_HIGH, Channel.TEMPERATURE, true),
            new Condition(Requirement.DEW_POINT_LOW, Channel.DEW_POINT, false),
            new Condition(Requirement.DEW_POINT_HIGH, Channel.DEW_POINT, true),
            new Condition(Requirement.WIND_SPEED_LOW, Channel.WIND_SPEED, false),
            new Condition(Requirement.WIND_SPEED_HIGH, Channel.WIND_SPEED, true));

    public Exposure in(Campaign campaign, Settings inForce) {
      Optional<Bounds> bounds = thresholds(campaign.type()).map(inForce::get);
      if (bounds.isEmpty()) {
        return new Exposure(campaign, OptionalDouble.empty(), 0, 0);
      }
      double threshold = high ? bounds.get().high() : bounds.get().low();
      List<Day> known = campaign.pairs().stream().filter(day -> day.has(channel)).toList();
      long beyond =
          known.stream()
              .filter(day -> high ? day.value(channel) > threshold : day.value(channel) < threshold)
              .count();
      return new Exposure(campaign, OptionalDouble.of(threshold), known.size(), (int) beyond);
    }

    public double requiredPercent(Settings inForce) {
      return inForce.get(
          channel == Channel.SEMI_VOLATILE
              ? EquivalenceSettings.SEMI_VOLATILE_SHARE
              : EquivalenceSettings.WEATHER_SHARE);
    }

    private Optional<Setting<Bounds>> thresholds(@Nullable SiteType type) {
      return switch (channel) {
        case SEMI_VOLATILE -> Optional.of(EquivalenceSettings.SEMI_VOLATILE);
        case TEMPERATURE -> Optional.of(EquivalenceSettings.TEMPERATURE);
        case DEW_POINT -> Optional.of(EquivalenceSettings.DEW_POINT);
        default ->
            Optional.ofNullable(type)
                .map(
                    stated ->
                        stated == SiteType.RURAL
                            ? EquivalenceSettings.WIND_RURAL
                            : EquivalenceSettings.WIND_URBAN);
      };
    }
  }

  /** Of all pairs, so that a missing value never helps. Only if there are any. */
  public double percent() {
    return 100.0 * beyond / campaign.pairs().size();
  }

  /** If every missing value lay beyond the threshold. */
  double percentAtBest() {
    return percent() + 100.0 * (campaign.pairs().size() - known) / campaign.pairs().size();
  }
}
