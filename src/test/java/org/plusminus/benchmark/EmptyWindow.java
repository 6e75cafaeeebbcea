package org.plusminus.benchmark;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The baseline of {@link StartBenchmark}: no controls and no text, only the logo's colour. */
public final class EmptyWindow extends Application {
  static final int COLOUR = 0x0969da;

  @Override
  public void start(Stage stage) {
    stage.setScene(
        new Scene(new Pane(), Color.rgb(COLOUR >> 16, (COLOUR >> 8) & 0xff, COLOUR & 0xff)));
    stage.setWidth(1280);
    stage.setHeight(680);
    // Some Linux window managers open a JavaFX window at its least size.
    stage.setMinWidth(stage.getWidth());
    stage.setMinHeight(stage.getHeight());
    stage.show();
  }
}
