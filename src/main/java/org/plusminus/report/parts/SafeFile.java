package org.plusminus.report.parts;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Saves a file whole or not at all: it is written beside its target, flushed to disk and then moved
 * into place.
 */
public final class SafeFile {
  private static final Logger LOG = LoggerFactory.getLogger(SafeFile.class);
  private static final String PART_PREFIX = ".plusminus-";
  private static final String PART_SUFFIX = ".part";
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  /** Writes a file's bytes. It may close the stream, and need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SafeFile() {}

  /**
   * Any failure, and any exception from the content, leaves the old file as it was.
   *
   * @param replace whether an existing file may be replaced
   * @throws RefusedException with the cause and its cure
   */
  public static void write(Path target, boolean replace, Content content) {
    check(target, replace);
    Path part = null;
    try {
      // A link stays a link: the file that it names is replaced.
      Path file = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
      part = file.resolveSibling(PART_PREFIX + UUID.randomUUID() + PART_SUFFIX);
      writeAndFlush(part, file, content);
      move(part, file, replace);
      removeAbandonedParts(folderOf(file));
    } catch (IOException e) {
      throw new RefusedException(explain(target, e), e);
    } catch (RuntimeException e) {
      if (!(e instanceof RefusedException) && e.getCause() instanceof IOException cause) {
        throw new RefusedException(explain(target, cause), e);
      }
      throw e;
    } finally {
      discard(part);
    }
  }

  /**
   * Refuses now what {@link #write} is sure to refuse, so that no long work is done in vain.
   *
   * @throws RefusedException with the cause and its cure
   */
  public static void check(Path target, boolean replace) {
    if (Files.isDirectory(target)) {
      throw new RefusedException(finding(ReportFinding.FILE_IS_FOLDER, target, ""));
    }
    if (!Files.isDirectory(folderOf(target))) {
      throw new RefusedException(finding(ReportFinding.FOLDER_MISSING, target, ""));
    }
    if (Files.exists(target) && !replace) {
      throw new RefusedException(finding(ReportFinding.FILE_EXISTS, target, ""));
    }
    if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
      throw new RefusedException(finding(ReportFinding.FILE_READ_ONLY, target, ""));
    }
  }

  private static void writeAndFlush(Path part, Path old, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      keepPermissions(old, part);
      OutputStream out =
          new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
            @Override
            public void close() throws IOException {
              flush();
            }
          };
      content.writeTo(out);
      out.flush();
      channel.force(true);
    }
  }

  private static void keepPermissions(Path old, Path part) {
    try {
      if (Files.exists(old)) {
        Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(old));
      }
    } catch (IOException | UnsupportedOperationException e) {
      LOG.debug("The file system keeps no permissions for {}", old, e);
    }
  }

  private static void move(Path part, Path file, boolean replace) throws IOException {
    if (!replace) {
      Files.move(part, file);
      return;
    }
    try {
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException e) {
      Files.move(part, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (FileSystemException e) {
      // The folder has just taken a new file, so it is the old one that will not give way. Windows
      // says so in the user's language, or as a denied access.
      throw new RefusedException(finding(ReportFinding.FILE_LOCKED, file, ""), e);
    }
  }

  private static Finding explain(Path target, IOException failure) {
    String reason =
        String.valueOf(
            failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : failure.getMessage());
    return finding(kindOf(failure, reason.toLowerCase(Locale.ROOT)), target, reason);
  }

  private static ReportFinding kindOf(IOException failure, String reason) {
    if (failure instanceof FileAlreadyExistsException) {
      return ReportFinding.FILE_EXISTS;
    }
    if (failure instanceof NoSuchFileException) {
      return ReportFinding.FOLDER_MISSING;
    }
    if (failure instanceof AccessDeniedException || mentions(reason, "read-only", "nur lesbar")) {
      return ReportFinding.FOLDER_READ_ONLY;
    }
    // Java has no exception for a full disk; only the system's wording tells.
    return mentions(reason, "no space", "enough space", "quota", "speicherplatz")
        ? ReportFinding.DISK_FULL
        : ReportFinding.SAVE_FAILED;
  }

  private static boolean mentions(String reason, String... phrases) {
    return Arrays.stream(phrases).anyMatch(reason::contains);
  }

  private static Finding finding(ReportFinding kind, Path target, String reason) {
    String name = String.valueOf(Objects.requireNonNullElse(target.getFileName(), target));
    return kind.at(Location.ofFile(name), name, folderOf(target).toString(), reason);
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  /** A save that was killed leaves its part behind. */
  private static void removeAbandonedParts(Path folder) {
    Instant limit = Instant.now().minus(ABANDONED_AFTER);
    try (DirectoryStream<Path> parts =
        Files.newDirectoryStream(folder, PART_PREFIX + "*" + PART_SUFFIX)) {
      for (Path part : parts) {
        if (Files.getLastModifiedTime(part).toInstant().isBefore(limit)) {
          discard(part);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      LOG.debug("Could not look for abandoned parts in {}", folder, e);
    }
  }

  private static void discard(@Nullable Path part) {
    try {
      if (part != null) {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      LOG.warn("Could not remove {}", part, e);
    }
  }
}
