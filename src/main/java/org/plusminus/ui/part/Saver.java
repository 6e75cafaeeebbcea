package org.plusminus.ui.part;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.plusminus.finding.Progress;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** Asks where to save, writes in the background, and offers another try if that fails. */
public final class Saver {
  private final Dialogs dialogs;
  private final Work work;

  /**
   * One thing to save.
   *
   * @param name the file name to suggest, with or without its ending
   * @param inputs files that were imported, and must not be replaced
   * @param writer writes the file whole or not at all; runs in the background
   */
  public record Request<T>(
      Text title,
      String name,
      FileKind kind,
      Collection<Path> inputs,
      BiFunction<Path, Progress, T> writer) {}

  public Saver(Dialogs dialogs, Work work) {
    this.dialogs = dialogs;
    this.work = work;
  }

  /** Calls {@code saved} only if the file was written. */
  public <T> void save(Request<T> request, BiConsumer<Path, T> saved) {
    String name = request.name().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_").strip();
    String ending = "." + request.kind().endings().get(0);
    String suggestion = name.endsWith(ending) ? name : name + ending;
    Optional<Path> chosen = dialogs.chooseTarget(request.title(), suggestion, request.kind());
    if (chosen.isEmpty()) {
      return;
    }
    Path target = request.kind().completed(chosen.get());
    if (request.inputs().stream().anyMatch(input -> isSame(input, target))) {
      Text message = WindowFinding.TARGET_IS_INPUT.with(nameOf(target)).message();
      if (dialogs.ask(notSaved(), message, Answer.SAVE_AS, Answer.CANCEL) == Answer.SAVE_AS) {
        save(request, saved);
      }
    } else if (target.equals(chosen.get()) || mayReplace(target)) {
      write(request, target, saved);
    }
  }

  /** Likewise to a file that the user has already agreed to replace. */
  @Internal
  public <T> void saveTo(Request<T> request, Path target, BiConsumer<Path, T> saved) {
    write(request, target, saved);
  }

  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Its name without the ending. */
  @Internal
  public static String stemOf(Path file) {
    return nameOf(file).replaceFirst("\\.\\w+$", "");
  }

  // The chooser asked about the name as typed, which lacked the ending.
  private boolean mayReplace(Path target) {
    Text question = Text.of("window.replace.message", nameOf(target));
    return !Files.exists(target)
        || dialogs.ask(Text.of("window.replace"), question, Answer.REPLACE, Answer.CANCEL)
            == Answer.REPLACE;
  }

  private <T> void write(Request<T> request, Path target, BiConsumer<Path, T> saved) {
    work.write(
        Text.of("window.saving", nameOf(target)),
        progress -> request.writer().apply(target, progress),
        outcome -> {
          work.say(Text.of("window.saved", target));
          saved.accept(target, outcome);
        },
        findings -> {
          Text why = findings.get(0).message();
          Answer answer = dialogs.ask(notSaved(), why, Answer.RETRY, Answer.SAVE_AS, Answer.CANCEL);
          if (answer == Answer.RETRY) {
            write(request, target, saved);
          } else if (answer == Answer.SAVE_AS) {
            save(request, saved);
          }
        });
  }

  private static Text notSaved() {
    return Text.of("window.not-saved");
  }

  private static boolean isSame(Path input, Path target) {
    try {
      return Files.isSameFile(input, target);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
