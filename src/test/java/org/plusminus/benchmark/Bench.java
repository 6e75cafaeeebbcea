package org.plusminus.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the benchmarks share. Timings that are compared are taken in turns, within one run. */
public final class Bench {
  /** Work to be timed. */
  @FunctionalInterface
  public interface Work {
    void run() throws Exception;
  }

  private static boolean missed;

  private Bench() {}

  /**
   * The median seconds of each piece of work over the rounds, after rounds that are not counted.
   */
  public static double[] medians(int warmUps, int rounds, Work... works) throws Exception {
    double[][] seconds = new double[works.length][rounds];
    for (int round = -warmUps; round < rounds; round++) {
      for (int i = 0; i < works.length; i++) {
        long start = System.nanoTime();
        works[i].run();
        seconds[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** A whole process of the packaged jar, from cold. */
  public static Work jar(List<String> jvmOptions, Object... arguments) {
    return () ->
        output(
            java(
                jvmOptions,
                Stream.concat(Stream.of("-jar", "target/plusminus.jar"), Stream.of(arguments))));
  }

  /** A whole process of a benchmark's own main class, with the packaged jar's libraries. */
  public static List<String> mainClass(Class<?> type, Object... arguments) {
    String classPath = "target/plusminus.jar" + File.pathSeparator + "target/test-classes";
    return java(List.of("-cp", classPath, type.getName()), Stream.of(arguments));
  }

  private static List<String> java(List<String> options, Stream<Object> arguments) {
    Stream<String> start =
        Stream.concat(
            Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
            options.stream());
    return Stream.concat(start, arguments.map(String::valueOf)).toList();
  }

  /** Runs a process that must succeed, and returns its standard output. */
  public static String output(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("Exit code " + process.exitValue() + " from " + command);
    }
    return output;
  }

  /** A folder for a benchmark's files. */
  public static Path folder() throws IOException {
    return Files.createDirectories(Path.of("target/benchmark"));
  }

  /** Prints two timings and whether their ratio keeps to its target. */
  public static void report(String what, double seconds, double baselineSeconds, double mostRatio) {
    double ratio = seconds / baselineSeconds;
    missed |= ratio > mostRatio;
    System.out.printf(
        Locale.ROOT,
        "%s: %.4f s against %.4f s, ratio %.2f (at most %.2f): %s%n",
        what,
        seconds,
        baselineSeconds,
        ratio,
        mostRatio,
        ratio > mostRatio ? "MISSED" : "met");
  }

  /** Ends the process, with exit code 1 if a target was missed. */
  public static void finish() {
    System.exit(missed ? 1 : 0);
  }
}
