package org.plusminus;

import java.lang.ref.Reference;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.plusminus.cli.Commands;
import org.plusminus.finding.Finding;
import org.plusminus.finding.ProgramFinding;
import org.plusminus.setting.UserFolders;
import org.plusminus.text.Text;
import org.plusminus.ui.Desktop;

/** Starts the window, or a command if there are arguments. A command loads no JavaFX. */
public final class Plusminus {
  private Plusminus() {}

  public static void main(String[] arguments) {
    System.exit(arguments.length == 0 ? openWindow() : Commands.run(List.of(arguments)));
  }

  private static int openWindow() {
    // JavaFX warns on the console about being on the class path, which a single jar cannot avoid.
    Logger toolkitLog = Logger.getLogger("javafx");
    toolkitLog.setLevel(Level.SEVERE);
    try {
      Desktop.launch();
      return 0;
    } catch (RuntimeException | LinkageError failure) {
      Commands.explainNoWindow(cause(failure));
      return 1;
    } finally {
      // The logging system holds its loggers weakly.
      Reference.reachabilityFence(toolkitLog);
    }
  }

  private static Text cause(Throwable failure) {
    Finding logged = ProgramFinding.of(failure, UserFolders.logs());
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
      if (message.contains("display")) {
        return Text.of("cli.no-window.display");
      }
      if (message.contains("gtk")) {
        return Text.of("cli.no-window.gtk");
      }
      if (message.contains("toolkit") || cause instanceof UnsatisfiedLinkError) {
        return Text.of("cli.no-window.toolkit");
      }
    }
    return logged.message();
  }
}
