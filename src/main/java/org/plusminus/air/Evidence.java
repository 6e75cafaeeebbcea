package org.plusminus.air;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.gum.Distribution;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;

/**
 * The laboratory's measurements that take the place of model rows. Each part is empty if its table
 * gives no figure, or the procedure has no use for it.
 */
@Internal
public record Evidence(
    Optional<Deviations> control, Optional<Deviations> pumps, Optional<Storage> storage) {
  public static final Evidence NONE =
      new Evidence(Optional.empty(), Optional.empty(), Optional.empty());

  static final Digits PERCENT = Digits.significant(3);
  private static final int ADVISED_VALUES = 10;

  /** What one table gives for the budget. */
  public interface Figure {
    /** Where the table is. */
    Location place();

    /** The number of values in use. */
    int count();

    /** The standard uncertainty, as a fraction. */
    double uncertainty();

    Distribution distribution();

    double dof();
  }

  /**
   * @param findings takes what there is to say of the tables
   */
  static Evidence of(Datasheet datasheet, Settings settings, List<Finding> findings) {
    Predicate<DataTable> wanted =
        table ->
            settings.find(AirSettings.PROCEDURE).stream()
                    .allMatch(procedure -> procedure.definition().uses(table))
                && isUsable(datasheet, table, findings);
    Function<DataTable, Optional<Deviations>> deviations =
        table -> wanted.test(table) ? Deviations.of(datasheet, table, findings) : Optional.empty();
    Optional<Storage> storage =
        wanted.test(DataTable.STORAGE)
            ? new StorageFit(datasheet, settings, findings).fit()
            : Optional.empty();
    if (settings.isGiven(AirSettings.STORAGE_DAYS)
        && datasheet.current().storage().stream().noneMatch(Level::hasUsedValues)) {
      findings.add(EvidenceFinding.STORAGE_DAYS_UNUSED.with(DataTable.STORAGE));
    }
    Evidence evidence =
        new Evidence(
            deviations.apply(DataTable.CONTROL), deviations.apply(DataTable.PUMPS), storage);
    evidence
        .figures()
        .forEach(
            (table, figure) -> {
              if (figure.count() < ADVISED_VALUES) {
                findings.add(
                    EvidenceFinding.EVIDENCE_FEW_VALUES.at(
                        figure.place(), table, figure.count(), ADVISED_VALUES));
              }
            });
    return evidence;
  }

  private static boolean isUsable(Datasheet datasheet, DataTable table, List<Finding> findings) {
    List<Level> rows = datasheet.current().rows(table);
    if (rows.stream().allMatch(row -> row.target().value() == null && !row.hasUsedValues())) {
      return false;
    }
    long values = rows.stream().flatMap(row -> row.values().stream()).filter(Entry::isUsed).count();
    if (values == 0) {
      findings.add(EvidenceFinding.EVIDENCE_WITHOUT_VALUES.at(datasheet.placeOf(table), table));
    } else if (values > Regression.MOST_VALUES) {
      findings.add(
          EvidenceFinding.EVIDENCE_TOO_LARGE.at(
              datasheet.placeOf(table), table, values, Regression.MOST_VALUES));
    }
    return values > 0 && values <= Regression.MOST_VALUES;
  }

  /** The name of the input that a table of evidence gives. */
  public static String inputOf(DataTable table) {
    return switch (table) {
      case CONTROL -> AppliedModel.DRIFT_ROW;
      case PUMPS -> AppliedModel.STABILITY_ROW;
      case STORAGE -> AppliedModel.STORAGE_ROW;
      default -> throw new IllegalArgumentException(table.id());
    };
  }

  public Map<DataTable, Figure> figures() {
    Map<DataTable, Figure> figures = new EnumMap<>(DataTable.class);
    control.ifPresent(figure -> figures.put(DataTable.CONTROL, figure));
    pumps.ifPresent(figure -> figures.put(DataTable.PUMPS, figure));
    storage.ifPresent(figure -> figures.put(DataTable.STORAGE, figure));
    return figures;
  }

  /** Whether samples lose so much in storage that every result is only a lower bound. */
  public boolean losesTooMuch() {
    return storage.isPresent() && storage.get().losesTooMuch();
  }
}
