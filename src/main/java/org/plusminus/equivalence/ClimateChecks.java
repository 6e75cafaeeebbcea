package org.plusminus.equivalence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plusminus.equivalence.Check.Limit;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The lines of the checklist that only the UK asks for (3.2 and 4.3 xii). */
final class ClimateChecks {
  private static final int LEAST_UK_CAMPAIGNS = 2;

  private ClimateChecks() {}

  static List<Check> of(
      FieldData data, List<SiteClimate> sites, Settings settings, Remarks remarks) {
    List<Campaign> valid =
        data.namesCampaigns()
            ? data.programme().stream().filter(Campaign::hasEnoughPairs).toList()
            : List.of();
    List<Check> checks = new ArrayList<>();
    checks.add(ukCampaigns(data, valid.size(), settings, remarks));
    checks.add(geometricMean(sites));
    Exposure.Condition.ALL.forEach(condition -> checks.add(exposure(condition, valid, settings)));
    return checks;
  }

  private static Check ukCampaigns(FieldData data, int valid, Settings settings, Remarks remarks) {
    Limit limit = Limit.atLeast(Requirement.UK_CAMPAIGNS, LEAST_UK_CAMPAIGNS, "", 0);
    if (!data.namesCampaigns()) {
      return limit.notAssessed(Text.of("equivalence.missing.campaigns"));
    }
    Optional<Long> stated = settings.find(EquivalenceSettings.UK_CAMPAIGNS);
    if (stated.isEmpty()) {
      return limit.notAssessed(Text.of("equivalence.missing.uk-campaigns"));
    }
    if (stated.get() > valid) {
      remarks.add(
          EquivalenceFinding.UK_CAMPAIGNS_TOO_MANY.with(stated.get(), valid, Campaign.LEAST_PAIRS));
    }
    return limit.judge(
        (double) Math.min(stated.get(), valid), Text.of("equivalence.detail.stated"));
  }

  private static Check geometricMean(List<SiteClimate> sites) {
    Status status = Status.ofAll(sites.stream().map(SiteClimate::status).toList());
    List<Text> named =
        sites.stream().filter(site -> site.status() == status).map(SiteClimate::site).toList();
    Limit limit = Limit.atMost(Requirement.GEOMETRIC_MEAN, 0, "", 0);
    return switch (status) {
      case PASSED -> limit.judge(0, Text.EMPTY);
      case FAILED -> limit.judge(named.size(), Text.literal(named));
      case NOT_ASSESSED ->
          limit.notAssessed(
              Text.of("equivalence.missing.long-term", named, SiteClimate.LEAST_DAYS));
    };
  }

  /** One campaign is enough. It fails only if the missing values could not change that. */
  private static Check exposure(
      Exposure.Condition condition, List<Campaign> valid, Settings settings) {
    Limit limit =
        Limit.atLeast(condition.requirement(), condition.requiredPercent(settings), "%", 1);
    List<Exposure> all = valid.stream().map(campaign -> condition.in(campaign, settings)).toList();
    Optional<Exposure> best =
        all.stream()
            .filter(exposure -> exposure.known() > 0)
            .max(Comparator.comparingDouble(Exposure::percent));
    if (valid.isEmpty()) {
      return limit.notAssessed(Text.of("equivalence.missing.valid-campaign", Campaign.LEAST_PAIRS));
    }
    if (best.isEmpty()) {
      boolean untyped = all.stream().anyMatch(exposure -> exposure.threshold().isEmpty());
      return limit.notAssessed(
          Text.of(untyped ? "equivalence.missing.wind" : "equivalence.missing.values"));
    }
    Exposure most = best.get();
    Text detail =
        Text.of(
            condition.high() ? "equivalence.detail.above" : "equivalence.detail.below",
            most.campaign().label(),
            most.threshold().orElseThrow(),
            condition.channel().unit());
    boolean open =
        !limit.isMetBy(most.percent())
            && all.stream().anyMatch(exposure -> limit.isMetBy(exposure.percentAtBest()));
    return open
        ? limit.with(
            Status.NOT_ASSESSED, most.percent(), Text.of("equivalence.missing.some-values"))
        : limit.judge(most.percent(), detail);
  }
}
