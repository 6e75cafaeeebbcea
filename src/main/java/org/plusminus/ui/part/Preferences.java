package org.plusminus.ui.part;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.plusminus.text.Internal;
import org.slf4j.LoggerFactory;

/**
 * What the window remembers, in a properties file of format version 1. Keys that this release does
 * not know are kept, and a file that cannot be read or written never stops the work.
 */
public final class Preferences {
  private static final String VERSION = "version";
  private static final int LONGEST_LIST = 10;

  private final Path file;
  private final Properties values = new Properties();

  public Preferences(Path folder) {
    file = folder.resolve("preferences.properties");
    if (Files.exists(file)) {
      try (Reader reader = Files.newBufferedReader(file)) {
        values.load(reader);
      } catch (IOException | IllegalArgumentException e) {
        LoggerFactory.getLogger(Preferences.class).warn("Cannot read {}", file, e);
      }
    }
    values.putIfAbsent(VERSION, "1");
  }

  /** Where further things that the window remembers may be kept. */
  @Internal
  public Path beside(String name) {
    return file.resolveSibling(name);
  }

  public Optional<String> get(String key) {
    return Optional.ofNullable(values.getProperty(key)).filter(value -> !value.isEmpty());
  }

  /** An empty value forgets the key. */
  public void put(String key, String value) {
    if (!get(key).orElse("").equals(value)) {
      values.compute(key, (same, before) -> value.isEmpty() ? null : value);
      store();
    }
  }

  /** Latest first. */
  public List<String> list(String key) {
    return get(key).stream().flatMap(String::lines).toList();
  }

  /** Puts an entry at the head of a list, which keeps the latest ten. */
  public void remember(String key, String entry) {
    remember(key, entry, LONGEST_LIST);
  }

  /** Likewise for a list of another length. Returns the entries that gave way. */
  @Internal
  public List<String> remember(String key, String entry, int longest) {
    List<String> all = Stream.concat(Stream.of(entry), list(key).stream()).distinct().toList();
    int kept = Math.min(longest, all.size());
    put(key, String.join("\n", all.subList(0, kept)));
    return all.subList(kept, all.size());
  }

  private void store() {
    Path beside = file.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Files.createDirectories(file.getParent());
      try (Writer writer = Files.newBufferedWriter(beside)) {
        values.store(writer, "Plusminus");
      }
      Files.move(beside, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      LoggerFactory.getLogger(Preferences.class).warn("Cannot write {}", file, e);
    }
  }
}
