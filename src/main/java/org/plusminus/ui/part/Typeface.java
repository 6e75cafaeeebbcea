package org.plusminus.ui.part;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.scene.text.Font;

/**
 * The window's font. It ships with the program, so that the layout is the same on every system and
 * all digits are equally wide.
 */
public final class Typeface {
  /** As in the style sheet. */
  private static final double SIZE = 13;

  private static final Font PLAIN = load("Roboto-Regular.ttf");
  private static final Font BOLD = load("Roboto-Bold.ttf");
  private static final javafx.scene.text.Text RULER = new javafx.scene.text.Text();

  private Typeface() {}

  /** Makes the font known to style sheets. Any thread may call it. */
  public static void install() {
    Objects.requireNonNull(PLAIN);
  }

  /** The width of words at the usual size. */
  public static double width(String words, boolean bold) {
    RULER.setFont(bold ? BOLD : PLAIN);
    RULER.setText(words);
    return Math.ceil(RULER.getLayoutBounds().getWidth());
  }

  /** The words broken at the space or hyphen that makes them narrowest. */
  public static String inTwoLines(String words) {
    return IntStream.range(1, words.length() - 1)
        .filter(at -> words.charAt(at) == ' ' || words.charAt(at) == '-')
        .mapToObj(at -> words.substring(0, at + 1).strip() + "\n" + words.substring(at + 1))
        .min(Comparator.comparingDouble(lines -> width(lines, true)))
        .orElse(words);
  }

  private static Font load(String name) {
    try (InputStream in = Typeface.class.getResourceAsStream(name)) {
      return Objects.requireNonNullElseGet(Font.loadFont(in, SIZE), () -> Font.font(SIZE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
