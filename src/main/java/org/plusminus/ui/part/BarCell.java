package org.plusminus.ui.part;

import javafx.scene.control.TableCell;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A bar whose item is its length as a fraction of the cell's. */
final class BarCell<R> extends TableCell<R, Double> {
  private final Region bar = Controls.styled(new Region(), "cell-bar");

  BarCell() {
    bar.prefWidthProperty()
        .bind(
            itemProperty()
                .orElse(0.0)
                .flatMap(
                    part ->
                        widthProperty().subtract(Grids.CELL_PADDING).multiply(part.doubleValue())));
    bar.setMinWidth(0);
    bar.setMaxWidth(USE_PREF_SIZE);
  }

  @Override
  protected void updateItem(@Nullable Double part, boolean empty) {
    super.updateItem(part, empty);
    setGraphic(part == null ? null : bar);
  }
}
