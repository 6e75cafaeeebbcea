package org.plusminus.benchmark;

import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.plusminus.packaging.Installer;
import org.plusminus.packaging.OperatingSystem;
import org.plusminus.packaging.Tools;

/**
 * The installed program's start against that of an empty JavaFX window of the same size. Each is
 * timed from outside, from starting its jpackage launcher until a pixel of its first frame is on
 * the screen. The empty window gets a copy of the program's runtime, the same JVM options, and a
 * class-data archive made for it alone. The argument is the application image, if not the built
 * one. It needs a display with nothing else of the logo's colour on it.
 */
public final class StartBenchmark {
  private static final int WARM_UPS = 2;
  private static final int ROUNDS = 11;
  private static final int POLL_MILLISECONDS = 5;
  private static final int LOGO_WIDTH = 40;
  private static final double PATIENCE_SECONDS = 15;
  private static final OperatingSystem SYSTEM = OperatingSystem.current();

  private final Robot screen = new Robot();
  private final Path folder = Tools.emptied(Bench.folder().resolve("start").toAbsolutePath());

  private StartBenchmark() throws AWTException, IOException {}

  public static void main(String[] arguments) throws Exception {
    // Reading pixels through GTK takes enough processor time to slow what is measured.
    System.setProperty("awt.robot.gtk", "false");
    Path image =
        arguments.length > 0
            ? Path.of(arguments[0])
            : SYSTEM.image(Installer.DESTINATION, Installer.NAME);
    new StartBenchmark().compare(image);
    Bench.finish();
  }

  private void compare(Path image) throws Exception {
    Path program = SYSTEM.launcher(image, Installer.NAME);
    Path empty = packageEmptyWindow(SYSTEM.runtime(image));
    Point logo = new Point();
    Point tab = new Point();
    secondsUntil(() -> findColour(logo, 0) && findColour(tab, logo.x + LOGO_WIDTH), program);
    double[][] seconds = new double[3][ROUNDS];
    for (int round = -WARM_UPS; round < ROUNDS; round++) {
      for (int side = 0; side < seconds.length; side++) {
        Point pixel = side == 2 ? tab : logo;
        seconds[side][Math.max(0, round)] =
            secondsUntil(() -> hasColour(pixel), side == 1 ? empty : program);
      }
    }
    Arrays.stream(seconds).forEach(Arrays::sort);
    Bench.report(
        "Installed window against an empty one", seconds[0][ROUNDS / 2], seconds[1][ROUNDS / 2], 2);
    System.out.printf(
        Locale.ROOT,
        "With its first page drawn: %.4f s, ratio %.2f%n",
        seconds[2][ROUNDS / 2],
        seconds[2][ROUNDS / 2] / seconds[1][ROUNDS / 2]);
  }

  private Path packageEmptyWindow(Path runtime) throws Exception {
    String main = EmptyWindow.class.getName();
    Path input = Files.createDirectories(folder.resolve("input"));
    Path classes =
        Path.of(EmptyWindow.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Tools.jdk(
        "jar", "cf", input.resolve("empty.jar"), "-C", classes, main.replace('.', '/') + ".class");
    Tools.jdk(
        "jpackage",
        List.of("--type", "app-image", "--name", "Empty", "--dest", folder, "--input", input),
        List.of("--runtime-image", runtime, "--main-jar", "empty.jar", "--main-class", main),
        Installer.JAVA_OPTIONS);
    Path image = SYSTEM.image(folder, "Empty");
    Path java = SYSTEM.runtime(image).resolve("bin/java");
    Path jar = SYSTEM.app(image).resolve("empty.jar");
    Path list = folder.resolve("classes.txt");
    secondsUntil(
        () -> findColour(new Point(), 0),
        java,
        "-XX:DumpLoadedClassList=" + list,
        "-cp",
        jar,
        main);
    Tools.run(java, "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-cp", jar);
    // Fails if the archive does not fit, which would slow the baseline.
    Tools.run(java, "-Xshare:on", "-cp", jar, "-version");
    return SYSTEM.launcher(image, "Empty");
  }

  private double secondsUntil(BooleanSupplier shown, Object... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_TOOL_OPTIONS", "\"-Dplusminus.home=" + folder + "\"");
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      waitUntil(shown);
      return (System.nanoTime() - start) / 1e9;
    } catch (IllegalStateException late) {
      Path picture = folder.resolve("screen.png");
      ImageIO.write(wholeScreen(), "png", picture.toFile());
      throw new IllegalStateException("No window from " + command[0] + "; see " + picture, late);
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      process.waitFor();
      waitUntil(() -> !shown.getAsBoolean());
    }
  }

  private static void waitUntil(BooleanSupplier condition) throws InterruptedException {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if ((System.nanoTime() - start) / 1e9 > PATIENCE_SECONDS) {
        throw new IllegalStateException("The window did not appear, or did not go");
      }
      Thread.sleep(POLL_MILLISECONDS);
    }
  }

  private boolean hasColour(Point pixel) {
    return isColour(screen.getPixelColor(pixel.x, pixel.y).getRGB());
  }

  /** Moves the point to the first pixel with the colour that is not in a title bar's icon. */
  private boolean findColour(Point found, int fromX) {
    BufferedImage all = wholeScreen();
    int wider = 20;
    for (int y = 0; y < all.getHeight(); y++) {
      for (int x = fromX; x < all.getWidth() - wider; x++) {
        if (isColour(all.getRGB(x, y))
            && IntStream.of(all.getRGB(x, y, wider, 1, null, 0, wider))
                .allMatch(StartBenchmark::isColour)) {
          found.move(x + wider / 2, y);
          return true;
        }
      }
    }
    return false;
  }

  private BufferedImage wholeScreen() {
    return screen.createScreenCapture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
  }

  private static boolean isColour(int argb) {
    return (argb & 0xffffff) == EmptyWindow.COLOUR;
  }
}
