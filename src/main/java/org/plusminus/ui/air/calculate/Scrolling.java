package org.plusminus.ui.air.calculate;

import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.plusminus.ui.part.Controls;

/** Brings a field into sight in a column that is too tall for the window. */
final class Scrolling {
  /** Room for a field's label above it, or its remark beneath. */
  private static final double MARGIN = 24;

  private Scrolling() {}

  /** A column that gets its scroll bar even if only its wrapped lines make it too tall. */
  static VBox column(Node... children) {
    VBox column =
        new VBox(children) {
          @Override
          protected double computeMinHeight(double width) {
            return super.computeMinHeight(width < 0 && getWidth() > 0 ? getWidth() : width);
          }
        };
    return Controls.styled(column, "column");
  }

  /** Scrolls as little as it takes, once whatever else changes now has its room. */
  static void reveal(@Nullable Node node) {
    Platform.runLater(
        () -> {
          if (node == null || node.getScene() == null || !node.isVisible()) {
            return;
          }
          node.getScene().getRoot().applyCss();
          node.getScene().getRoot().layout();
          for (Parent above = node.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane pane) {
              scroll(pane, node);
            }
          }
        });
  }

  private static void scroll(ScrollPane pane, Node node) {
    double room = pane.getViewportBounds().getHeight();
    double hidden = pane.getContent().getLayoutBounds().getHeight() - room;
    if (hidden > 0) {
      Bounds place = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
      double top = Math.max(pane.getVvalue() * hidden, place.getMaxY() + MARGIN - room);
      pane.setVvalue(Math.max(0, Math.min(1, Math.min(top, place.getMinY() - MARGIN) / hidden)));
    }
  }
}
