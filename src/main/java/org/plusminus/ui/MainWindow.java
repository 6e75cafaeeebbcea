package org.plusminus.ui;

import javafx.application.Application;
import javafx.stage.Stage;

/** The application that JavaFX starts. */
public final class MainWindow extends Application {
  @Override
  public void start(Stage stage) {
    stage.setTitle("Plusminus");
    stage.show();
  }
}
