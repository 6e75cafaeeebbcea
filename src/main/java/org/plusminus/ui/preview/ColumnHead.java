package org.plusminus.ui.preview;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plusminus.finding.Location;
import org.plusminus.finding.Severity;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Preview.Proposal;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Picker;
import org.plusminus.ui.part.Typeface;
import org.plusminus.ui.part.Words;

/** What stands above a column: its letter, unit and filter, and its role. */
final class ColumnHead {
  private static final double BESIDE_ROLE = 52;
  private static final double WITH_UNIT = 140;

  private final PreviewModel model;
  private final int index;
  private final Picker<Use> use;
  private final ShortEntry unit;
  private final MenuButton filter = new MenuButton("", new FontIcon(Feather.FILTER));
  private final Node doubt = Layouts.icon(Severity.WARNING);
  private final VBox view;

  ColumnHead(PreviewModel model, int index) {
    this.model = model;
    this.index = index;
    String letter = Location.columnName(index);
    use = new Picker<>(Use::label, Use::explained);
    use.onPick(picked -> model.choose(choices -> choices.use(column(), picked)));
    use.box().setMaxWidth(Double.MAX_VALUE);
    use.box().setVisibleRowCount(16);
    unit = new ShortEntry(typed -> model.choose(choices -> choices.unit(column(), typed)));
    unit.field().promptTextProperty().bind(Words.live(Text.of("preview.unit.prompt")));
    filter.setOnShowing(event -> filter.getItems().setAll(entries()));
    Controls.described(
        Controls.named("role-" + letter, use.box()),
        Text.of("preview.role", letter),
        Text.of("preview.role.help"));
    Controls.described(
        Controls.named("unit-" + letter, unit.field()),
        Text.of("preview.unit", letter),
        Text.of("preview.unit.help"));
    Controls.described(
        Controls.named("filter-" + letter, Controls.styled(filter, Styles.FLAT)),
        Text.of("preview.filter", letter),
        Text.of("preview.filter.help"));
    Stream.of(Controls.named("doubt-" + letter, doubt), unit.field())
        .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
    Label name = new Label(letter);
    name.setMinWidth(Region.USE_PREF_SIZE);
    view =
        Controls.styled(
            new VBox(Layouts.row(name, doubt, Layouts.spacer(), unit.field(), filter), use.box()),
            "column-head");
  }

  VBox view() {
    return view;
  }

  /** Follows the table on show, and tells how wide it needs to be. */
  double refresh() {
    Trial trial = model.shown().getValue();
    Proposal column = column();
    Use now = Use.of(column.use(), trial.table().request());
    use.show(Use.all(trial.table().request()), Optional.of(now));
    boolean numbers =
        trial
            .choices()
            .roleOf(column)
            .filter(role -> role.type() == Column.Type.NUMBER)
            .isPresent();
    unit.show(trial.choices().unitOf(column));
    unit.field().setVisible(numbers);
    doubt.setVisible(column.doubted());
    mark("read", !now.role().isEmpty());
    mark("doubted", column.doubted());
    mark("filtered", !trial.choices().filterOf(column).isEmpty());
    return Math.max(
        numbers ? WITH_UNIT : 0, BESIDE_ROLE + Typeface.width(Words.now(now.label()), true));
  }

  private void mark(String state, boolean holds) {
    view.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), holds);
  }

  private Proposal column() {
    return model.shown().getValue().preview().columns().get(index);
  }

  /** The filter's own entries come first, since the column may not have them. */
  private List<MenuItem> entries() {
    List<String> wanted = model.choices().filterOf(column());
    List<MenuItem> items = new ArrayList<>();
    items.add(item(Text.of("preview.filter.all"), wanted.isEmpty(), List.of()));
    items.add(new SeparatorMenuItem());
    for (String entry : wanted) {
      List<String> others = wanted.stream().filter(other -> !other.equals(entry)).toList();
      items.add(item(Text.literal(entry), true, others));
    }
    for (String entry : column().entries()) {
      if (wanted.stream().noneMatch(entry::equalsIgnoreCase)) {
        List<String> more = Stream.concat(wanted.stream(), Stream.of(entry)).toList();
        items.add(item(Text.literal(entry), false, more));
      }
    }
    return items;
  }

  private MenuItem item(Text label, boolean ticked, List<String> then) {
    CheckMenuItem item = Controls.worded(new CheckMenuItem(), label);
    item.setSelected(ticked);
    item.setOnAction(event -> model.choose(choices -> choices.filter(column(), then)));
    return item;
  }
}
