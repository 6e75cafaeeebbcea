package org.plusminus.report.air;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Origin;
import org.plusminus.air.Procedure;
import org.plusminus.finding.Finding;
import org.plusminus.gum.Distribution;
import org.plusminus.importing.air.Defaults;
import org.plusminus.report.parts.InputStore;
import org.plusminus.report.parts.StoredInputs;
import org.plusminus.report.parts.StoredRow;

/** A Model Datasheet as a report keeps it. Every id here is part of the report format. */
final class StoredModel {
  private static final List<String> MODEL_ROWS =
      List.of(
          "name",
          "relative",
          "value",
          "percent",
          "description",
          "changed",
          "distribution",
          "off",
          "origin",
          "file",
          "sheet",
          "cell");

  private StoredModel() {}

  static void store(ModelData model, InputStore store) {
    store.file("model", model.source());
    store.value("model-shipped", model.shipped());
    store.value("model-edited", model.edited());
    List<Procedure> all =
        Stream.of(Procedure.values())
            .filter(
                each ->
                    model.sheets().containsKey(each) || model.readingFindings().containsKey(each))
            .toList();
    store.table(
        "model-sheets",
        List.of("procedure", "has-rows", "has-findings"),
        all,
        each ->
            List.of(
                each, model.sheets().containsKey(each), model.readingFindings().containsKey(each)));
    for (Procedure procedure : all) {
      store.table(
          "model-" + procedure.id(),
          MODEL_ROWS,
          model.rows(procedure),
          row ->
              InputStore.located(
                  row.where(),
                  row.name(),
                  row.relative(),
                  row.value(),
                  row.percent(),
                  row.description(),
                  row.changed(),
                  row.distribution(),
                  row.off(),
                  row.origin().name().toLowerCase(Locale.ROOT)));
      store.findings("model-findings-" + procedure.id(), model.findings(procedure));
    }
  }

  static ModelData restore(StoredInputs stored) {
    Map<Procedure, List<ModelRow>> sheets = new HashMap<>();
    Map<Procedure, List<Finding>> findings = new HashMap<>();
    boolean shipped = Boolean.parseBoolean(stored.value("model-shipped"));
    for (StoredRow sheet : stored.table("model-sheets")) {
      Procedure procedure = sheet.choice("procedure", Procedure.class);
      List<ModelRow> rows =
          stored.table("model-" + procedure.id()).stream()
              .map(row -> modelRow(row, procedure, shipped))
              .toList();
      if (sheet.flag("has-rows")) {
        sheets.put(procedure, rows);
      }
      if (sheet.flag("has-findings")) {
        findings.put(procedure, stored.findings("model-findings-" + procedure.id()));
      }
    }
    return new ModelData(
        stored.file("model"),
        shipped,
        sheets,
        findings,
        Boolean.parseBoolean(stored.value("model-edited")));
  }

  private static ModelRow modelRow(StoredRow row, Procedure procedure, boolean shipped) {
    ModelRow read =
        new ModelRow(
                row.text("name"),
                row.flag("relative"),
                row.number("value"),
                row.numberOrNull("percent"),
                row.text("description"),
                row.text("changed"),
                row.choice("distribution", Distribution.class),
                row.location())
            .switchedOff(row.text("off"));
    if (row.has("origin")) {
      return read.withOrigin(
          row.parse("origin", id -> Origin.valueOf(id.toUpperCase(Locale.ROOT))));
    }
    // An older report does not say.
    return shipped ? read.builtIn() : Defaults.judged(read, procedure);
  }
}
