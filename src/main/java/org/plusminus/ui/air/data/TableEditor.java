package org.plusminus.ui.air.data;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.plusminus.air.Condition;
import org.plusminus.air.DataTable;
import org.plusminus.air.Entry;
import org.plusminus.air.Level;
import org.plusminus.air.Procedure;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.PastedBlock;
import org.plusminus.importing.table.Value;
import org.plusminus.setting.Setting;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Spot;
import org.plusminus.ui.air.state.Tables;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Dialogs;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.Grids;
import org.plusminus.ui.part.History;
import org.plusminus.ui.part.Words;

/** What can be done to a table of data, and what each of its cells shows. */
final class TableEditor {
  private static final Setting<Double> NUMBER = Setting.number("workplace.data.cell", "");
  private static final Setting<Condition> CONDITION =
      Setting.choice("workplace.data.condition", Condition.class);
  private static final Text UNREAD = Text.literal("?");
  private static final int USUAL_CALIBRATION_REPEATS = 3;
  private static final int USUAL_RECOVERY_REPEATS = 6;
  private static final int ALIGNED_ROWS = 40;
  private static final int MOST_PASTED_CELLS = 20_000;

  private final DataTable table;
  private final AirSession session;
  private final AirInputs inputs;
  private final History<Tables> history;
  private final Dialogs dialogs;

  /**
   * How a cell looks.
   *
   * @param places the most that a figure of its column has
   * @param remark says in words why it stands out
   */
  record Shown(
      Text text, int places, boolean excluded, boolean edited, boolean unreadable, Text remark) {
    String aligned() {
      return Grids.padded(Words.now(text), places);
    }
  }

  TableEditor(DataTable table, AirSession session) {
    this.table = table;
    this.session = session;
    inputs = session.inputs();
    history = inputs.tables();
    dialogs = session.host().dialogs();
  }

  DataTable table() {
    return table;
  }

  History<Tables> history() {
    return history;
  }

  /** With one spare row to type in. */
  int rowCount() {
    return history.now().data().rows(table).size() + 1;
  }

  /** With one spare column to type in. */
  int repeatCount() {
    int usual = table == DataTable.RECOVERY ? USUAL_RECOVERY_REPEATS : USUAL_CALIBRATION_REPEATS;
    IntStream ofRows = history.now().data().rows(table).stream().mapToInt(r -> r.values().size());
    IntStream ofText =
        history.now().unreadable().keySet().stream()
            .filter(spot -> spot.table() == table)
            .mapToInt(spot -> spot.column() + 1);
    return Math.max(usual, IntStream.concat(ofRows, ofText).max().orElse(0) + 1);
  }

  List<Condition> conditions() {
    return inputs.procedure().map(Procedure::conditions).orElse(CONDITION.choices());
  }

  static Text heading(int column) {
    return switch (column) {
      case Spot.CONDITION -> CONDITION.label();
      case Spot.SETTING -> Text.of("workplace.data.setting");
      case Spot.TARGET -> Text.of("workplace.data.target");
      default -> Text.of("workplace.data.repeat", column + 1);
    };
  }

  Shown shown(Spot spot) {
    Tables tables = history.now();
    Entries.Problem problem = tables.unreadable().get(spot);
    if (problem != null) {
      return new Shown(
          Text.literal(problem.typed()), 0, false, false, true, problem.finding().message());
    }
    Level level = tables.level(spot);
    if (spot.column() == Spot.CONDITION) {
      Text name = tables.hasRow(spot) ? level.condition().label() : Text.EMPTY;
      return new Shown(name, 0, false, false, false, Text.EMPTY);
    }
    Entry entry = spot.in(level);
    Optional<Finding> unread = unread(entry);
    if (unread.isPresent()) {
      boolean out = entry.isExcluded();
      Text why =
          out ? Text.of("workplace.data.left-out", entry.exclusion()) : unread.get().message();
      return new Shown(UNREAD, 0, out, false, !out, why);
    }
    Optional<Entry> before =
        inputs.datasheet().imported().rows(table).stream()
            .filter(row -> row.where().equals(level.where()))
            .map(spot::in)
            .filter(imported -> !Objects.equals(imported.value(), entry.value()))
            .findFirst();
    Text remark =
        entry.isExcluded()
            ? Text.of("workplace.data.left-out", entry.exclusion())
            : before.map(TableEditor::editRemark).orElse(Text.EMPTY);
    int places =
        tables.data().rows(table).stream()
            .limit(ALIGNED_ROWS)
            .mapToInt(row -> Grids.places(Words.now(figure(spot.in(row)))))
            .max()
            .orElse(0);
    return new Shown(figure(entry), places, entry.isExcluded(), before.isPresent(), false, remark);
  }

  void type(Spot spot, String text) {
    if (!text.equals(Words.now(shown(spot).text()))) {
      history.change(typed(history.now(), spot, text));
    }
  }

  void choose(Spot spot, Condition condition) {
    history.change(history.now().withCondition(spot, condition));
  }

  void clear(List<Spot> spots) {
    change(spots, (tables, spot) -> typed(tables, spot, ""));
  }

  /** Pastes a block with its corner at a cell. A first row of headings is left out. */
  void paste(Spot corner, String block) {
    List<List<Value>> rows;
    try {
      rows = PastedBlock.parse(block);
    } catch (RefusedException refusal) {
      dialogs.refuse(Text.of("workplace.data.not-pasted"), refusal.findings());
      return;
    }
    if (rows.stream().mapToInt(List::size).sum() > MOST_PASTED_CELLS) {
      Text why = Text.of("workplace.data.too-large", MOST_PASTED_CELLS);
      dialogs.ask(Text.of("workplace.data.not-pasted"), why, Answer.OK);
      return;
    }
    PastedColumns taken = PastedColumns.of(rows, corner);
    Tables tables = history.now();
    for (int row = 0; row < taken.rows().size(); row++) {
      List<Value> values = taken.rows().get(row);
      for (int column = 0; column < values.size(); column++) {
        tables = pasted(tables, corner.moved(row, column), values.get(column));
      }
    }
    history.change(tables);
    if (!taken.skipped().isEmpty()) {
      Text why = Text.of("workplace.data.skipped.message", taken.skipped());
      dialogs.ask(Text.of("workplace.data.skipped"), why, Answer.OK);
    }
  }

  void undo() {
    travel(history::undo);
  }

  void redo() {
    travel(history::redo);
  }

  /** All tables share one history, so a step may change one that is out of sight. */
  private void travel(Runnable step) {
    Tables before = history.now();
    step.run();
    history
        .now()
        .firstDifference(before)
        .filter(spot -> spot.table() != table)
        .ifPresent(session::showCell);
  }

  void addRow(Spot below) {
    history.change(history.now().withRowAfter(below));
  }

  void removeRows(List<Spot> spots) {
    change(
        spots.stream()
            .map(spot -> new Spot(table, spot.row(), 0))
            .distinct()
            .sorted(Comparator.comparingInt(Spot::row).reversed())
            .toList(),
        Tables::withoutRow);
  }

  /** The measured values among the cells. */
  List<Spot> points(List<Spot> spots) {
    return spots.stream()
        .filter(spot -> spot.column() >= 0)
        .filter(spot -> entry(spot).value() != null || unread(entry(spot)).isPresent())
        .toList();
  }

  boolean areLeftOut(List<Spot> spots) {
    List<Spot> points = points(spots);
    return !points.isEmpty() && points.stream().allMatch(spot -> entry(spot).isExcluded());
  }

  /** Leaves values out once the user has given a reason, or takes them in again. */
  void toggleExclusion(List<Spot> spots) {
    List<Spot> points = points(spots);
    if (points.isEmpty()) {
      return;
    }
    Optional<String> reason =
        areLeftOut(points)
            ? Optional.of("")
            : dialogs.askForWords(
                Text.of("workplace.data.reason"),
                Text.of(
                    "workplace.data.reason.prompt",
                    points.stream().map(spot -> shown(spot).text()).toList()));
    reason.ifPresent(why -> change(points, (tables, spot) -> tables.withExclusion(spot, why)));
  }

  /** Why an imported cell gave no number, as long as none has been typed in its place. */
  private Optional<Finding> unread(Entry entry) {
    return inputs.datasheet().readingFindings().stream()
        .filter(finding -> entry.value() == null && finding.isError())
        .filter(finding -> !entry.where().cell().isEmpty() && finding.where().equals(entry.where()))
        .findFirst();
  }

  private Entry entry(Spot spot) {
    return spot.in(history.now().level(spot));
  }

  private void change(List<Spot> spots, BiFunction<Tables, Spot, Tables> step) {
    Tables tables = history.now();
    for (Spot spot : spots) {
      tables = step.apply(tables, spot);
    }
    history.change(tables);
  }

  private static Tables typed(Tables tables, Spot spot, String text) {
    try {
      if (spot.column() == Spot.CONDITION) {
        return text.isBlank() ? tables : tables.withCondition(spot, CONDITION.parse(text));
      }
      return tables.withNumber(spot, text.isBlank() ? null : NUMBER.parse(text));
    } catch (RefusedException refusal) {
      return tables.withUnreadable(spot, new Entries.Problem(text, refusal.findings().get(0)));
    }
  }

  private static Tables pasted(Tables tables, Spot spot, Value value) {
    String text = value.cell().text();
    if (spot.column() == Spot.CONDITION) {
      return typed(tables, spot, text);
    }
    if (value.finding().isPresent()) {
      return tables.withUnreadable(spot, new Entries.Problem(text, value.finding().get()));
    }
    return tables.withNumber(
        spot, value.number().isPresent() ? value.number().getAsDouble() : null);
  }

  private static Text editRemark(Entry imported) {
    return imported.value() == null
        ? Text.of("workplace.data.filled")
        : Text.of("workplace.data.edited", figure(imported));
  }

  private static Text figure(Entry entry) {
    return entry.value() == null ? Text.EMPTY : Text.literal(Digits.AS_GIVEN.of(entry.number()));
  }
}
