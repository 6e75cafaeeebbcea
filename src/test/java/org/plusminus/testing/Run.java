package org.plusminus.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plusminus.cli.Commands;

/** A finished command, with its exit code and what it printed. */
public record Run(int exit, String out, String err) {
  /** Runs in this process, in English unless told otherwise. A string is split at its spaces. */
  public static Run of(Object... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = Commands.run(arguments(parts), out, err, StandardCharsets.UTF_8);
    return new Run(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs the packaged jar in a folder, with no display. */
  public static Run ofJar(Path folder, List<String> jvmOptions, Object... parts)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of("-Duser.language=en", "-Dplusminus.home=" + folder.resolve("home")));
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-jar",
            Path.of(System.getProperty("packaged.jar", "target/plusminus.jar"))
                .toAbsolutePath()
                .toString()));
    command.addAll(parts.length == 0 ? List.of() : arguments(parts));
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
    return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
  }

  private static List<String> arguments(Object... parts) {
    List<String> arguments = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Path path) {
        arguments.add(path.toAbsolutePath().toString());
      } else if (part instanceof List<?> whole) {
        whole.forEach(argument -> arguments.add(argument.toString()));
      } else {
        arguments.addAll(List.of(part.toString().split(" +", -1)));
      }
    }
    if (!arguments.contains("--language")) {
      arguments.addAll(List.of("--language", "en"));
    }
    return arguments;
  }

  /** Standard output, which must be one JSON value and nothing else. */
  public JsonNode json() {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not JSON: " + out + err, e);
    }
  }

  /** The codes of the findings in the JSON. */
  public List<String> codes() {
    return json().get("findings").findValuesAsText("code");
  }
}
