package org.plusminus.report.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Has LibreOffice load workbooks and save them again. Without it, the calling test is skipped. */
public final class LibreOffice {
  private LibreOffice() {}

  /** One run for all, since starting it takes seconds. Gives the folder of the saved copies. */
  public static Path saveAgain(List<Path> files, Path scratch)
      throws IOException, InterruptedException {
    return saveAgain(files, scratch, "xlsx");
  }

  /** As above, in the format with this file ending. */
  public static Path saveAgain(List<Path> files, Path scratch, String format)
      throws IOException, InterruptedException {
    Optional<Path> program =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .flatMap(
                folder -> Stream.of(new File(folder, "soffice"), new File(folder, "soffice.exe")))
            .filter(File::canExecute)
            .map(File::toPath)
            .findFirst();
    assumeTrue(program.isPresent(), "LibreOffice is not installed");
    Path saved = scratch.resolve("saved-again");
    List<String> command =
        new ArrayList<>(
            List.of(
                program.orElseThrow().toString(),
                "-env:UserInstallation=" + scratch.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                format,
                "--outdir",
                saved.toString()));
    files.forEach(file -> command.add(file.toString()));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("LibreOffice finished").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    return saved;
  }
}
