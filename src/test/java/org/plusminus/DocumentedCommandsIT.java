package org.plusminus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plusminus.testing.Run;

/**
 * Runs the program's commands in the code blocks of each page, in order, with the packaged jar. In
 * a block with prompts, the lines after a command must be part of its output.
 */
class DocumentedCommandsIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```\\w*\\R(.*?)```");
  private static final Pattern COMMAND =
      Pattern.compile("(\\$ )?(?:java -jar target/plusminus\\.jar|plusminus) (.+)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    return DocsTest.pages().stream()
        .filter(
            page ->
                blocks(page).stream().flatMap(String::lines).anyMatch(COMMAND.asMatchPredicate()));
  }

  private static List<String> blocks(Path page) {
    return BLOCK
        .matcher(DocsTest.read(page))
        .results()
        .map(block -> block.group(1).replaceAll("\\\\\\R\\s*", ""))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandSucceeds(Path page) throws Exception {
    for (String block : blocks(page)) {
      Optional<Run> prompted = Optional.empty();
      for (String line : block.lines().toList()) {
        Matcher command = COMMAND.matcher(line);
        if (command.matches()) {
          Run run = Run.ofJar(folder, List.of(), arguments(command.group(2)));
          assertThat(run.exit()).as("%s%n%s", line, run.err()).isZero();
          prompted = Optional.of(run).filter(any -> command.group(1) != null);
        } else {
          prompted.ifPresent(run -> assertThat(run.out()).contains(line));
        }
      }
    }
  }

  /** Files of the repository are read in place, and what is written goes to the test's folder. */
  private static List<String> arguments(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .map(
            word ->
                word.matches("(sample-datasheets|model-data|src)/.*")
                    ? Path.of(word).toAbsolutePath().toString()
                    : word)
        .toList();
  }
}
