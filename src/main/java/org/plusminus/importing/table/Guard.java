package org.plusminus.importing.table;

import java.io.IOException;
import java.util.function.Supplier;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/** Turns whatever goes wrong in a file's bytes into a refusal. */
final class Guard {
  /** A piece of parsing. */
  @FunctionalInterface
  interface Step<T> {
    T run() throws IOException;
  }

  private Guard() {}

  static <T> T reading(Location where, Step<T> step) {
    try {
      return step.run();
    } catch (RefusedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Parsers answer broken bytes with all kinds of unchecked exceptions.
      throw new RefusedException(TableFinding.FILE_DAMAGED.at(Location.ofFile(where.file())), e);
    } catch (OutOfMemoryError e) {
      throw outOfMemory(where, e);
    }
  }

  /** For work whose size the file decides, and whose memory is free again if it fails. */
  static <T> T inMemory(Location where, Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw outOfMemory(where, e);
    }
  }

  private static RefusedException outOfMemory(Location where, OutOfMemoryError cause) {
    return new RefusedException(TableFinding.FILE_EXCEEDS_MEMORY.at(where), cause);
  }
}
