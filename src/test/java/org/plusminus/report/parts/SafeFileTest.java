package org.plusminus.report.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.finding.RefusedException;

class SafeFileTest {
  private static final SafeFile.Content NEW =
      out -> out.write("new".getBytes(StandardCharsets.UTF_8));

  @TempDir Path folder;

  private Path oldFile() throws IOException {
    return Files.writeString(folder.resolve("report.xlsx"), "old");
  }

  private static RefusedException refusal(Path file, boolean replace, SafeFile.Content content) {
    return catchThrowableOfType(
        RefusedException.class, () -> SafeFile.write(file, replace, content));
  }

  private static String code(RefusedException refusal) {
    return refusal.findings().get(0).code();
  }

  private void assertOnly(Path file, String content) throws IOException {
    assertThat(Files.readString(file)).isEqualTo(content);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
  }

  @Test
  void replacesOnlyWhenTold() throws IOException {
    Path file = oldFile();
    assertThat(code(refusal(file, false, NEW))).isEqualTo("file-exists");
    assertOnly(file, "old");
    SafeFile.write(file, true, NEW);
    assertOnly(file, "new");
  }

  @Test
  void keepsAFileThatAppearsMeanwhile() throws IOException {
    Path file = folder.resolve("report.xlsx");
    assertThat(code(refusal(file, false, out -> oldFile()))).isEqualTo("file-exists");
    assertOnly(file, "old");
  }

  @ParameterizedTest
  @CsvSource({
    "No space left on device, disk-full",
    "There is not enough space on the disk, disk-full",
    "Read-only file system, folder-read-only",
    "Input/output error, save-failed"
  })
  void aFailureHalfwayLeavesTheOldFileWhole(String reason, String code) throws IOException {
    Path file = oldFile();
    SafeFile.Content failing =
        out -> {
          out.write(new byte[200_000]);
          throw new UncheckedIOException(new IOException(reason));
        };
    assertThat(code(refusal(file, true, failing))).isEqualTo(code);
    assertOnly(file, "old");
  }

  @Test
  void cancellingLeavesTheOldFileWhole() throws IOException {
    Path file = oldFile();
    assertThatThrownBy(
            () ->
                SafeFile.write(
                    file,
                    true,
                    out -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertOnly(file, "old");
  }

  @Test
  void aTargetThatWillNotGiveWayCountsAsLocked() throws IOException {
    // Unix has no locks that stop a move, but a folder in the way fails the same step.
    Path file = folder.resolve("report.xlsx");
    assertThat(code(refusal(file, true, out -> Files.createDirectories(file.resolve("x")))))
        .isEqualTo("file-locked");
  }

  @Test
  void namesAMissingFolderAndAFolderGivenAsTheFile() {
    assertThat(code(refusal(folder.resolve("none/report.xlsx"), true, NEW)))
        .isEqualTo("folder-missing");
    assertThat(code(refusal(folder, true, NEW))).isEqualTo("file-is-folder");
  }

  @Test
  void aReadOnlyFolderLeavesTheOldFileWhole() throws IOException {
    Path file = oldFile();
    try {
      assumeTrue(
          folder.toFile().setWritable(false) && !Files.isWritable(folder),
          "this user may write anywhere");
      assertThat(code(refusal(file, true, NEW))).isEqualTo("folder-read-only");
      assertOnly(file, "old");
    } finally {
      folder.toFile().setWritable(true);
    }
  }

  @Test
  void aKilledSaveLeavesTheOldFileWholeAndALaterSaveTidiesUp() throws Exception {
    Path file = oldFile();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process save =
        new ProcessBuilder(
                java,
                "-cp",
                classes,
                "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
                Killed.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(save.waitFor()).isEqualTo(Killed.STATUS);
    assertThat(Files.readString(file)).isEqualTo("old");
    try (Stream<Path> files = Files.list(folder)) {
      for (Path left : files.toList()) {
        Files.setLastModifiedTime(left, FileTime.from(Instant.now().minus(Duration.ofDays(2))));
      }
    }
    SafeFile.write(file, true, NEW);
    assertOnly(file, "new");
  }

  /** Dies halfway through a save, with no chance to clean up. */
  static final class Killed {
    static final int STATUS = 9;

    private Killed() {}

    public static void main(String[] arguments) {
      SafeFile.write(
          Path.of(arguments[0]),
          true,
          out -> {
            out.write(new byte[200_000]);
            Runtime.getRuntime().halt(STATUS);
          });
    }
  }
}
