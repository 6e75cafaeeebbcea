package org.plusminus.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty window and a folder of its own. */
public abstract class WindowTestBase {
  @TempDir protected Path folder;
  protected WindowDriver window;

  @BeforeEach
  void openWindow() {
    window = new WindowDriver(home());
  }

  @AfterEach
  void closeWindow() { // There is none if the test was skipped for want of fonts.
    if (window != null) {
      window.close();
    }
  }

  protected static Path table(String name) {
    return Path.of("src/test/resources/tables", name);
  }

  protected Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  protected Path home() {
    return folder.resolve("home");
  }

  /** Ends the window as a crash would, and starts another with the same preferences and drafts. */
  protected void restart(Object... replies) {
    window.close();
    window = new WindowDriver(home(), replies);
  }

  protected List<Path> drafts() {
    try (Stream<Path> files = Files.list(Files.createDirectories(home().resolve("drafts")))) {
      return files.filter(file -> file.toString().endsWith(".draft")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
