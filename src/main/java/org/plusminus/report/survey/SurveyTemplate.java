package org.plusminus.report.survey;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plusminus.air.AirSettings;
import org.plusminus.air.survey.Method;
import org.plusminus.importing.batch.SurveyTable;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.SheetCopy;
import org.plusminus.present.Table;
import org.plusminus.report.parts.Sheet;
import org.plusminus.report.study.Template;
import org.plusminus.setting.Settings;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/**
 * The blank table of a survey. It has a row for each tube and columns for each method's analyte;
 * without methods, a row for each analyte of a tube.
 */
@Internal
public final class SurveyTemplate {
  private SurveyTemplate() {}

  public static void write(List<Method> methods, Language language, OutputStream out)
      throws IOException {
    Text title = Text.of("survey.title");
    Sheet instructions =
        Sheet.named(Text.of("study.template.instructions"))
            .title(title)
            .paragraph(Text.of("survey.template.rows"))
            .paragraph(Text.of("survey.template.values"))
            .paragraph(Text.of("survey.template.groups"));
    Template.write(
        title, Map.of(Text.of("views.samples"), columns(methods)), instructions, language, out);
  }

  /** The same table, to be typed in the window. */
  public static SurveyTable toType(List<Method> methods, Language language) {
    List<String> headings =
        columns(methods).stream().map(each -> each.heading().heading().in(language)).toList();
    return new SurveyTable(SheetCopy.headed(headings), ImportLayout.NONE);
  }

  private static List<Template.Blank> columns(List<Method> methods) {
    List<Template.Blank> columns = new ArrayList<>();
    columns.add(words(Text.of("views.sample")));
    columns.add(words(Text.of("survey.group")));
    columns.add(
        words(
            Text.of("survey.template.type"),
            Text.of("views.sample"),
            Text.of("survey.template.blank")));
    columns.add(numbers(Text.of("survey.template.flow").withUnit(AirSettings.FLOW.unit())));
    columns.add(numbers(Text.of("survey.template.duration").withUnit(AirSettings.DURATION.unit())));
    columns.add(numbers(Text.of("survey.template.dilution")));
    if (methods.isEmpty()) {
      columns.add(words(AirSettings.ANALYTE.label()));
      columns.add(numbers(Text.of("survey.template.value")));
      columns.add(numbers(Text.of("survey.template.back")));
    }
    for (Method method : methods) {
      Settings settings = method.project().settings();
      String unit = settings.get(AirSettings.CALIBRATION_UNIT).symbol();
      columns.add(numbers(Text.literal(method.analyte()).withUnit(unit)));
      if (AirSettings.applies(AirSettings.BACK, settings)
          && !AirSettings.applies(AirSettings.FRACTION, settings)) {
        columns.add(numbers(Text.of("survey.role.back", method.analyte()).withUnit(unit)));
      }
    }
    return columns;
  }

  private static Template.Blank words(Text heading, Text... offered) {
    return new Template.Blank(new Table.Column(heading, null), true, List.of(offered));
  }

  private static Template.Blank numbers(Text heading) {
    return new Template.Blank(new Table.Column(heading, Digits.AS_GIVEN), false, List.of());
  }
}
