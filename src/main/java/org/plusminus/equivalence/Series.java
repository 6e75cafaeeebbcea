package org.plusminus.equivalence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one campaign, in the order of the file.
 *
 * @param name empty if the file names neither campaigns nor sites
 */
record Series(String name, String site, @Nullable SiteType type, List<Reading> readings) {
  private record Place(String campaign, String site) {}

  /** Groups rows by campaign and site. Labels may be written only where they change. */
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
            rows.forEach(row -> remarks.onRow(EquivalenceFinding.CAMPAIGN_MISSING, row.source()));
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

  /** Names that differ only in case and spacing have the same key. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s\\u00a0]+", " ");
  }

  private static Map<Place, List<Reading>> grouped(List<Reading> readings, Remarks remarks) {
    boolean dated = readings.stream().anyMatch(reading -> reading.date() != null);
    UnaryOperator<String> campaigns = firstSpelling();
    UnaryOperator<String> sites = firstSpelling();
    List<String> campaignOfRow = new ArrayList<>();
    Map<String, String> siteOfCampaign = new HashMap<>();
    String campaign = "";
    for (Reading reading : readings) {
      Reading.Labels labels = reading.labels();
      campaign = labels.campaign().isEmpty() ? campaign : campaigns.apply(labels.campaign());
      campaignOfRow.add(campaign);
      if (!labels.site().isEmpty()) {
        siteOfCampaign.putIfAbsent(campaign, sites.apply(labels.site()));
      }
    }
    Map<Place, List<Reading>> groups = new LinkedHashMap<>();
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      campaign = campaignOfRow.get(i);
      if (!reading.labels().site().isEmpty()) {
        siteOfCampaign.put(campaign, sites.apply(reading.labels().site()));
      }
      if (!dated || reading.date() != null) {
        Place place = new Place(campaign, siteOfCampaign.getOrDefault(campaign, ""));
        groups.computeIfAbsent(place, none -> new ArrayList<>()).add(reading);
      } else if (!reading.values().isEmpty()) {
        remarks.onRow(EquivalenceFinding.DATE_MISSING, reading.source());
      }
    }
    return groups;
  }

  private static UnaryOperator<String> firstSpelling() {
    Map<String, String> byKey = new HashMap<>();
    Map<String, String> byName = new HashMap<>();
    return name ->
        byName.computeIfAbsent(name, unseen -> byKey.computeIfAbsent(key(name), key -> name));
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
      if (first != type.get()) {
        remarks.onRow(EquivalenceFinding.SITE_TYPE_CONFLICT, row.source(), site, first, type.get());
      }
    }
  }
}
