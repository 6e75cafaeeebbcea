package org.plusminus.report.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plusminus.air.Batch;
import org.plusminus.air.Sample;
import org.plusminus.air.survey.Method;
import org.plusminus.air.survey.SurveyRow;
import org.plusminus.air.survey.SurveySamples;
import org.plusminus.air.survey.SurveySettings;
import org.plusminus.finding.SourceFile;
import org.plusminus.report.air.AirReport;
import org.plusminus.report.parts.InputStore;
import org.plusminus.report.parts.StoredInputs;
import org.plusminus.report.parts.StoredRow;

/** All inputs of a survey as its report keeps them. Every id here is part of the report format. */
final class StoredSurvey {
  private static final List<String> ROWS = List.of("analyte", "group", "start");
  private static final String SAMPLES = "samples/";
  private static final String FIELD_DATA = "field-data/";
  private static final String READ = "read/";

  private StoredSurvey() {}

  static void store(SurveyProject project, InputStore store) {
    store.settings(SurveySettings.ALL, project.settings());
    store.value("methods", project.methods().size());
    for (int i = 0; i < project.methods().size(); i++) {
      Method method = project.methods().get(i);
      InputStore own = store.within(methodPart(i));
      AirReport.store(method.project(), own);
      own.table("aliases", List.of("name"), method.aliases(), List::of);
    }
    project.samples().ifPresent(table -> StoredTable.store(table, store.within(SAMPLES)));
    project.fieldData().ifPresent(table -> StoredTable.store(table, store.within(FIELD_DATA)));
    project.asRead().ifPresent(read -> store(read, store.within(READ)));
  }

  static SurveyProject restore(StoredInputs stored) {
    List<Method> methods = new ArrayList<>();
    for (int i = 0; i < Integer.parseInt(stored.value("methods")); i++) {
      StoredInputs own = stored.within(methodPart(i));
      methods.add(
          new Method(
              AirReport.restore(own),
              own.table("aliases").stream().map(row -> row.text("name")).toList()));
    }
    return new SurveyProject(
        methods,
        stored.settings(SurveySettings.ALL),
        StoredTable.restore(stored.within(SAMPLES)),
        StoredTable.restore(stored.within(FIELD_DATA)),
        asRead(stored.within(READ)));
  }

  private static void store(SurveySamples read, InputStore store) {
    store.value("passed-over", read.passedOver());
    store.value("days-apart", read.daysApart());
    List<Sample> samples = read.rows().stream().map(SurveyRow::sample).toList();
    AirReport.store(new Batch(SourceFile.NONE, samples, read.ofSamples(), read.findings()), store);
    store.table(
        "rows", ROWS, read.rows(), row -> Arrays.asList(row.analyte(), row.group(), row.start()));
    store.account("field-data", read.ofFieldData());
  }

  private static Optional<SurveySamples> asRead(StoredInputs stored) {
    if (stored.value("passed-over").isEmpty()) {
      return Optional.empty();
    }
    Batch batch = AirReport.restoreBatch(stored);
    List<StoredRow> beside = stored.table("rows");
    List<SurveyRow> rows = new ArrayList<>();
    for (Sample sample : batch.samples()) {
      StoredRow row = beside.get(rows.size());
      rows.add(
          new SurveyRow(row.text("analyte"), sample, row.text("group"), row.numberOrNull("start")));
    }
    return Optional.of(
        new SurveySamples(
            rows,
            Integer.parseInt(stored.value("passed-over")),
            Integer.parseInt(stored.value("days-apart")),
            batch.findings(),
            batch.account(),
            stored.account("field-data")));
  }

  private static String methodPart(int index) {
    return "method-" + (index + 1) + "/";
  }
}
