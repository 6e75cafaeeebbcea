package org.plusminus.ui.air.data;

import static org.plusminus.air.AirSettings.CALIBRATION_UNIT;
import static org.plusminus.air.AirSettings.INTERNAL_STANDARD;
import static org.plusminus.air.AirSettings.RECOVERY_UNIT;
import static org.plusminus.air.AirSettings.SOURCE;
import static org.plusminus.air.AirSettings.VALIDATION_AIR_VOLUME;
import static org.plusminus.air.AirSettings.WEIGHTING;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.AirSettings;
import org.plusminus.air.DataTable;
import org.plusminus.air.Datasheet;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.air.ProcessSettings;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.grid.DataGrid;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.Layouts;

/** A tab of validation data: the table at the left, and at the right its fit, which follows it. */
public final class DataTab {
  private static final double DATA_PERCENT = 63;

  private final AirSession session;
  private final List<DataTable> tables;
  private final ObjectProperty<DataTable> shown;
  private final Map<DataTable, DataGrid> grids = new EnumMap<>(DataTable.class);

  private DataTab(AirSession session, List<DataTable> tables) {
    this.session = session;
    this.tables = tables;
    shown = new SimpleObjectProperty<>(tables.get(0));
    session.onShowCell(
        spot -> {
          if (tables.contains(spot.table())) {
            shown.set(spot.table());
            grid(spot.table()).select(TableEditor.position(spot));
          }
        });
  }

  public static Node recovery(AirSession session) {
    return new DataTab(session, List.of(DataTable.RECOVERY))
        .view(
            List.of(RECOVERY_UNIT, VALIDATION_AIR_VOLUME, SOURCE),
            List.of(
                ProcessSettings.SHEET,
                ProcessSettings.RECOVERY,
                ProcessSettings.HUMIDITY,
                ProcessSettings.TEMPERATURE));
  }

  public static Node calibration(AirSession session) {
    return new DataTab(session, List.of(DataTable.CALIBRATION, DataTable.SECOND_CALIBRATION))
        .view(
            List.of(CALIBRATION_UNIT, INTERNAL_STANDARD, WEIGHTING),
            List.of(
                ProcessSettings.SHEET,
                ProcessSettings.CALIBRATION,
                ProcessSettings.SECOND_CALIBRATION));
  }

  /** Where the data came from, in words. */
  public static Text origin(AirInputs inputs) {
    Datasheet datasheet = inputs.datasheet();
    if (datasheet.source().equals(SourceFile.NONE)) {
      return Text.of(inputs.hasData() ? "workplace.origin.typed" : "workplace.origin.none");
    }
    String name = datasheet.source().name();
    return datasheet.current().equals(datasheet.imported())
        ? Text.literal(name)
        : Text.of("workplace.origin.edited", name);
  }

  private Node view(List<Setting<?>> settings, List<Setting<?>> places) {
    AirInputs inputs = session.inputs();
    Button save =
        Controls.iconButton(
            "save-datasheet",
            Text.of("workplace.save.datasheet"),
            Text.of("workplace.save.datasheet.help"),
            Feather.SAVE,
            session.files()::saveDatasheet);
    Label origin =
        Controls.label(shown.flatMap(table -> inputs.snapshot().map(now -> place(table))), "note");
    Node data =
        tables.size() == 1 ? grid(tables.get(0)) : Layouts.tabs(shown, tables, this::padded);
    VBox card =
        Layouts.card(
            Text.of(tables.size() == 1 ? "workplace.data.recovery" : "workplace.data.calibration"),
            List.of(
                origin,
                ProcessPanel.importer(session),
                Controls.enabledIf(session.hasData(), save)),
            Layouts.evenly(
                settings.stream()
                    .map(s -> Controls.enabledIf(inputs.applying(s), Field.of(inputs.entries(), s)))
                    .toArray(Region[]::new)),
            ProcessPanel.create(session, places),
            chosenFinding(),
            Layouts.growing(data),
            Controls.named(
                "unused-data", Layouts.notice(Severity.INFO, shown.flatMap(this::unused))));
    return Controls.styled(
        Layouts.split(card, FitCard.create(session, shown), DATA_PERCENT), "tab-body");
  }

  /** Says what of a table has no part in the result; null if all of it has. */
  private ObservableValue<Text> unused(DataTable table) {
    return session.fitted(
        fits ->
            switch (table) {
              case CALIBRATION, BLANKS -> Optional.empty();
              case SECOND_CALIBRATION ->
                  Optional.of(Text.of("workplace.unused.second", AirSettings.AVERAGE.label()))
                      .filter(hint -> !AirSettings.averages(fits.project().settings()));
              case RECOVERY ->
                  Optional.of(fits.unusedConditions())
                      .filter(unused -> !unused.isEmpty())
                      .map(unused -> Text.of("workplace.unused.conditions", unused));
            });
  }

  private Text place(DataTable table) {
    Text origin = origin(session.inputs());
    return session.inputs().datasheet().imported().rows(table).stream()
        .map(row -> Text.of("workplace.origin.sheet", origin, row.where().sheet()))
        .findFirst()
        .orElse(origin);
  }

  private Node chosenFinding() {
    ObservableValue<Optional<Finding>> chosen = session.chosenFinding();
    Button inFile =
        Controls.iconButton(
            "show-in-file",
            Text.of("workplace.in-file"),
            Text.of("workplace.in-file"),
            Feather.SEARCH,
            () -> chosen.getValue().ifPresent(session::showInFile));
    return Layouts.notice(
        Severity.WARNING,
        chosen.map(finding -> finding.map(Finding::message).orElse(Text.EMPTY)),
        inFile);
  }

  private Node padded(DataTable table) {
    return Controls.styled(new VBox(Layouts.growing(grid(table))), "inner-body");
  }

  private DataGrid grid(DataTable table) {
    return grids.computeIfAbsent(table, t -> TableEditor.grid(t, session));
  }
}
