package org.plusminus.ui.part;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** A list to pick from. It reports what the user picks once it is closed, and nothing else. */
@Internal
public final class Picker<T> {
  private final ComboBox<T> box = new ComboBox<>();
  private Optional<T> shown = Optional.empty();

  public Picker(Function<T, Text> words) {
    this(words, words);
  }

  /**
   * @param inList the words while the list is open
   */
  public Picker(Function<T, Text> words, Function<T, Text> inList) {
    box.setCellFactory(list -> new WordsCell<>(inList, Text.EMPTY));
    box.setButtonCell(new WordsCell<>(words, Text.of("window.field.choose")));
    box.promptTextProperty().bind(Words.live(Text.of("window.field.choose")));
  }

  public void onPick(Consumer<T> picked) {
    Runnable take =
        () -> {
          T value = box.getValue();
          if (value != null && !box.isShowing() && !shown.equals(Optional.of(value))) {
            shown = Optional.of(value);
            picked.accept(value);
          }
        };
    // Later, because the list is still changing its selection, and we may ask or take it back.
    box.valueProperty().addListener((property, before, after) -> Platform.runLater(take));
    box.setOnHidden(event -> Platform.runLater(take));
  }

  public ComboBox<T> box() {
    return box;
  }

  /** The value is offered even if it is none of the items. */
  public void show(List<T> items, Optional<T> value) {
    shown = value;
    List<T> offered = Stream.concat(items.stream(), value.stream()).distinct().toList();
    if (!box.getItems().equals(offered)) {
      box.getItems().setAll(offered);
    }
    box.setValue(value.orElse(null));
  }
}
