package org.plusminus.report.air;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plusminus.air.AirProject;
import org.plusminus.air.AirSettings;
import org.plusminus.air.Batch;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Measurements;
import org.plusminus.air.Qualifier;
import org.plusminus.air.Sample;
import org.plusminus.air.SampleDetails;
import org.plusminus.finding.Location;
import org.plusminus.importing.air.ProcessSettings;
import org.plusminus.report.parts.InputStore;
import org.plusminus.report.parts.StoredInputs;
import org.plusminus.report.parts.StoredRow;
import org.plusminus.setting.Setting;

/** All inputs of a project as its report keeps them. Every id here is part of the report format. */
final class StoredProject {
  private static final List<Setting<?>> SETTINGS =
      Stream.concat(AirSettings.ALL.stream(), ProcessSettings.ALL.stream()).toList();
  private static final List<String> SETTING_CELLS = List.of("id", "file", "sheet", "cell");
  private static final List<String> SAMPLES =
      List.of(
          "name",
          "value",
          "value2",
          "flow",
          "duration",
          "signals",
          "qualifier",
          "qualifier2",
          "back",
          "back-qualifier",
          "dilution",
          "flow-after",
          "blank",
          "file",
          "sheet",
          "cell");

  private StoredProject() {}

  static void store(AirProject project, InputStore store) {
    store.settings(SETTINGS, project.given());
    store(project.datasheet(), store);
    StoredModel.store(project.model(), store);
    store(project.batch(), store);
  }

  static AirProject restore(StoredInputs stored) {
    return new AirProject(
        datasheet(stored), StoredModel.restore(stored), stored.settings(SETTINGS), batch(stored));
  }

  private static void store(Datasheet datasheet, InputStore store) {
    store.file("datasheet", datasheet.source());
    store.settings("datasheet-settings", SETTINGS, datasheet.settings());
    store.table(
        "datasheet-cells",
        SETTING_CELLS,
        new TreeMap<>(datasheet.settingCells()).entrySet(),
        cell -> InputStore.located(cell.getValue(), cell.getKey()));
    StoredMeasurements.store("data", datasheet.current(), store);
    boolean edited = !datasheet.imported().equals(datasheet.current());
    store.value("edited", edited);
    if (edited) {
      StoredMeasurements.store("data-as-imported", datasheet.imported(), store);
    }
    store.findings("datasheet-findings", datasheet.readingFindings());
  }

  private static Datasheet datasheet(StoredInputs stored) {
    Map<String, Location> cells = new HashMap<>();
    stored.table("datasheet-cells").forEach(row -> cells.put(row.text("id"), row.location()));
    Measurements current = StoredMeasurements.restore("data", stored);
    return new Datasheet(
        stored.file("datasheet"),
        stored.settings("datasheet-settings", SETTINGS),
        cells,
        Boolean.parseBoolean(stored.value("edited"))
            ? StoredMeasurements.restore("data-as-imported", stored)
            : current,
        current,
        stored.findings("datasheet-findings"));
  }

  static void store(Batch batch, InputStore store) {
    store.file("samples", batch.source());
    store.table(
        "samples",
        SAMPLES,
        batch.samples(),
        each ->
            InputStore.located(
                each.where(),
                each.name(),
                each.value(),
                each.value2(),
                each.flow(),
                each.duration(),
                each.details().signals() ? true : null,
                each.details().qualifier().sign(),
                each.details().qualifier2().sign(),
                each.details().back(),
                each.details().backQualifier().sign(),
                each.details().dilution(),
                each.details().flowAfter(),
                each.details().blank() ? true : null));
    store.account("samples", batch.account());
    store.findings("samples-findings", batch.findings());
    for (int i = 0; i < batch.samples().size(); i++) {
      store.findings(findingsOfSample(i), batch.samples().get(i).readingFindings());
    }
  }

  static Batch batch(StoredInputs stored) {
    List<Sample> samples = new ArrayList<>();
    for (StoredRow row : stored.table("samples")) {
      samples.add(
          new Sample(
              row.text("name"),
              row.numberOrNull("value"),
              row.numberOrNull("value2"),
              row.numberOrNull("flow"),
              row.numberOrNull("duration"),
              row.location(),
              stored.findings(findingsOfSample(samples.size())),
              details(row)));
    }
    return new Batch(
        stored.file("samples"),
        samples,
        stored.account("samples"),
        stored.findings("samples-findings"));
  }

  private static SampleDetails details(StoredRow row) {
    return new SampleDetails(
        row.flag("signals"),
        row.parse("qualifier", Qualifier::withSign),
        row.parse("qualifier2", Qualifier::withSign),
        row.numberOrNull("back"),
        row.parse("back-qualifier", Qualifier::withSign),
        row.numberOrNull("dilution"),
        row.numberOrNull("flow-after"),
        row.flag("blank"));
  }

  private static String findingsOfSample(int index) {
    return "sample-findings-" + (index + 1);
  }
}
