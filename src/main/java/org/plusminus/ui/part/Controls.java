package org.plusminus.ui.part;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plusminus.text.Text;

/** Makes small controls whose words follow the language, each with tooltip and accessible text. */
public final class Controls {
  private static final Duration TOOLTIP_DELAY = Duration.millis(500);

  private static final double TOOLTIP_WIDTH = 380;

  private Controls() {}

  public static <N extends Node> N styled(N node, String... styleClasses) {
    node.getStyleClass().addAll(styleClasses);
    return node;
  }

  public static <N extends Node> N named(String id, N node) {
    node.setId(id);
    return node;
  }

  public static Label label(Text text, String... styleClasses) {
    return label(new SimpleObjectProperty<>(text), styleClasses);
  }

  public static Label label(ObservableValue<Text> text, String... styleClasses) {
    Label label = styled(new Label(), styleClasses);
    label.setMnemonicParsing(false);
    label.textProperty().bind(Words.live(text));
    return label;
  }

  public static Label paragraph(Text text, String... styleClasses) {
    return paragraph(new SimpleObjectProperty<>(text), styleClasses);
  }

  /** Words that wrap, are never cut short, and take no room while there are none. */
  public static Label paragraph(ObservableValue<Text> text, String... styleClasses) {
    Label label = label(text, styleClasses);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return shownIf(label.textProperty().isNotEmpty(), label);
  }

  public static Button button(String id, Text label, Text help, Ikon icon, Runnable action) {
    Button button = iconButton(id, label, help, icon, action);
    button.getStyleClass().removeAll(Styles.BUTTON_ICON, Styles.FLAT);
    button.setContentDisplay(ContentDisplay.LEFT);
    return button;
  }

  /** A button that shows only its icon; a screen reader still gets the label. */
  public static Button iconButton(String id, Text label, Text help, Ikon icon, Runnable action) {
    Button button = styled(new Button("", new FontIcon(icon)), Styles.BUTTON_ICON, Styles.FLAT);
    button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    button.textProperty().bind(Words.live(label));
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return described(named(id, button), label, help);
  }

  public static MenuItem item(Text label, Runnable action) {
    MenuItem item = worded(new MenuItem(), label);
    item.setOnAction(event -> action.run());
    return item;
  }

  public static <M extends MenuItem> M worded(M item, Text label) {
    item.setMnemonicParsing(false);
    item.textProperty().bind(Words.live(label));
    return item;
  }

  /** Gives a control its name for screen readers and its tooltip. */
  public static <C extends Control> C described(C control, Text name, Text help) {
    control.accessibleTextProperty().bind(Words.live(name));
    control.accessibleHelpProperty().bind(Words.live(help));
    // Each tooltip is a window with a scene, too costly to make for every control at the start.
    control.addEventHandler(
        MouseEvent.MOUSE_ENTERED,
        event -> {
          if (control.getTooltip() == null) {
            control.setTooltip(tooltip(control.accessibleHelpProperty()));
          }
        });
    return control;
  }

  private static Tooltip tooltip(ObservableValue<String> words) {
    Tooltip tooltip = new Tooltip();
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(TOOLTIP_WIDTH);
    tooltip.setShowDelay(TOOLTIP_DELAY);
    tooltip.setShowDuration(Duration.INDEFINITE);
    tooltip.textProperty().bind(words);
    return tooltip;
  }

  /** The node takes room only while the condition holds. */
  public static <N extends Node> N shownIf(ObservableValue<Boolean> condition, N node) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  public static <N extends Node> N enabledIf(ObservableValue<Boolean> condition, N node) {
    node.disableProperty().bind(condition.map(holds -> !holds));
    return node;
  }

  /** Whether an observable has a value. */
  public static ObservableValue<Boolean> present(ObservableValue<?> value) {
    return value.map(any -> true).orElse(false);
  }

  /** Greys a node while its figures are out of date. */
  public static <N extends Node> N fadedIf(ObservableValue<Boolean> stale, N node) {
    // What a binding depends on holds it only weakly, so it would stop once it is collected.
    node.getProperties().put("stale", stale);
    follow(stale, is -> node.pseudoClassStateChanged(PseudoClass.getPseudoClass("stale"), is));
    return styled(node, "outdatable");
  }

  /** Hands over the value now, and again after each change. */
  public static <T> void follow(ObservableValue<T> value, Consumer<T> follower) {
    follower.accept(value.getValue());
    value.addListener((property, before, after) -> follower.accept(after));
  }
}
