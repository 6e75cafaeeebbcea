package org.plusminus.ui.air.data;

import static org.plusminus.air.AirSettings.CALIBRATION_UNIT;
import static org.plusminus.air.AirSettings.CURVE;
import static org.plusminus.air.AirSettings.INTERNAL_STANDARD;
import static org.plusminus.air.AirSettings.RECOVERY_UNIT;
import static org.plusminus.air.AirSettings.SOURCE;
import static org.plusminus.air.AirSettings.VALIDATION_AIR_VOLUME;
import static org.plusminus.air.AirSettings.WEIGHTING;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.AirSettings;
import org.plusminus.air.DataTable;
import org.plusminus.air.Datasheet;
import org.plusminus.air.display.EvidenceViews;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.air.ProcessSettings;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.AirTab;
import org.plusminus.ui.air.state.Spot;
import org.plusminus.ui.grid.DataGrid;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.Layouts;

/** A tab of validation data: the table at the left, and at the right its fit, which follows it. */
public final class DataTab {
  private static final double DATA_PERCENT = 63;
  private static final double DAYS_WIDTH = 150;

  private final AirSession session;
  private final AirInputs inputs;
  private final List<DataTable> tables;
  private final ObjectProperty<DataTable> shown;
  private final Map<DataTable, DataGrid> grids = new EnumMap<>(DataTable.class);

  private DataTab(AirSession session, List<DataTable> tables) {
    this.session = session;
    inputs = session.inputs();
    this.tables = tables;
    shown = new SimpleObjectProperty<>(tables.get(0));
    // Before the fields are made, since a hidden one cannot take the focus.
    inputs
        .entries()
        .onLead(
            setting -> {
              if (AirTab.of(setting) == AirTab.of(tables.get(0))) {
                showFieldOf(setting);
              }
            });
    session.onShowCell(
        spot -> {
          if (tables.contains(spot.table())) {
            shown.set(spot.table());
            grid(spot.table()).select(TableEditor.position(spot));
          }
        });
  }

  public static Node recovery(AirSession session) {
    return new DataTab(session, List.of(DataTable.RECOVERY, DataTable.STORAGE, DataTable.PUMPS))
        .recoveryView();
  }

  public static Node calibration(AirSession session) {
    return new DataTab(
            session,
            List.of(
                DataTable.CALIBRATION,
                DataTable.SECOND_CALIBRATION,
                DataTable.BLANKS,
                DataTable.CONTROL))
        .calibrationView();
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

  private void showFieldOf(Setting<?> setting) {
    if (setting.equals(AirSettings.STORAGE_DAYS)) {
      shown.set(DataTable.STORAGE);
    } else if (shown.get().isEvidence()) {
      shown.set(tables.get(0));
    }
  }

  private Node recoveryView() {

    Region data =
        card(
            new SimpleObjectProperty<>(Text.of("workplace.data.recovery")),
            Optional.empty(),
            List.of(
                ProcessSettings.SHEET,
                ProcessSettings.RECOVERY,
                ProcessSettings.HUMIDITY,
                ProcessSettings.TEMPERATURE),
            Layouts.tabs(shown, tables, this::padded));
    return Controls.styled(
        Layouts.either(
            shown.flatMap(this::offered),
            Layouts.split(
                data,
                fit(FitCard.create(session, new SimpleObjectProperty<>(DataTable.RECOVERY))),
                DATA_PERCENT),
            absence()),
        "tab-body");
  }

  private Node calibrationView() {
    ObservableValue<Boolean> calibrated = inUse(DataTable.CALIBRATION);
    Controls.follow(calibrated, is -> shown.set(is ? DataTable.CALIBRATION : DataTable.BLANKS));
    TabPane tabs = Layouts.tabs(shown, tables, this::padded);
    for (DataTable table : tables) {
      Tab tab = tabs.getTabs().get(tables.indexOf(table));
      Controls.follow(
          offered(table),
          offered -> {
            if (!offered && tab.isSelected()) {
              shown.set(DataTable.BLANKS);
            }
            tab.setDisable(!offered);
          });
    }
    Node fields =
        Layouts.evenly(
            field(CALIBRATION_UNIT),
            field(INTERNAL_STANDARD),
            field(WEIGHTING),
            field(CURVE),
            Controls.shownIf(
                inUse(DataTable.RECOVERY).map(is -> !is), Field.of(inputs.entries(), SOURCE)));
    Node why =
        Controls.paragraph(lack(DataTable.CALIBRATION, "workplace.lacks.calibration"), "muted");
    Region data =
        card(
            calibrated.map(
                is -> Text.of(is ? "workplace.data.calibration" : "workplace.data.filters")),
            Optional.of(Layouts.column(Controls.named("no-calibration", why), fields)),
            List.of(
                ProcessSettings.SHEET,
                ProcessSettings.CALIBRATION,
                ProcessSettings.SECOND_CALIBRATION),
            tabs);
    Region figures =
        Layouts.either(
            shown.map(table -> table == DataTable.BLANKS),
            FitCard.ofBlanks(session),
            FitCard.create(session, shown));
    Region left =
        Layouts.column(
            Layouts.growing(data),
            Controls.shownIf(ofValidation(), LimitsCard.create(session, shown)));
    return Controls.styled(Layouts.split(left, fit(figures), DATA_PERCENT), "tab-body");
  }

  private Region card(
      ObservableValue<Text> title, Optional<Node> fields, List<Setting<?>> places, Node data) {
    Button save =
        Controls.iconButton(
            "save-datasheet",
            Text.of("workplace.save.datasheet"),
            Text.of("workplace.save.datasheet.help"),
            Feather.SAVE,
            session.files()::saveDatasheet);
    Label origin =
        Controls.label(shown.flatMap(table -> inputs.snapshot().map(now -> place(table))), "note");
    VBox card =
        Layouts.card(
            shown.flatMap(
                table ->
                    table.isEvidence()
                        ? new SimpleObjectProperty<>(Text.of("evidence.title"))
                        : title),
            List.of(
                origin,
                ProcessPanel.importer(session),
                Controls.enabledIf(session.hasData(), save)),
            ProcessPanel.create(session, places),
            chosenFinding(),
            Layouts.growing(data),
            Controls.named(
                "unused-data", Layouts.notice(Severity.INFO, shown.flatMap(this::unused))));
    fields.ifPresent(shared -> card.getChildren().add(1, shared));
    return card;
  }

  /** A field that the procedure has no use for is hidden. */
  private Region field(Setting<?> setting) {
    Field field = Controls.enabledIf(inputs.applying(setting), Field.of(inputs.entries(), setting));
    return Controls.shownIf(
        inputs.entries().derived(values -> AirSettings.applies(setting, values)), field);
  }

  private ObservableValue<Boolean> ofValidation() {
    return shown.map(table -> !table.isEvidence());
  }

  /** The card of a table of evidence is made when that is first shown. */
  private Region fit(Region figures) {
    StackPane cards = new StackPane(Controls.shownIf(ofValidation(), figures));
    Set<DataTable> made = EnumSet.noneOf(DataTable.class);
    Controls.follow(
        shown,
        table -> {
          if (table.isEvidence() && made.add(table)) {
            cards
                .getChildren()
                .add(
                    Controls.shownIf(shown.map(table::equals), FitCard.ofEvidence(session, table)));
          }
        });
    return Layouts.either(shown.flatMap(this::inUse), cards, absence());
  }

  /** Says why the procedure lacks this tab's first table, and offers the ways on. */
  private Node absence() {
    DataTable first = tables.get(0);
    Button blanks =
        Controls.button(
            "to-blanks",
            Text.of("workplace.lacks.to-blanks"),
            Text.of("workplace.lacks.to-blanks.help"),
            Feather.ARROW_RIGHT,
            () -> session.showCell(new Spot(DataTable.BLANKS, 0, Spot.TARGET)));
    Button remove =
        Controls.button(
            "remove-table",
            Text.of("workplace.lacks.remove"),
            Text.of("workplace.lacks.remove.help"),
            Feather.TRASH_2,
            () -> inputs.tables().change(inputs.tables().now().without(shown.get())));
    Text title =
        Text.of(
            first == DataTable.RECOVERY
                ? "workplace.lacks.recovery.title"
                : "workplace.lacks.calibration.title");
    VBox words =
        Layouts.emptyState(Feather.INFO, title, Text.EMPTY, Controls.styled(blanks, Styles.ACCENT));
    words
        .getChildren()
        .add(2, Controls.paragraph(lack(first, "workplace.lacks.table"), "empty-hint"));
    words.getChildren().add(Controls.shownIf(shown.flatMap(this::offered), remove));
    if (first == DataTable.RECOVERY) {
      words.getChildren().add(Controls.styled(EvidenceLinks.create(session), "centred"));
    }
    return Controls.named(
        "absent-table", Controls.styled(new VBox(Layouts.growing(words)), "panel"));
  }

  /** Words with the procedure and what it does, while it lacks a table; else none. */
  private ObservableValue<Text> lack(DataTable table, String key) {
    return inputs
        .entries()
        .derived(
            values ->
                inputs
                    .procedure()
                    .filter(procedure -> !uses(table))
                    .map(procedure -> Text.of(key, procedure, procedure.definition().about()))
                    .orElse(Text.EMPTY));
  }

  /** Until a procedure is chosen, any table may be needed. */
  private boolean uses(DataTable table) {
    DataTable declared = table == DataTable.SECOND_CALIBRATION ? DataTable.CALIBRATION : table;
    return inputs.procedure().stream().allMatch(procedure -> procedure.definition().uses(declared));
  }

  private ObservableValue<Boolean> inUse(DataTable table) {
    return inputs.entries().derived(values -> uses(table));
  }

  /** A table that is not in use stays within reach as long as it has rows. */
  private ObservableValue<Boolean> offered(DataTable table) {
    return inputs.snapshot().map(now -> uses(table) || !now.tables().data().rows(table).isEmpty());
  }

  /** Says what of a table has no part in the result; null if all of it has. */
  private ObservableValue<Text> unused(DataTable table) {
    return session.fitted(
        fits ->
            !uses(table)
                ? Optional.of(Text.of("workplace.unused.table"))
                : switch (table) {
                  case CALIBRATION, BLANKS, CONTROL, PUMPS, STORAGE -> Optional.empty();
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
    Text origin = origin(inputs);
    return inputs.datasheet().imported().rows(table).stream()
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
    VBox body = Controls.styled(new VBox(Layouts.growing(grid(table))), "inner-body");
    if (table == DataTable.BLANKS) {
      ObservableValue<Text> content =
          inUse(DataTable.CALIBRATION)
              .map(is -> is ? Text.of("workplace.blanks.signals") : Text.EMPTY);
      body.getChildren().add(0, Controls.paragraph(content, "muted"));
    }
    if (table == DataTable.RECOVERY) {
      body.getChildren()
          .add(
              0,
              Layouts.evenly(
                  field(RECOVERY_UNIT),
                  field(VALIDATION_AIR_VOLUME),
                  field(AirSettings.PRECISION),
                  field(SOURCE)));
    }
    if (table.isEvidence()) {
      HBox head =
          Layouts.row(
              Layouts.growing(Controls.paragraph(EvidenceViews.instructions(table), "muted")));
      if (table == DataTable.STORAGE) {
        Field days =
            Field.of(inputs.entries(), AirSettings.STORAGE_DAYS)
                .withPrompt(Text.of("evidence.last-day"));
        days.setPrefWidth(DAYS_WIDTH);
        days.setMinWidth(DAYS_WIDTH);
        head.getChildren().add(days);
      }
      body.getChildren().add(0, head);
    }
    return body;
  }

  private DataGrid grid(DataTable table) {
    return grids.computeIfAbsent(table, t -> TableEditor.grid(t, session));
  }
}
