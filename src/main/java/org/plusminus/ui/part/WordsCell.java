package org.plusminus.ui.part;

import java.util.function.Function;
import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Text;

/** A cell of a list that shows its item in the window's language. */
public final class WordsCell<T> extends ListCell<T> {
  private final Function<T, Text> words;

  private final Text blank;

  /**
   * @param blank what stands there without an item
   */
  public WordsCell(Function<T, Text> words, Text blank) {
    this.blank = blank;
    this.words = words;
    Words.onSwitch(this, () -> updateItem(getItem(), isEmpty()));
  }

  @Override
  protected void updateItem(@Nullable T item, boolean empty) {
    super.updateItem(item, empty);
    setText(Words.now(empty || item == null ? blank : words.apply(item)));
  }
}
