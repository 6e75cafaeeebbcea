package org.plusminus.ui.air.model;

import static org.plusminus.air.AirSettings.DRIFT;
import static org.plusminus.air.AirSettings.MODEL_OK;
import static org.plusminus.air.AirSettings.SAMPLER;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.ShippedModel;
import org.plusminus.air.display.ModelViews;
import org.plusminus.finding.Severity;
import org.plusminus.present.Table;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Fits;
import org.plusminus.ui.air.state.ModelChoice;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.Field;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.TablePane;

/** The Model Datasheet in use, the two entries that change it, its rows and the equation. */
public final class ModelTab {
  private final AirSession session;
  private final AirInputs inputs;

  /** What the right part of the tab can show. */
  enum View implements Choice {
    ROWS,
    EQUATION;

    @Override
    public Text label() {
      return labelUnder("workplace.model.view");
    }
  }

  private ModelTab(AirSession session) {
    this.session = session;
    inputs = session.inputs();
  }

  public static Node create(AirSession session) {
    return new ModelTab(session).view();
  }

  private Node view() {
    ObjectProperty<View> shown = new SimpleObjectProperty<>(View.ROWS);
    session.onShowGap(gap -> shown.set(View.ROWS));
    TabPane views = Layouts.tabs(shown, List.of(View.values()), this::content);
    return Controls.styled(
        new VBox(
            Layouts.split(source(), changes(), 38),
            Layouts.notice(Severity.INFO, session.models().remark()),
            Layouts.growing(Controls.styled(new VBox(Layouts.growing(views)), "panel", "tabbed"))),
        "tab-body");
  }

  private Region source() {
    ModelChoice models = session.models();
    Button own =
        Controls.button(
            "own-model",
            Text.of("workplace.model.use-own"),
            Text.of("workplace.model.use-own.help"),
            Feather.FOLDER,
            models::chooseOwn);
    Button shipped =
        Controls.button(
            "shipped-model",
            Text.of("workplace.model.use-shipped"),
            Text.of("workplace.model.use-shipped.help"),
            Feather.PACKAGE,
            models::useShipped);
    Button dguv =
        Controls.button(
            "dguv-model",
            Text.of("workplace.model.use-dguv"),
            Text.of("workplace.model.use-dguv.help"),
            Feather.PACKAGE,
            () -> models.useShipped(ShippedModel.DGUV));
    return Layouts.card(
        Text.of("workplace.model.datasheet"),
        List.of(Field.of(inputs.entries(), MODEL_OK)),
        Controls.named("model-name", Controls.label(models.name())),
        Layouts.notice(Severity.ERROR, models.problem()),
        Layouts.row(own, shipped, dguv));
  }

  private Region changes() {
    Entries entries = inputs.modelEntries();
    ObservableValue<Boolean> pending =
        inputs.snapshot().map(now -> inputs.hasUnusedDriftOrSampler());
    Button use =
        Controls.button(
            "use-entries",
            Text.of("workplace.model.use"),
            Text.of("workplace.model.use.help"),
            Feather.CHECK,
            this::useEntries);
    Button reset =
        Controls.button(
            "reset-model",
            Text.of("workplace.model.reset"),
            Text.of("workplace.model.reset.help"),
            Feather.ROTATE_CCW,
            inputs::resetModelEntries);
    Label unused = Layouts.badge(Text.of("workplace.model.unused"));
    HBox fields =
        Layouts.evenly(
            Controls.shownIf(
                inputs.applying(DRIFT),
                Field.of(entries, DRIFT).withPrompt(Text.of("workplace.model.as-datasheet"))),
            Controls.enabledIf(inputs.applying(SAMPLER), Field.of(entries, SAMPLER)));
    Node buttons =
        Controls.styled(
            new VBox(
                Layouts.row(
                    Controls.enabledIf(pending, Controls.styled(use, Styles.ACCENT)), reset)),
            "beside-field");
    return Layouts.card(
        Text.of("workplace.model.changes"),
        List.of(Controls.shownIf(pending, unused)),
        Controls.styled(new HBox(Layouts.growing(fields), buttons), "tools"));
  }

  private void useEntries() {
    Entries entries = inputs.modelEntries();
    if (inputs.applies(DRIFT) && entries.problem(DRIFT).isPresent()) {
      entries.leadTo(DRIFT);
    } else {
      inputs.useModelEntries();
    }
  }

  private Node content(View view) {
    ObservableValue<Table> equation =
        session.fitted(fits -> fits.equation().map(ModelViews::equation));
    Node table =
        view == View.ROWS ? new RowsPane(session) : new TablePane("model-equation", equation);
    ObservableValue<?> content = view == View.ROWS ? session.fitted(Fits::applied) : equation;
    Text hint =
        Text.of(view == View.ROWS ? "workplace.empty.rows.hint" : "workplace.empty.equation.hint");
    Node empty = Layouts.emptyState(Feather.SLIDERS, Text.of("window.table.empty"), hint);
    return Controls.styled(
        new VBox(Layouts.either(Controls.present(content), table, empty)), "inner-body");
  }
}
