package org.plusminus.ui.preview;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.FindingDetails;
import org.plusminus.ui.part.Saver;

/**
 * Leads a file to its reader: at once if nothing is to be asked, else through the preview.
 *
 * @param tables the first is the file's own, and the others may be on further sheets
 * @param ids those that the entries of a layout file may carry
 * @param reader runs in the background, and may refuse
 */
@Internal
public record TableImport<T>(
    Host host,
    Path file,
    List<WantedTable> tables,
    List<String> ids,
    BiFunction<ImportLayout, Progress, T> reader,
    BiConsumer<T, Origin> done) {

  /**
   * @param keys in the memory, by the ids of the tables
   */
  private record Opened(Map<String, String> keys, ImportLayout layout, List<Trial> trials) {}

  /** Tries the layout that is remembered for the file's headings, if there is one. */
  public void start() {
    open(
        this::recall,
        opened -> {
          if (opened.trials.stream().allMatch(Trial::isSettled)) {
            read(opened.keys, opened.layout, !opened.layout.entries().isEmpty());
          } else {
            ask(opened, "");
          }
        });
  }

  /** Shows the preview in any case, at the table on that sheet. */
  public void review(ImportLayout layout, String sheet) {
    open(keys -> layout, opened -> ask(opened, sheet));
  }

  private void open(Function<Map<String, String>, ImportLayout> chosen, Consumer<Opened> then) {
    host.work()
        .run(
            opening(),
            progress -> {
              Map<String, String> keys = keys();
              ImportLayout layout = chosen.apply(keys);
              return new Opened(keys, layout, trials(layout));
            },
            then,
            findings -> FindingDetails.refuse(file, findings, host.dialogs(), host.work()));
  }

  /** If only the layout keeps the file from being read, the preview can still take it back. */
  private List<Trial> trials(ImportLayout layout) {
    try {
      return Trial.at(file, tables, layout);
    } catch (RefusedException refusal) {
      return Trial.unreadable(
          Trial.at(file, tables, ImportLayout.NONE), layout, refusal.findings());
    }
  }

  private Map<String, String> keys() {
    Map<String, String> keys = new HashMap<>();
    try (Book book = Book.open(file)) {
      for (WantedTable table : Trial.possibleIn(book, tables)) {
        LayoutMemory.keyOf(book, table).ifPresent(key -> keys.put(table.id(), key));
      }
    }
    return keys;
  }

  private ImportLayout recall(Map<String, String> keys) {
    ImportLayout all = ImportLayout.NONE;
    for (Map.Entry<String, String> key : keys.entrySet()) {
      all =
          memory().recall(key.getValue()).orElse(ImportLayout.NONE).asTable(key.getKey()).over(all);
    }
    return all;
  }

  private void ask(Opened opened, String sheet) {
    PreviewModel model = new PreviewModel(this, opened.trials, sheet);
    Text title = Text.of("preview.title", Saver.nameOf(file));
    if (host.dialogs().confirm(title, PreviewPane.create(model), Answer.IMPORT, model.ready())) {
      read(opened.keys, model.confirmed(), false);
    } else {
      host.work().say(Text.of("window.cancelled"));
    }
  }

  private void read(Map<String, String> keys, ImportLayout layout, boolean remembered) {
    host.work()
        .run(
            opening(),
            progress -> reader.apply(layout, progress),
            result -> {
              keys.forEach((id, key) -> memory().keep(key, layout.ofTable(id)));
              done.accept(result, new Origin(file, layout, remembered));
            },
            findings -> refuse(findings, layout));
  }

  /** No choice of columns mends what is wrong in another file. */
  private void refuse(List<Finding> findings, ImportLayout layout) {
    List<Finding> here =
        findings.stream()
            .filter(Finding::isError)
            .filter(error -> List.of("", Saver.nameOf(file)).contains(error.where().file()))
            .toList();
    if (here.isEmpty()) {
      FindingDetails.refuse(file, findings, host.dialogs(), host.work());
    } else if (host.dialogs()
        .offer(
            Text.of("window.not-opened"),
            FindingDetails.list(file, findings, host.dialogs(), host.work()),
            Answer.COLUMNS)) {
      review(layout, here.get(0).where().sheet());
    }
  }

  private LayoutMemory memory() {
    return new LayoutMemory(host.preferences());
  }

  private Text opening() {
    return Text.of("window.opening", Saver.nameOf(file));
  }
}
