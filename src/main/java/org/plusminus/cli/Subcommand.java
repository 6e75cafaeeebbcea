package org.plusminus.cli;

import java.util.List;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Setting;
import org.plusminus.text.Text;

/**
 * One command, which works on one file. {@link Commands} parses its arguments and prints for it.
 */
interface Subcommand {
  String name();

  /** Its job, in one line. */
  Text description();

  /** The file that it reads: the name is a placeholder such as {@code DATASHEET}. */
  Option file();

  /** Each becomes an option named by its id; a flag also gets the form {@code --no-…}. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** Those that are not settings. Every command also has --json, --language and --help. */
  default List<Option> options() {
    return List.of();
  }

  /**
   * @throws RefusedException if the input gives no result
   */
  Output run(Invocation call);
}
