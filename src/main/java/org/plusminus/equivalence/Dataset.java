package org.plusminus.equivalence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.plusminus.text.Text;

/**
 * Pairs that are evaluated together (5.5.2).
 *
 * @param name {@code all}, {@code high}, or that of the campaign or site
 */
public record Dataset(Kind kind, String name, Text label, List<Day> pairs) {
  public Dataset {
    pairs = List.copyOf(pairs);
  }

  /** How the pairs were chosen. */
  public enum Kind {
    ALL,
    HIGH,
    CAMPAIGN,
    SITE
  }

  /** All pairs first. */
  static List<Dataset> of(FieldData data, double highFrom, Remarks remarks) {
    List<Day> pairs = data.pairs();
    List<Dataset> all = new ArrayList<>();
    all.add(new Dataset(Kind.ALL, "all", Text.of("equivalence.dataset.all"), pairs));
    List<Day> high = pairs.stream().filter(day -> day.reference() >= highFrom).toList();
    if (high.size() >= Campaign.LEAST_PAIRS) {
      all.add(new Dataset(Kind.HIGH, "high", Text.of("equivalence.dataset.high", highFrom), high));
    } else {
      remarks.add(
          EquivalenceFinding.HIGH_DATASET_SMALL.with(high.size(), highFrom, Campaign.LEAST_PAIRS));
    }
    Map<String, List<Campaign>> sites = new LinkedHashMap<>();
    for (Campaign campaign : data.namesCampaigns() ? data.programme() : List.<Campaign>of()) {
      all.add(new Dataset(Kind.CAMPAIGN, campaign.name(), campaign.label(), campaign.pairs()));
      sites.computeIfAbsent(campaign.site(), site -> new ArrayList<>()).add(campaign);
    }
    sites.forEach(
        (site, campaigns) -> {
          if (campaigns.size() > 1) {
            List<Day> ofSite = campaigns.stream().flatMap(each -> each.pairs().stream()).toList();
            all.add(
                new Dataset(Kind.SITE, site, Text.of("equivalence.dataset.site", site), ofSite));
          }
        });
    return all;
  }

  /** Unique among the datasets, also where a campaign is called "all" or like a site. */
  public String id() {
    return kind == Kind.ALL || kind == Kind.HIGH
        ? name
        : kind.name().toLowerCase(Locale.ROOT) + ":" + name;
  }

  double[] column(ToDoubleFunction<Day> value) {
    return pairs.stream().mapToDouble(value).toArray();
  }
}
