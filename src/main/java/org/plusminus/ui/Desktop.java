package org.plusminus.ui;

import javafx.application.Application;

/** Starts the window. Not itself an application, so that loading it needs no display. */
public final class Desktop {
  private Desktop() {}

  /**
   * Returns when the window has been closed.
   *
   * @throws RuntimeException from JavaFX, if there is no display or no GTK
   */
  public static void launch() {
    Preload.start();
    Application.launch(MainWindow.class);
  }
}
