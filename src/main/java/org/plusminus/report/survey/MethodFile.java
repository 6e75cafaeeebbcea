package org.plusminus.report.survey;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.plusminus.air.AirProject;
import org.plusminus.air.Calculator;
import org.plusminus.air.ModelData;
import org.plusminus.air.survey.Method;
import org.plusminus.importing.air.DatasheetReader;
import org.plusminus.report.air.AirReport;
import org.plusminus.report.parts.Opened;
import org.plusminus.report.parts.ReportKind;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;

/** Reads a survey's method from a datasheet or from a report of workplace air. */
@Internal
public final class MethodFile {
  private MethodFile() {}

  /**
   * @param model for a datasheet; a report has its own
   * @param given wins over the file's settings
   * @throws RefusedException if the file can give no result
   */
  public static Method read(Path file, Supplier<ModelData> model, Settings given) {
    Method method =
        ReportKind.isReport(file)
            ? ofReport(file)
            : Method.of(
                new AirProject(DatasheetReader.read(file, given), model.get(), Settings.NONE));
    return checked(method.with(given));
  }

  /**
   * @throws RefusedException if the method can give no result
   */
  public static Method checked(Method method) {
    Calculator.of(method.project());
    return method;
  }

  /** That the report was changed after it was saved stays with the method. */
  private static Method ofReport(Path file) {
    Opened<AirProject> opened = AirReport.open(file);
    return Method.of(opened.project()).noting(opened.warnings());
  }
}
