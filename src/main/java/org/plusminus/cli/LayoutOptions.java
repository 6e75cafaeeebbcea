package org.plusminus.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.ImportLayout.Entry;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.importing.table.LayoutFile;
import org.plusminus.report.parts.SafeFile;
import org.plusminus.report.study.Json;
import org.plusminus.text.Text;

/** The options that say how a table is to be read, as one call gave them. */
final class LayoutOptions {
  private static final Option LAYOUT = Option.file("--layout", Text.of("layout.option.layout"));
  private static final Option SAVE = Option.file("--save-layout", Text.of("layout.option.save"));

  private final Invocation call;
  private final ImportLayout layout;

  /**
   * @param tables the ids of the optional tables
   */
  LayoutOptions(Invocation call, String command, List<String> tables) {
    this.call = call;
    List<Entry> entries = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      Option option = optionOf(kind);
      for (String argument : call.values(option)) {
        Text wrong = Text.of("layout.option.form", option.name(), argument, kind.form());
        Entry entry =
            Entry.parse(kind, argument, tables)
                .orElseThrow(() -> UsageFinding.OPTION_INVALID.refusal(wrong, command));
        if (entries.stream().anyMatch(entry::contradicts)) {
          throw UsageFinding.OPTION_REPEATED.refusal(
              (option.name() + " " + entry.subject()).strip());
        }
        entries.add(entry);
      }
    }
    ImportLayout saved =
        call.input(LAYOUT).map(file -> LayoutFile.read(file, tables)).orElse(ImportLayout.NONE);
    layout = new ImportLayout(entries).over(saved);
  }

  /**
   * @param instruments whether the command reads tables with a row for each instrument
   */
  static List<Option> all(boolean instruments) {
    return Stream.concat(
            Stream.of(Kind.values())
                .filter(kind -> instruments || kind != Kind.INSTRUMENT)
                .map(LayoutOptions::optionOf),
            Stream.of(LAYOUT, SAVE))
        .toList();
  }

  static List<? extends Map<String, ?>> json(ColumnAccount account) {
    return account.columns().stream()
        .map(
            column ->
                Json.object(
                    "letter", column.letter(),
                    "heading", column.heading(),
                    "role", column.role().isEmpty() ? null : column.role(),
                    "how", column.how()))
        .toList();
  }

  ImportLayout layout() {
    return layout;
  }

  /** The file to save the layout to, if any, checked before the work begins. */
  Optional<Path> target() {
    return call.output(SAVE, List.of(""));
  }

  void save(Path target, ImportLayout read, Output output) {
    byte[] text = LayoutFile.text(read).getBytes(StandardCharsets.UTF_8);
    SafeFile.write(target, call.replaces(), out -> out.write(text));
    output.saved("layout", target);
  }

  private static Option optionOf(Kind kind) {
    return new Option("--" + kind.id(), kind.form(), kind.label(), true);
  }
}
