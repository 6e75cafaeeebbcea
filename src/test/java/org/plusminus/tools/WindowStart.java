package org.plusminus.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.plusminus.ui.MainWindow;

/**
 * Times the window's start against that of an empty JavaFX window of the same size: whole
 * processes, in turn, until the first frame has been drawn. It needs a display. Arguments are
 * options for the processes' JVM.
 */
public final class WindowStart {
  private static final int RUNS = 9;

  private WindowStart() {}

  public static void main(String[] options) throws IOException, InterruptedException {
    double[] empty = new double[RUNS];
    double[] full = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      empty[i] = seconds(options, "empty");
      full[i] = seconds(options, "full");
    }
    System.out.printf(
        Locale.ROOT,
        "Median of %d: empty window %.2f s, Plusminus %.2f s, ratio %.2f%n",
        RUNS,
        median(empty),
        median(full),
        median(full) / median(empty));
  }

  private static double seconds(String[] options, String kind)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(options));
    command.add("-Dplusminus.home=" + Path.of("target", "window-start"));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Launcher.class.getName(), kind));
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    if (status != 0) {
      throw new IllegalStateException("The " + kind + " window did not open");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** A main class must not be an application. */
  public static final class Launcher {
    private Launcher() {}

    public static void main(String[] kind) {
      Application.launch(kind[0].equals("empty") ? Empty.class : Full.class);
    }
  }

  /** A window with nothing in it. */
  public static final class Empty extends Application {
    @Override
    public void start(Stage stage) {
      stage.setScene(new Scene(new StackPane(), 1280, 680));
      stage.show();
      haltAfterFirstFrame();
    }
  }

  /** The program's window. */
  public static final class Full extends Application {
    private final MainWindow window = new MainWindow();

    @Override
    public void start(Stage stage) {
      window.start(stage);
      haltAfterFirstFrame();
    }
  }

  /**
   * The second pulse hands over its frame only once the first has been drawn; the third follows.
   */
  private static void haltAfterFirstFrame() {
    new AnimationTimer() {
      private int pulses;

      @Override
      public void handle(long now) {
        pulses++;
        if (pulses == 3) {
          Runtime.getRuntime().halt(0);
        }
      }
    }.start();
  }
}
