package org.plusminus.ui.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.part.Saver;
import org.plusminus.ui.part.Work;
import org.slf4j.LoggerFactory;

/**
 * Keeps a copy of each page's unsaved work, to offer it again after a crash.
 *
 * <p>A window's files are named {@code WINDOW.PAGE.draft}. It holds a lock on {@code WINDOW.lock},
 * which the system releases when the program dies; so a second window leaves them alone.
 */
final class Drafts {
  private static final Duration DELAY = Duration.seconds(1);
  private static final Pattern NAME = Pattern.compile("([^.]+)\\.([^.]+)\\.draft");

  private final Path folder;
  private final Work work;
  private final String window = Long.toHexString(ThreadLocalRandom.current().nextLong());
  private final Set<Path> written = new HashSet<>();
  private @Nullable FileChannel lock;
  private volatile boolean closed;

  /** The draft of a window that no longer runs. */
  record Orphan(Path file, String pageId, ZonedDateTime saved) {
    LocalDate day() {
      return saved.toLocalDate();
    }

    LocalTime time() {
      return saved.toLocalTime().withSecond(0).withNano(0);
    }
  }

  Drafts(Path folder, Work work) {
    this.folder = folder;
    this.work = work;
  }

  void watch(String pageId, Page page) {
    PauseTransition pause = new PauseTransition(DELAY);
    pause.setOnFinished(event -> keep(fileOf(pageId), page));
    page.content().addListener((property, before, after) -> pause.play());
    page.unsaved()
        .addListener(
            (property, before, unsaved) -> {
              if (unsaved) {
                pause.play();
              } else {
                remove(fileOf(pageId));
              }
            });
  }

  /** Latest first. Reads the disk. */
  List<Orphan> orphans() {
    List<Orphan> orphans = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          Matcher name = NAME.matcher(Saver.nameOf(file));
          if (name.matches() && !isRunning(name.group(1))) {
            Instant saved = Files.getLastModifiedTime(file).toInstant();
            orphans.add(new Orphan(file, name.group(2), saved.atZone(ZoneId.systemDefault())));
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    orphans.sort(Comparator.comparing(Orphan::saved).reversed());
    return orphans;
  }

  /** Makes a restored draft this window's own, so that there is a copy at all times. */
  void takeOver(Orphan orphan) {
    Path own = fileOf(orphan.pageId());
    change(
        () -> {
          claim(own);
          Files.move(orphan.file(), own, StandardCopyOption.REPLACE_EXISTING);
        });
  }

  void remove(Path file) {
    change(() -> Files.deleteIfExists(file));
  }

  /** Removes this window's drafts, after the user has saved or given up the work. */
  synchronized void discard() {
    close();
    try {
      for (Path file : written) {
        Files.deleteIfExists(file);
      }
      Files.deleteIfExists(lockOf(window));
    } catch (IOException e) {
      LoggerFactory.getLogger(Drafts.class).warn("Cannot remove drafts", e);
    }
  }

  synchronized void close() {
    closed = true;
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(Drafts.class).warn("Cannot release the drafts", e);
    }
  }

  private void keep(Path file, Page page) {
    if (page.unsaved().getValue()) {
      Consumer<Path> writer = page.draft();
      change(
          () -> {
            claim(file);
            writer.accept(file);
          });
    }
  }

  private void claim(Path file) throws IOException {
    if (lock == null) {
      Files.createDirectories(folder);
      lock = FileChannel.open(lockOf(window), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lock.lock();
    }
    written.add(file);
  }

  private boolean isRunning(String other) throws IOException {
    try (FileChannel channel = FileChannel.open(lockOf(other), StandardOpenOption.WRITE)) {
      if (channel.tryLock() == null) {
        return true;
      }
    } catch (OverlappingFileLockException heldByThisProgram) {
      return true;
    } catch (NoSuchFileException gone) {
      return false;
    }
    Files.deleteIfExists(lockOf(other));
    return false;
  }

  private void change(DiskChange change) {
    if (!closed) {
      work.quietly(
          () -> apply(change),
          done -> {},
          findings -> work.say(Text.of("window.no-draft", folder)));
    }
  }

  private synchronized boolean apply(DiskChange change) {
    try {
      if (!closed) {
        change.run();
      }
      return !closed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path fileOf(String pageId) {
    return folder.resolve(window + "." + pageId + ".draft");
  }

  private Path lockOf(String owner) {
    return folder.resolve(owner + ".lock");
  }

  private interface DiskChange {
    void run() throws IOException;
  }
}
