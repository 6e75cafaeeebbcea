package org.plusminus.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plusminus.setting.Setting;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.text.Version;

/** The help of the program and of each command, in the user's language. */
final class Help {
  private static final int INDENT = 6;

  private final PlainPrinter printer;

  Help(Language language, PrintWriter out) {
    printer = new PlainPrinter(language, out);
  }

  void ofProgram(List<Subcommand> commands) {
    printer.paragraph(0, Text.of("cli.help.about", Version.number()));
    heading(Text.of("cli.help.commands"));
    for (Subcommand command : commands) {
      entry(command.name() + " " + command.file().name(), command.description());
    }
    heading(Text.of("cli.help.more"));
  }

  void of(Subcommand command) {
    printer.paragraph(0, Text.of("cli.help.usage", command.name() + " " + command.file().name()));
    printer.paragraph(0, command.description());
    heading(Text.of("cli.help.arguments"));
    if (!command.file().name().isEmpty()) {
      entry(command.file().name(), command.file().help());
    }
    Map<String, Setting<?>> settings = new HashMap<>();
    command.settings().forEach(setting -> settings.put(Syntax.optionOf(setting), setting));
    for (Option option : new Syntax(command).options()) {
      Setting<?> setting = settings.get(option.name());
      if (setting != null) {
        String negation = setting.type() == Boolean.class ? ", " + Syntax.negationOf(setting) : "";
        entry(option.name() + negation + " " + option.placeholder(), described(setting));
      } else if (!option.help().equals(Text.EMPTY)) {
        entry(option.name() + " " + option.placeholder(), option.help());
      }
    }
    heading(Text.of("cli.help.exit"));
  }

  private static <T> Text described(Setting<T> setting) {
    Text words =
        Text.of("cli.help.setting", setting.label().withUnit(setting.unit()), setting.help());
    return setting
        .fallback()
        .map(
            value ->
                Text.of(
                    "cli.help.default",
                    words,
                    value instanceof Boolean ? setting.show(value) : setting.store(value)))
        .orElse(words);
  }

  private void heading(Text heading) {
    printer.paragraph(0, Text.EMPTY);
    printer.paragraph(0, heading);
  }

  private void entry(String term, Text meaning) {
    printer.paragraph(2, Text.literal(term.strip()));
    printer.paragraph(INDENT, meaning);
  }
}
