package org.plusminus.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.plusminus.air.Unit;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Setting;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** A command's arguments for picocli. It is built in code, which starts faster than annotations. */
final class Syntax {
  private final Subcommand command;

  Syntax(Subcommand command) {
    this.command = command;
  }

  static String optionOf(Setting<?> setting) {
    return "--" + setting.id();
  }

  static String negationOf(Setting<?> setting) {
    return "--no-" + setting.id();
  }

  /** Every option, in the order of the help. */
  List<Option> options() {
    List<Option> options = new ArrayList<>();
    for (Setting<?> setting : command.settings()) {
      options.add(new Option(optionOf(setting), placeholder(setting), setting.help(), false));
      if (setting.type() == Boolean.class) {
        options.add(Option.toggle(negationOf(setting), Text.EMPTY));
      }
    }
    options.addAll(command.options());
    options.addAll(List.of(Option.JSON, Option.LANGUAGE, Option.HELP));
    return options;
  }

  /**
   * @throws RefusedException if the arguments do not fit the command
   */
  ParseResult parse(List<String> arguments) {
    CommandSpec spec = CommandSpec.create().name(command.name());
    if (!command.file().name().isEmpty()) {
      spec.addPositional(
          PositionalParamSpec.builder().index("0").arity("0..1").type(String.class).build());
    }
    for (Option option : options()) {
      OptionSpec.Builder builder = OptionSpec.builder(option.name());
      if (option.repeatable()) {
        builder.arity("1").type(String[].class);
      } else {
        builder
            .arity(option.placeholder().isEmpty() ? "0" : "1")
            .type(option.placeholder().isEmpty() ? boolean.class : String.class);
      }
      spec.addOption(builder.build());
    }
    try {
      return new CommandLine(spec)
          .setExpandAtFiles(false)
          .setInterpolateVariables(false)
          .parseArgs(arguments.toArray(String[]::new));
    } catch (CommandLine.UnmatchedArgumentException e) {
      throw UsageFinding.ARGUMENT_UNKNOWN.refusal(e.getUnmatched().get(0), command.name());
    } catch (CommandLine.MissingParameterException e) {
      throw UsageFinding.OPTION_WITHOUT_VALUE.refusal(
          nameOf(e.getMissing().get(0)), command.name());
    } catch (CommandLine.OverwrittenOptionException e) {
      throw UsageFinding.OPTION_REPEATED.refusal(nameOf(e.getOverwritten()));
    } catch (CommandLine.ParameterException e) {
      throw UsageFinding.OPTION_INVALID.refusal(String.valueOf(e.getMessage()), command.name());
    }
  }

  private static String nameOf(CommandLine.Model.ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private static String placeholder(Setting<?> setting) {
    if (setting.type() == Boolean.class) {
      return "";
    }
    if (setting.type() == String.class) {
      return "TEXT";
    }
    if (setting.choices().isEmpty()) {
      return setting.type() == Long.class ? "N" : "X";
    }
    return setting.type() == Unit.class
        ? "UNIT"
        : setting.choices().stream()
            .map(choice -> ((Choice) choice).id())
            .collect(Collectors.joining("|"));
  }
}
