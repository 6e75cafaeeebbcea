package org.plusminus.air.display;

import java.util.ArrayList;
import java.util.List;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Blanks;
import org.plusminus.air.DataTable;
import org.plusminus.air.DetectionLimits;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.Unit;
import org.plusminus.present.Plot;
import org.plusminus.present.Plot.Axis;
import org.plusminus.present.Plot.Point;
import org.plusminus.present.Plot.Series;
import org.plusminus.present.Plot.Style;
import org.plusminus.present.Table;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * A table of blanks, and the limits of detection and quantification. The unit is empty for signals.
 */
@Internal
public final class BlanksViews {
  private static final Digits LIMIT = Digits.significant(3);

  private BlanksViews() {}

  public static Table figures(Blanks blanks, String unit) {
    return Table.titled(DataTable.BLANKS.label())
        .words(Text.of("views.quantity"))
        .numbers(Text.of("views.value"), ResultViews.FIGURE)
        .words(Text.of("views.unit"))
        .row(Text.of("views.blanks.count"), Digits.AS_GIVEN.of(blanks.count()), null)
        .row(Text.of("views.blanks.deviation"), blanks.dof() == 0 ? null : blanks.deviation(), unit)
        .row(Text.of("views.blanks.dof"), Digits.AS_GIVEN.of(blanks.dof()), null)
        .row(Text.of("views.blanks.root-mean-square"), blanks.rootMeanSquare(), unit)
        .build();
  }

  /** The two limits, with how they were found as the note. */
  public static Table limits(DetectionLimits limits, Settings settings) {
    String unit = unit(settings);
    return Table.titled(Text.of("views.limits"))
        .words(Text.of("views.quantity"))
        .numbers(Text.of("views.value"), LIMIT)
        .words(Text.of("views.unit"))
        .row(
            AirSettings.LOD.label(),
            limits.lod().isPresent() ? limits.lod().getAsDouble() : null,
            unit)
        .row(AirSettings.LOQ.label(), limits.loq(), unit)
        .note(limits.how())
        .build();
  }

  /** The two limits in one line. */
  public static Text statement(DetectionLimits limits, Settings settings) {
    Text loq = Text.of("views.limits.loq", LIMIT.of(limits.loq()), unit(settings));
    return limits.lod().isEmpty()
        ? loq
        : Text.of("views.limits.both", LIMIT.of(limits.lod().getAsDouble()), unit(settings), loq);
  }

  private static String unit(Settings settings) {
    return settings.find(AirSettings.CALIBRATION_UNIT).map(Unit::symbol).orElse("");
  }

  /** Every value above its batch. */
  public static Plot plot(List<Level> rows, String unit) {
    List<Point> used = new ArrayList<>();
    List<Point> leftOut = new ArrayList<>();
    List<Text> batches = new ArrayList<>();
    for (Level row : rows) {
      for (Entry entry : row.values()) {
        if (entry.value() != null) {
          Text label = Text.literal(entry.isUsed() ? entry.where().inFile() : entry.exclusion());
          (entry.isUsed() ? used : leftOut)
              .add(new Point(batches.size(), entry.number(), 0, label));
        }
      }
      batches.add(nameOf(row, batches.size()));
    }
    List<Series> series = new ArrayList<>();
    series.add(Series.level(Text.EMPTY, Style.GUIDE, 0, 0, rows.size() - 1));
    series.add(new Series(Text.of("views.measured"), Style.POINTS, used));
    if (!leftOut.isEmpty()) {
      series.add(new Series(Text.of("views.left-out"), Style.EXCLUDED, leftOut));
    }
    return new Plot(
        DataTable.BLANKS.label(),
        Axis.categories(Text.of("views.blanks.batch"), batches),
        Axis.linear(
            unit.isEmpty() ? Text.of("views.signal") : Text.of("views.value").withUnit(unit)),
        series);
  }

  /** A batch without a name goes by its number. */
  public static Text nameOf(Level row, int index) {
    return Text.literal(row.name().isEmpty() ? String.valueOf(index + 1) : row.name());
  }
}
