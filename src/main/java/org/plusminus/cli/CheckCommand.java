package org.plusminus.cli;

import java.util.List;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.AppliedModel;
import org.plusminus.air.Blanks;
import org.plusminus.air.PrecisionMethod;
import org.plusminus.air.SettingChecks;
import org.plusminus.air.Unit;
import org.plusminus.air.Validation;
import org.plusminus.air.display.BlanksViews;
import org.plusminus.air.display.EvidenceViews;
import org.plusminus.air.display.RegressionViews;
import org.plusminus.finding.Finding;
import org.plusminus.report.air.AirJson;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** Imports a datasheet and shows its findings and regressions, without a result. */
final class CheckCommand implements Subcommand {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public Text description() {
    return Text.of("cli.command.check");
  }

  @Override
  public Option file() {
    return AirCall.DATASHEET;
  }

  /** Those of calculate, so that the same call can be checked first. */
  @Override
  public List<Setting<?>> settings() {
    return new CalculateCommand().settings();
  }

  @Override
  public List<Option> options() {
    return AirCall.READING;
  }

  @Override
  public Output run(Invocation call) {
    AirProject project = AirCall.project(call);
    Settings settings = project.settings();
    Validation validation = Validation.of(project);
    Output output =
        new Output()
            .line(AirCall.heading(project))
            .findings(validation.findings())
            .findings(SettingChecks.unused(project));
    settings
        .find(AirSettings.PROCEDURE)
        .ifPresent(
            procedure ->
                output.findings(
                    AppliedModel.of(project.model(), procedure, settings, validation.evidence())
                        .findings()));

    validation.calibrations().forEach(line -> output.table(RegressionViews.coefficients(line)));
    validation
        .blanks()
        .ifPresent(blanks -> output.table(BlanksViews.figures(blanks, Blanks.unit(settings))));
    validation.recovery().ifPresent(line -> output.table(RegressionViews.coefficients(line)));
    validation
        .recovery()
        .filter(line -> settings.get(AirSettings.PRECISION) == PrecisionMethod.LEVEL)
        .ifPresent(
            line ->
                output.table(
                    RegressionViews.levels(
                        line,
                        settings.find(AirSettings.RECOVERY_UNIT).map(Unit::symbol).orElse(""),
                        PrecisionMethod.LEVEL)));
    validation.limits().ifPresent(limits -> output.table(BlanksViews.limits(limits, settings)));
    validation
        .evidence()
        .figures()
        .forEach((table, figure) -> output.table(EvidenceViews.figures(table, figure)));
    output.json("results", List.of());
    AirJson.validation(validation, validation.calibrations()).forEach(output::json);
    return output.line(
        Text.of(Finding.anyError(output.findings()) ? "cli.check.refused" : "cli.check.passed"));
  }
}
