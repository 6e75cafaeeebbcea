package org.plusminus.ui.air.data;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.Datasheet;
import org.plusminus.importing.air.ProcessSettings;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Dialogs;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Layouts;

/** Where the data stand in IFA's Process Datasheet: shown for such a file, and open to change. */
final class ProcessPanel {
  private ProcessPanel() {}

  static Node create(AirSession session, List<Setting<?>> places) {
    AirInputs inputs = session.inputs();
    ObservableValue<Datasheet> imported = inputs.snapshot().map(AirInputs.Snapshot::imported);
    Entries entries = inputs.places().entries();
    Button again =
        Controls.button(
            "read-again",
            Text.of("workplace.again"),
            Text.of("workplace.again.help"),
            Feather.REFRESH_CW,
            () -> readAgain(session, entries));
    HBox fields =
        Layouts.withWholeLabels(
            places.stream().map(place -> Field.of(entries, place)).toArray(Region[]::new));
    return Controls.shownIf(
        imported.map(ProcessSettings::appliesTo),
        Controls.styled(
            new HBox(Layouts.growing(fields), Controls.styled(new VBox(again), "beside-field")),
            "tools"));
  }

  /** For a Process Datasheet whose sheet has another name than the usual one. */
  static Node importer(AirSession session) {
    Dialogs dialogs = session.host().dialogs();
    Text title = Text.of("workplace.process");
    Runnable start =
        () ->
            dialogs
                .askForWords(
                    title,
                    Text.of("workplace.process.sheet", Settings.NONE.get(ProcessSettings.SHEET)))
                .map(sheet -> Settings.NONE.with(ProcessSettings.SHEET, sheet))
                .ifPresent(
                    reading ->
                        dialogs
                            .chooseFile(title, FileKind.WORKBOOK)
                            .ifPresent(file -> session.files().importDatasheet(file, reading)));
    return Controls.iconButton(
        "import-process", title, Text.of("workplace.process.help"), Feather.DOWNLOAD, start);
  }

  private static void readAgain(AirSession session, Entries places) {
    Optional<Setting<?>> unreadable =
        places.state().getValue().problems().keySet().stream().findAny();
    if (unreadable.isPresent()) {
      places.leadTo(unreadable.get());
      return;
    }
    Dialogs dialogs = session.host().dialogs();
    Settings reading = places.values().over(session.inputs().entries().given());
    session
        .sources()
        .pathOf(session.inputs().datasheet().source())
        .or(() -> dialogs.chooseFile(Text.of("workplace.process"), FileKind.WORKBOOK))
        .ifPresent(file -> session.files().readAgain(file, reading));
  }
}
