package org.plusminus.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Fails if today's classes may break a program that was written for the release. */
public final class Compatibility {
  private Compatibility() {}

  /**
   * @param folders that of the released sources, and that of today's classes
   */
  public static void main(String[] folders) throws IOException {
    List<String> breaks = breaks(Path.of(folders[0]), Path.of(folders[1]));
    if (!breaks.isEmpty()) {
      breaks.forEach(System.err::println);
      System.err.println(
          "These break the release. See \"What stays stable\" in docs/architecture.md.");
      System.exit(1);
    }
    System.out.println("The public classes are compatible with the release.");
  }

  /** Writes classes and jars beside the released sources. */
  static List<String> breaks(Path released, Path todaysClasses) throws IOException {
    return new ApiComparison(
            jar(compile(released), released.resolveSibling("released.jar")),
            jar(todaysClasses, released.resolveSibling("today.jar")))
        .breaks();
  }

  /** Compiles against today's libraries, and gives the folder of the classes. */
  static Path compile(Path sources) throws IOException {
    Path classes = Path.of(sources + "-classes");
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "--release", "17"));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.addAll(List.of("-d", classes.toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    run("javac", arguments.toArray(String[]::new));
    return classes;
  }

  private static Path jar(Path classes, Path jar) {
    run("jar", "-c0f", jar.toString(), "-C", classes.toString(), "org/plusminus");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments) != 0) {
      throw new IllegalStateException(tool + " failed");
    }
  }
}
