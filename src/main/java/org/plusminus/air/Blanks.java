package org.plusminus.air;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plusminus.setting.Settings;
import org.plusminus.stats.Replicates;
import org.plusminus.text.Internal;

/**
 * The values in use of a table of blanks.
 *
 * @param batches one for each row that has any, at the row's number from 1
 */
@Internal
public record Blanks(List<Replicates> batches) {
  static Blanks of(List<Level> rows) {
    return new Blanks(
        IntStream.range(0, rows.size())
            .filter(row -> rows.get(row).hasUsedValues())
            .mapToObj(
                row ->
                    new Replicates(
                        row + 1,
                        rows.get(row).values().stream()
                            .filter(Entry::isUsed)
                            .map(Entry::number)
                            .toList()))
            .toList());
  }

  /** The blanks' unit. It is empty for a procedure with a calibration, where they are signals. */
  public static String unit(Settings settings) {
    return AirSettings.applies(AirSettings.SIGNAL, settings)
        ? ""
        : settings.find(AirSettings.CALIBRATION_UNIT).map(Unit::symbol).orElse("");
  }

  public int count() {
    return dof() + batches.size();
  }

  /** The degrees of freedom within the batches. */
  public int dof() {
    return batches.stream().mapToInt(Replicates::dof).sum();
  }

  /** The standard deviation within a batch, pooled over all; 0 if none has two values. */
  public double deviation() {
    double squares = batches.stream().mapToDouble(batch -> batch.dof() * batch.variance()).sum();
    return squares == 0 ? 0 : Math.sqrt(squares / dof());
  }

  /** Of all values about zero, so that it holds the differences between batches as well. */
  public double rootMeanSquare() {
    return Math.sqrt(values().map(value -> value * value).average().orElse(0));
  }

  DoubleStream values() {
    return batches.stream().flatMap(batch -> batch.values().stream()).mapToDouble(value -> value);
  }
}
