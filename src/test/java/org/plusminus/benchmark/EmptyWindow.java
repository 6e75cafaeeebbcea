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
        new Scene(
            new Pane(), 1280, 680, Color.rgb(COLOUR >> 16, (COLOUR >> 8) & 0xff, COLOUR & 0xff)));
    stage.show();
  }
}
