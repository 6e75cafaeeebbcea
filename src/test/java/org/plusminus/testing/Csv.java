package org.plusminus.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table with commas that a test changes before a command reads it. */
public record Csv(String text) {
  public static Csv of(Path file) {
    try {
      return new Csv(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One of the made-up tables among the test resources. */
  public static Csv named(String name) {
    return of(Path.of("src/test/resources/tables", name));
  }

  /** With a last column, whose entries are repeated in turn. */
  public Csv with(String heading, String... entries) {
    List<String> lines = text.lines().toList();
    return new Csv(
        IntStream.range(0, lines.size())
            .mapToObj(
                i -> lines.get(i) + "," + (i == 0 ? heading : entries[(i - 1) % entries.length]))
            .collect(Collectors.joining("\n", "", "\n")));
  }

  public Csv edited(UnaryOperator<String> change) {
    return new Csv(change.apply(text));
  }

  public Path in(Path folder) {
    try {
      return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
