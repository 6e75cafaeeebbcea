package org.plusminus.packaging;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Window;
import org.plusminus.Plusminus;

/** Opens the window without a display, and ends, so that the JVM can list the classes it loads. */
public final class Rehearsal {
  private static final int FRAMES = 20;

  private Rehearsal() {}

  public static void main(String[] none) {
    System.setProperty("glass.platform", "Monocle");
    System.setProperty("monocle.platform", "Headless");
    System.setProperty("prism.order", "sw");
    Platform.startup(
        () ->
            new AnimationTimer() {
              private int frames;

              @Override
              public void handle(long now) {
                frames += Window.getWindows().isEmpty() ? 0 : 1;
                if (frames == FRAMES) {
                  Platform.exit();
                }
              }
            }.start());
    Plusminus.main(none);
  }
}
