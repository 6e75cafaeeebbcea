package org.plusminus.importing.air;

import java.util.stream.Stream;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Origin;
import org.plusminus.air.Procedure;
import org.plusminus.air.ShippedModel;
import org.plusminus.text.Internal;

/** Compares a laboratory's rows with those of the built-in models. */
@Internal
public final class Defaults {
  private Defaults() {}

  /** The row with its origin: a default if it is unmarked and as either built-in model has it. */
  public static ModelRow judged(ModelRow row, Procedure procedure) {
    boolean untouched =
        !row.isMarked()
            && !row.isOff()
            && Stream.of(ShippedModel.values())
                .anyMatch(each -> has(ModelReader.shipped(each), procedure, row));
    return row.withOrigin(untouched ? Origin.DEFAULT : Origin.LABORATORY);
  }

  /** The built-in model that another comes from, or else with which it shares the most rows. */
  public static ModelData nearest(ModelData model) {
    return ModelReader.shipped(
        model
            .builtIn()
            .orElseGet(
                () ->
                    shared(model, ShippedModel.DGUV) > shared(model, ShippedModel.MANUAL)
                        ? ShippedModel.DGUV
                        : ShippedModel.MANUAL));
  }

  private static long shared(ModelData model, ShippedModel with) {
    ModelData shipped = ModelReader.shipped(with);
    return Stream.of(Procedure.values())
        .flatMap(sheet -> model.rows(sheet).stream().filter(row -> has(shipped, sheet, row)))
        .count();
  }

  private static boolean has(ModelData model, Procedure procedure, ModelRow row) {
    return model.namesake(procedure, row).filter(row::hasFigureOf).isPresent();
  }
}
