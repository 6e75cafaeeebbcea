package org.plusminus.ui.part;

import atlantafx.base.controls.CustomTextField;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.plusminus.setting.Marked;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * The field of any setting: label, control, unit, and in words beneath it what is wrong or how the
 * text was understood. The control's id is the setting's.
 */
public final class Field extends VBox {
  private static final PseudoClass INVALID = PseudoClass.getPseudoClass("danger");
  private static final Pattern UNFINISHED =
      Pattern.compile(
          "[<>]?\\s*[-+]?0*[.,]?0*" // a number or a bound
              + "|.*(\\d[eE][-+]?|=|\\d\\s*pp?)" // an exponent, a pair or ppm
              + "|(.*;)?\\s*(<\\s*\\p{L}{0,2}|n\\.?)"); // <LOQ or n.d.

  private final Entries entries;
  private final Setting<?> setting;
  private final Editor editor;
  private final ObjectProperty<Text> remark = new SimpleObjectProperty<>(Text.EMPTY);
  private final StringProperty unit = new SimpleStringProperty();
  private final ObjectProperty<Text> name = new SimpleObjectProperty<>();
  private boolean asked;

  /** A control that is tied to a setting. */
  interface Editor {
    Control control();

    /** Emptying a field that shows the value of the file changes no entry, so none would tell. */
    default void onTyping(Runnable listener) {}

    /** What was typed, if the control takes text. */
    default String text() {
      return "";
    }

    /** Whether the control takes text and has none. */
    default boolean isEmptied() {
      return false;
    }

    /** Whether the text does not look like the value that it stands for. */
    default boolean needsSpellingOut() {
      return false;
    }
  }

  private Field(Entries entries, Setting<?> setting, Editor editor) {
    this.entries = entries;
    this.setting = setting;
    this.editor = editor;
    unit.set(setting.unit());
    name.set(setting.label());
    Control control = Controls.named(setting.id(), editor.control());
    control.setMaxWidth(Double.MAX_VALUE);
    Controls.described(control, setting.label(), setting.help());
    ObservableValue<Text> named = name.flatMap(words -> unit.map(words::withUnit));
    control.accessibleTextProperty().bind(Words.live(named));
    if (control instanceof CustomTextField field) {
      Label symbol = Controls.styled(new Label(), "unit");
      symbol
          .textProperty()
          .bind(entries.state().flatMap(state -> unit.map(any -> hasOwnUnit() ? "" : any)));
      field.setRight(symbol);
    }
    if (!(control instanceof CheckBox)) {
      Label label =
          control instanceof CustomTextField
              ? Controls.label(name, "field-label")
              : Controls.label(named, "field-label");
      label.setLabelFor(control);
      getChildren().add(label);
    }
    getChildren().addAll(control, Controls.paragraph(remark, "remark"));
    getStyleClass().add("field");
    Controls.follow(entries.state(), state -> explain());
    control.focusedProperty().addListener((property, before, after) -> explain());
    editor.onTyping(this::explain);
    Words.onSwitch(this, this::explain);
    entries.onLead(this::answerLead);
  }

  public static <T> Field of(Entries entries, Setting<T> setting) {
    if (setting.type() == Boolean.class) {
      return new Field(entries, setting, Pickers.checkBox(entries, setting));
    }
    return setting.choices().isEmpty()
        ? new Field(entries, setting, TextEditor.plain(entries, setting))
        : choice(entries, setting, value -> entries.set(setting, value));
  }

  /** A choice that {@code chosen} puts into the entries, or declines to. */
  public static <T> Field choice(Entries entries, Setting<T> setting, Consumer<T> chosen) {
    return new Field(entries, setting, Pickers.list(entries, setting, chosen));
  }

  /** A list of usual values that also accepts any other. */
  public static <T> Field offering(Entries entries, Setting<T> setting, Supplier<List<T>> usual) {
    return new Field(entries, setting, TextEditor.offering(entries, setting, usual));
  }

  /** For a unit that depends on the data. */
  public Field withUnit(ObservableValue<String> symbol) {
    unit.bind(symbol);
    explain();
    return this;
  }

  /** For a label that depends on other settings. */
  @Internal
  public Field withLabel(ObservableValue<Text> label) {
    name.bind(label);
    return this;
  }

  /** Says in an empty text field what holds in its place. */
  public Field withPrompt(Text prompt) {
    return withPrompt(new SimpleObjectProperty<>(prompt));
  }

  @Internal
  public Field withPrompt(ObservableValue<Text> prompt) {
    if (editor.control() instanceof TextField field) {
      field.promptTextProperty().bind(Words.live(prompt));
    }
    return this;
  }

  private void answerLead(Setting<?> wanted) {
    asked = wanted.equals(setting);
    if (asked) {
      editor.control().requestFocus();
    }
    explain();
  }

  /** Whether the value is in ppm, or is a bound without a number. */
  private boolean hasOwnUnit() {
    return entries
        .values()
        .marked(setting)
        .filter(marked -> marked.mark() == Marked.Mark.PPM || marked.number() == null)
        .isPresent();
  }

  private void explain() {
    Settings values = entries.values();
    boolean midway =
        editor.control().isFocused() && !asked && UNFINISHED.matcher(editor.text()).matches();
    Optional<Text> error =
        entries.problem(setting).filter(problem -> !midway).map(p -> p.finding().message());
    boolean hasValue = values.isGiven(setting) || values.find(setting).isPresent();
    asked &= error.isPresent() || !hasValue;
    if (error.isEmpty() && asked) {
      error = Optional.of(Text.of("window.field.needed"));
    }

    boolean worded = Setting.Worded.class.isAssignableFrom(setting.type());
    String symbol = worded || hasOwnUnit() ? "" : unit.get();
    Text reading = Text.EMPTY;
    if (editor.isEmptied() && hasValue) {
      reading = Text.of("window.field.falls-back", values.show(setting), symbol);
    } else if (values.isGiven(setting) && editor.needsSpellingOut()) {
      reading = Text.of("window.field.understood", values.show(setting), symbol);
    }
    remark.set(error.orElse(reading));
    pseudoClassStateChanged(INVALID, error.isPresent());
    editor.control().pseudoClassStateChanged(INVALID, error.isPresent());
  }
}
