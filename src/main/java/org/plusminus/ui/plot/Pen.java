package org.plusminus.ui.plot;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import org.plusminus.ui.part.Controls;

/** Collects strokes into one node, which keeps a plot of thousands of points quick. */
final class Pen {
  private final List<PathElement> strokes = new ArrayList<>();

  void to(double x, double y, boolean drawing) {
    strokes.add(drawing ? new LineTo(x, y) : new MoveTo(x, y));
  }

  void line(double fromX, double fromY, double toX, double toY) {
    to(fromX, fromY, false);
    to(toX, toY, true);
  }

  void box(double fromX, double fromY, double toX, double toY) {
    line(fromX, fromY, toX, fromY);
    to(toX, toY, true);
    to(fromX, toY, true);
    close();
  }

  void close() {
    strokes.add(new ClosePath());
  }

  Node node(String... styleClasses) {
    return Controls.styled(new javafx.scene.shape.Path(strokes), styleClasses);
  }
}
