package org.plusminus.report.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/** Keeps an output from taking the place of a file that the same job reads or writes. */
public final class InputGuard {
  private InputGuard() {}

  /**
   * @throws RefusedException if the output is one of the inputs, under whatever name
   */
  public static void refuseToReplace(Collection<Path> inputs, Path output) {
    if (inputs.stream().anyMatch(input -> isSame(input, output))) {
      throw new RefusedException(
          BatchFinding.OUTPUT_IS_INPUT.at(Location.ofFile(String.valueOf(output.getFileName()))));
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(
          first.toAbsolutePath().normalize(), second.toAbsolutePath().normalize());
    } catch (IOException oneIsAbsent) {
      return false;
    }
  }
}
