package org.plusminus.equivalence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Spellings;

/**
 * The rows of one campaign, in the order of the file.
 *
 * @param name empty if the file names neither campaigns nor sites
 */
record Series(String name, String site, @Nullable SiteType type, List<Reading> readings) {
  private record Place(String campaign, String site) {}

  /** Groups rows by campaign and site. A site holds until its campaign names another. */
  static List<Series> of(List<Reading> readings, Remarks remarks) {
    Map<Place, List<Reading>> groups = grouped(readings, remarks);
    Map<String, Long> sitesOfCampaign =
        groups.keySet().stream()
            .collect(Collectors.groupingBy(Place::campaign, Collectors.counting()));
    Map<String, SiteType> types = new HashMap<>();
    groups.forEach((place, rows) -> learnType(siteOf(place), rows, types, remarks));
    List<Series> all = new ArrayList<>();
    groups.forEach(
        (place, rows) -> {
          String name = place.campaign().isEmpty() ? place.site() : place.campaign();
          if (!place.campaign().isEmpty() && sitesOfCampaign.getOrDefault(name, 0L) > 1) {
            name = place.site() + " " + name;
          }
          if (name.isEmpty() && groups.size() > 1) {
            rows.stream()
                .filter(Reading::counts)
                .forEach(row -> remarks.onRow(EquivalenceFinding.CAMPAIGN_MISSING, row.source()));
          }
          all.add(new Series(name, siteOf(place), types.get(siteOf(place)), rows));
        });
    List<String> unplaced =
        groups.keySet().stream()
            .filter(place -> place.site().isEmpty())
            .map(Place::campaign)
            .toList();
    if (!unplaced.isEmpty() && groups.size() > 1 && !unplaced.contains("")) {
      remarks.add(EquivalenceFinding.SITE_ASSUMED.with(unplaced));
    }
    return all;
  }

  private static Map<Place, List<Reading>> grouped(List<Reading> readings, Remarks remarks) {
    boolean dated = readings.stream().anyMatch(row -> row.date() != null || row.time() != null);
    Spellings campaigns = Spellings.inAnyCase();
    Spellings sites = Spellings.inAnyCase();
    Map<String, String> siteOfCampaign = new HashMap<>();
    for (Reading row : readings) {
      if (!row.labels().site().isEmpty()) {
        siteOfCampaign.putIfAbsent(
            campaigns.first(row.labels().campaign()), sites.first(row.labels().site()));
      }
    }
    Map<Place, List<Reading>> groups = new LinkedHashMap<>();
    for (Reading row : readings) {
      String campaign = campaigns.first(row.labels().campaign());
      if (!row.labels().site().isEmpty()) {
        siteOfCampaign.put(campaign, sites.first(row.labels().site()));
      }
      if (!dated || row.date() != null) {
        Place place = new Place(campaign, siteOfCampaign.getOrDefault(campaign, ""));
        groups.computeIfAbsent(place, none -> new ArrayList<>()).add(row);
      } else if (row.counts()) {
        remarks.onRow(EquivalenceFinding.DATE_MISSING, row.source());
      }
    }
    return groups;
  }

  private static String siteOf(Place place) {
    return place.site().isEmpty() ? place.campaign() : place.site();
  }

  private static void learnType(
      String site, List<Reading> rows, Map<String, SiteType> types, Remarks remarks) {
    Map<String, Optional<SiteType>> understood = new HashMap<>();
    for (Reading row : rows) {
      String written = row.labels().siteType();
      if (written.isEmpty()) {
        continue;
      }
      Optional<SiteType> type = understood.computeIfAbsent(written, SiteType::named);
      if (type.isEmpty()) {
        remarks.onRow(
            EquivalenceFinding.SITE_TYPE_UNKNOWN,
            row.source(),
            written,
            List.of(SiteType.values()));
        continue;
      }
      SiteType first = types.computeIfAbsent(site, none -> type.get());
      if (first != type.get() && !row.isExcluded()) {
        remarks.onRow(EquivalenceFinding.SITE_TYPE_CONFLICT, row.source(), site, first, type.get());
      }
    }
  }
}
