package org.plusminus.report.air;

import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Calculator;
import org.plusminus.air.ModelData;
import org.plusminus.air.display.ModelViews;
import org.plusminus.present.Table;
import org.plusminus.report.parts.Entry;
import org.plusminus.report.parts.Sheet;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** The equation and the rows of the Model Datasheet. */
final class ModelSheet {
  private ModelSheet() {}

  static Sheet of(AirEvaluation evaluation) {
    ModelData model = evaluation.project().model();
    Calculator calculator = evaluation.calculator();
    Table rows = ModelViews.rows(calculator.appliedModel());
    return Sheet.titled(Text.of("airreport.model"))
        .subtitle(
            Text.of(
                model.shipped() ? "airreport.model.shipped" : "airreport.model.own",
                model.source().name()))
        .paragraph(confirmation("model.ok", calculator.settings()))
        .table(ModelViews.equation(calculator.equation()))
        .heading(rows.title())
        .note(rows.note())
        .table(new Table(Text.EMPTY, rows.columns(), rows.rows(), Text.EMPTY));
  }

  static Entry confirmation(String id, Settings settings) {
    return settings.get(AirSettings.MODEL_OK)
        ? Entry.verdict(id, Text.of("airreport.model.confirmed"), "confirmed")
        : Entry.verdict(id, Text.of("airreport.model.not-confirmed"), "not-confirmed")
            .marked(Table.Mark.WARNING);
  }
}
