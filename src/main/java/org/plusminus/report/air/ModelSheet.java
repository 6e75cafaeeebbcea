package org.plusminus.report.air;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirSettings;
import org.plusminus.air.AppliedModel;
import org.plusminus.air.Calculator;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Procedure;
import org.plusminus.air.display.ModelViews;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.present.Table;
import org.plusminus.report.parts.Entry;
import org.plusminus.report.parts.Sheet;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** The equation and the rows of the Model Datasheet. */
final class ModelSheet {
  private ModelSheet() {}

  static Sheet of(AirEvaluation evaluation) {
    ModelData model = evaluation.project().model();
    Calculator calculator = evaluation.calculator();
    Table rows = ModelViews.rows(calculator.appliedModel());
    Sheet sheet =
        Sheet.titled(Text.of("airreport.model"))
            .subtitle(
                Text.of(
                    model.shipped() ? "airreport.model.shipped" : "airreport.model.own",
                    model.source().name()))
            .paragraph(confirmation("model.ok", calculator.settings()))
            .table(ModelViews.equation(calculator.equation()));
    if (!model.shipped()) {
      Table departures = departures(model, calculator.settings().get(AirSettings.PROCEDURE));
      if (!departures.rows().isEmpty()) {
        sheet.table(departures);
      }
    }
    return sheet
        .heading(rows.title())
        .note(rows.note())
        .table(new Table(Text.EMPTY, rows.columns(), rows.rows(), Text.EMPTY));
  }

  /** How a laboratory's own rows differ from those that come with the program. */
  private static Table departures(ModelData own, Procedure procedure) {
    Table.Builder table =
        Table.titled(Text.of("airreport.model.departures"))
            .words(Text.of("views.information"))
            .words(Text.of("airreport.model.default"))
            .words(Text.of("airreport.model.laboratory"));
    Map<String, ModelRow> defaults = new LinkedHashMap<>();
    ModelReader.shipped().rows(procedure).forEach(row -> defaults.put(key(row), row));
    for (ModelRow row : own.rows(procedure)) {
      ModelRow usual = defaults.remove(key(row));
      // Rows that read the same are the same, to the digits with which a value is typed.
      if (usual == null || !inWords(usual).toString().equals(inWords(row).toString())) {
        table.row(
            row.name(),
            usual == null ? Text.of("airreport.model.no-row") : inWords(usual),
            inWords(row));
      }
    }
    defaults
        .values()
        .forEach(row -> table.row(row.name(), inWords(row), Text.of("airreport.model.no-row")));
    return table.build();
  }

  private static String key(ModelRow row) {
    return row.name().toLowerCase(Locale.ROOT).replace(',', '.');
  }

  private static Text inWords(ModelRow row) {
    Text indicator = Text.of(row.relative() ? "views.relative-row" : "views.absolute-row");
    Digits.Figure value = Digits.atMost(4).of(row.value());
    return AppliedModel.isNominal(row)
        ? Text.literal(value)
        : Text.of("airreport.model.row", value, indicator, row.distribution());
  }

  static Entry confirmation(String id, Settings settings) {
    return settings.get(AirSettings.MODEL_OK)
        ? Entry.verdict(id, Text.of("airreport.model.confirmed"), "confirmed")
        : Entry.verdict(id, Text.of("airreport.model.not-confirmed"), "not-confirmed")
            .marked(Table.Mark.WARNING);
  }
}
