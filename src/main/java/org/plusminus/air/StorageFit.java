package org.plusminus.air;

import static org.plusminus.air.DataTable.STORAGE;
import static org.plusminus.air.Evidence.PERCENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plusminus.air.Storage.Series;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.setting.Settings;
import org.plusminus.stats.LeastSquares;
import org.plusminus.stats.Replicates;
import org.plusminus.text.Spellings;
import org.plusminus.text.Text;

/** Checks the table Storage, and fits a line to each of its settings. */
final class StorageFit {
  /** Of the value on day 0. More than this about the line suggests two loadings in one series. */
  private static final double MOST_SCATTER = 0.15;

  /** Settings are seldom measured on the very same days. */
  private static final double SAME_LAST_DAY = 1.1;

  private final List<Level> rows;
  private final Location place;
  private final Optional<Double> givenDays;
  private final List<Finding> findings;
  private double hiddenLoss;

  StorageFit(Datasheet datasheet, Settings settings, List<Finding> findings) {
    rows = datasheet.current().storage();
    place = datasheet.placeOf(STORAGE);
    givenDays = settings.find(AirSettings.STORAGE_DAYS);
    this.findings = findings;
  }

  /** The table must have values. A row without its day is an error, as it could hold the loss. */
  Optional<Storage> fit() {
    for (int i = 0; i < rows.size(); i++) {
      Entry day = rows.get(i).target();
      if (rows.get(i).hasUsedValues() && !(day.isUsed() && day.number() >= 0)) {
        findings.add(EvidenceFinding.STORAGE_DAY_INVALID.at(day.where(), STORAGE, i + 1));
        return Optional.empty();
      }
    }
    List<Replicates> all = byDay(rows);

    double days = givenDays.orElse(all.get(all.size() - 1).x());
    Map<String, List<Level>> settings = bySetting();
    List<Series> series =
        settings.entrySet().stream()
            .flatMap(each -> fit(each.getKey(), each.getValue(), days).stream())
            .toList();
    if (series.size() < settings.size()) {
      return Optional.empty();
    }
    checkChanges(series, days);
    findings.add(EvidenceFinding.STORAGE_PERIOD.at(place, STORAGE, days));
    int count = all.stream().mapToInt(day -> day.values().size()).sum();
    return Optional.of(new Storage(place, count, days, series, hiddenLoss));
  }

  /**
   * A row without a setting continues the one above. A first day without any is the start of all.
   */
  private Map<String, List<Level>> bySetting() {
    Map<String, List<Level>> groups = new LinkedHashMap<>();
    Spellings spellings = Spellings.inAnyCase();
    String setting = "";
    for (Level row : rows) {
      setting = row.name().isEmpty() ? setting : spellings.first(row.name());
      groups.computeIfAbsent(setting, first -> new ArrayList<>()).add(row);
    }
    groups.values().removeIf(group -> group.stream().noneMatch(Level::hasUsedValues));
    List<Level> unnamed = groups.getOrDefault("", List.of());
    if (groups.size() > 1 && byDay(unnamed).size() == 1) {
      groups.remove("");
      groups.values().forEach(group -> group.addAll(0, unnamed));
    }
    return groups;
  }

  private static List<Replicates> byDay(List<Level> rows) {
    return Cell.of(rows).stream().map(Cell::replicates).toList();
  }

  private Optional<Series> fit(String setting, List<Level> own, double days) {
    List<Replicates> byDay = byDay(own);
    double[] x =
        byDay.stream()
            .flatMapToDouble(day -> day.values().stream().mapToDouble(value -> day.x()))
            .toArray();
    double[] y =
        byDay.stream().flatMap(day -> day.values().stream()).mapToDouble(value -> value).toArray();
    double[] weights = new double[x.length];
    Arrays.fill(weights, 1);
    LeastSquares line = LeastSquares.line(x, y, weights).orElse(null);
    Text name = Storage.labelOf(setting);
    if (line == null || line.coefficient(0) <= 0) {
      findings.add(
          EvidenceFinding.STORAGE_NO_LINE.at(own.get(own.size() - 1).where(), STORAGE, name));
      return Optional.empty();
    }
    double start = line.coefficient(0);
    Series series =
        new Series(
            setting,
            List.copyOf(own),
            x.length,
            x[x.length - 1],
            start,
            line.coefficient(1),
            line.coefficient(1) * days / start);
    if (days > series.lastDay() * (givenDays.isPresent() ? 1 : SAME_LAST_DAY)) {
      findings.add(
          EvidenceFinding.STORAGE_EXTRAPOLATED.at(place, STORAGE, name, series.lastDay(), days));
    }
    double scatter = Math.sqrt(line.residualMeanSquare()) / start;
    if (scatter > MOST_SCATTER) {
      findings.add(
          EvidenceFinding.STORAGE_SCATTERS.at(place, STORAGE, name, PERCENT.of(100 * scatter)));
    } else if (!series.losesTooMuch()) {
      checkMeans(name, byDay, days);
    }
    return Optional.of(series);
  }

  /**
   * A line makes light of a loss that comes early and then stops. Between two days of the test, the
   * mean is interpolated.
   */
  private void checkMeans(Text name, List<Replicates> byDay, double days) {
    double first = byDay.get(0).mean();
    double loss = 0;
    double dayOfLoss = 0;
    for (int i = 1; i < byDay.size() && byDay.get(i - 1).x() < days && first > 0; i++) {
      double day = Math.min(byDay.get(i).x(), days);
      double mean = Polyline.at(byDay, Replicates::x, Replicates::mean, day);
      if (1 - mean / first > loss) {
        loss = 1 - mean / first;
        dayOfLoss = day;
      }
    }
    if (Storage.isTooMuch(loss)) {
      hiddenLoss = Math.max(hiddenLoss, loss);
      findings.add(
          EvidenceFinding.STORAGE_NOT_LINEAR.at(
              place, STORAGE, name, dayOfLoss, PERCENT.of(100 * loss)));
    }
  }

  private void checkChanges(List<Series> series, double days) {
    Series lowest = Collections.min(series, Comparator.comparingDouble(Series::change));
    Series highest = Collections.max(series, Comparator.comparingDouble(Series::change));
    if (lowest.losesTooMuch()) {
      // First, since the signed page has room for few warnings.
      findings.add(
          0,
          EvidenceFinding.STORAGE_LOSS.at(
              place,
              STORAGE,
              lowest.label(),
              PERCENT.of(100 * Math.min(1, -lowest.change())),
              days));
    }
    if (Storage.isTooMuch(highest.change())) {
      findings.add(
          EvidenceFinding.STORAGE_GAIN.at(
              place, STORAGE, highest.label(), PERCENT.of(100 * highest.change()), days));
    }
  }
}
