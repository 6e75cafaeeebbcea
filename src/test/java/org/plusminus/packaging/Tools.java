package org.plusminus.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the JDK's tools, and handles their folders. */
public final class Tools {
  private Tools() {}

  /** Runs a tool of the JDK that runs this build. */
  public static void jdk(String tool, Object... arguments)
      throws IOException, InterruptedException {
    run(Path.of(System.getProperty("java.home"), "bin", tool), arguments);
  }

  /** Shows a program's output only if it fails. An argument may be a collection of arguments. */
  public static void run(Path program, Object... arguments)
      throws IOException, InterruptedException {
    Stream<?> all =
        Stream.of(arguments)
            .flatMap(each -> each instanceof Collection<?> many ? many.stream() : Stream.of(each));
    List<String> command = Stream.concat(Stream.of(program), all).map(String::valueOf).toList();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    byte[] output = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      System.err.write(output);
      throw new IllegalStateException("Exit code " + process.exitValue() + " from " + command);
    }
  }

  /** Creates a folder, and deletes whatever it held. */
  public static Path emptied(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(Files.createDirectories(folder))) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        // The class-data archive is read-only, and Windows does not delete such files.
        if (!Files.isSymbolicLink(each)) {
          each.toFile().setWritable(true);
        }
        Files.delete(each);
      }
    }
    return Files.createDirectories(folder);
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static void copy(Path file, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    Files.copy(file, target);
  }

  static List<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .toList();
  }

  /** The jars of the class path whose names match. */
  static List<Path> jars(String pattern) {
    return classPath().stream()
        .filter(jar -> jar.getFileName().toString().matches(pattern))
        .toList();
  }

  static String searchPath(Stream<Path> paths) {
    return paths.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
