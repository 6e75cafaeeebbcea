package org.plusminus.ui.air.data;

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
import org.plusminus.air.display.EvidenceViews;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.Value;
import org.plusminus.setting.Setting;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirInputs;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Spot;
import org.plusminus.ui.air.state.Tables;
import org.plusminus.ui.grid.DataGrid;
import org.plusminus.ui.grid.GridModel;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Dialogs;
import org.plusminus.ui.part.Entries;
import org.plusminus.ui.part.Grids;
import org.plusminus.ui.part.History;
import org.plusminus.ui.part.Words;

/** What can be done to a table of data, and what each of its cells shows. */
final class TableEditor implements GridModel.Excluding {
  private static final Setting<Double> NUMBER = Setting.number("grid.cell", "");
  private static final Setting<Condition> CONDITION =
      Setting.choice("workplace.data.condition", Condition.class);
  private static final Text UNREAD = Text.literal("?");
  private static final int ALIGNED_ROWS = 40;

  private final DataTable table;
  private final AirSession session;
  private final AirInputs inputs;
  private final History<Tables> history;
  private final Dialogs dialogs;

  /**
   * Which columns a table has.
   *
   * @param first as {@link Spot} counts them
   */
  private record Shape(int first, int usualRepeats) {
    static Shape of(DataTable table) {
      return switch (table) {
        case CALIBRATION, SECOND_CALIBRATION -> new Shape(Spot.TARGET, 3);
        case BLANKS -> new Shape(Spot.TARGET, 6);
        case RECOVERY -> new Shape(Spot.CONDITION, 6);
        case CONTROL, STORAGE -> new Shape(Spot.SETTING, 3);
        case PUMPS -> new Shape(Spot.SETTING, 1);
      };
    }
  }

  private TableEditor(DataTable table, AirSession session) {
    this.table = table;
    this.session = session;
    inputs = session.inputs();
    history = inputs.tables();
    dialogs = session.host().dialogs();
  }

  static DataGrid grid(DataTable table, AirSession session) {
    TableEditor editor = new TableEditor(table, session);
    Text help =
        table.isEvidence()
            ? EvidenceViews.instructions(table)
            : Text.of(table == DataTable.BLANKS ? "workplace.blanks.help" : "workplace.data.help");
    return new DataGrid("data-" + table.id(), table.label(), help, editor, editor.dialogs);
  }

  /** A column that the table lacks, such as the condition, gives way to its first. */
  static Position position(Spot spot) {
    return new Position(spot.row(), Math.max(0, spot.column() - Shape.of(spot.table()).first()));
  }

  private Spot spot(Position cell) {
    return new Spot(table, cell.row(), cell.column() + Shape.of(table).first());
  }

  @Override
  public History<Tables> history() {
    return history;
  }

  @Override
  public int rowCount() {
    return history.now().data().rows(table).size() + 1;
  }

  /** With one spare column to type in, where a row may have any number of values. */
  @Override
  public List<Column> columns() {
    Shape shape = Shape.of(table);
    IntStream ofRows = history.now().data().rows(table).stream().mapToInt(r -> r.values().size());
    IntStream ofText =
        history.now().unreadable().keySet().stream()
            .filter(spot -> spot.table() == table)
            .mapToInt(spot -> spot.column() + 1);
    int repeats =
        Math.max(
            shape.usualRepeats(),
            IntStream.concat(ofRows, ofText).max().orElse(0) + (table == DataTable.PUMPS ? 0 : 1));
    return IntStream.range(shape.first(), repeats).mapToObj(this::column).toList();
  }

  private Column column(int index) {
    if (new Spot(table, 0, index).isName()) {
      return new Column(table.nameHeading(), false, List.of());
    }
    List<Condition> conditions =
        inputs.procedure().map(Procedure::conditions).orElse(CONDITION.choices());
    return switch (index) {
      case Spot.CONDITION -> new Column(CONDITION.label(), false, conditions);
      case Spot.SETTING -> new Column(Text.of("workplace.data.setting"), true, List.of());
      case Spot.TARGET -> new Column(table.targetHeading(), true, List.of());
      default -> new Column(table.valueHeading(index), true, List.of());
    };
  }

  @Override
  public Shown shown(Position cell) {
    Spot spot = spot(cell);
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
    if (spot.isName()) {
      return name(level);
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
        asImported(level)
            .map(spot::in)
            .filter(imported -> !Objects.equals(imported.value(), entry.value()));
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

  private Shown name(Level level) {
    Optional<Text> remark =
        asImported(level)
            .map(Level::name)
            .filter(before -> !before.equals(level.name()))
            .map(
                before ->
                    before.isEmpty()
                        ? Text.of("workplace.blanks.named")
                        : Text.of("workplace.blanks.renamed", before));
    return new Shown(
        Text.literal(level.name()), 0, false, remark.isPresent(), false, remark.orElse(Text.EMPTY));
  }

  private Optional<Level> asImported(Level level) {
    return inputs.datasheet().imported().rows(table).stream()
        .filter(row -> row.where().equals(level.where()))
        .findFirst();
  }

  @Override
  public Optional<Position> firstUnreadable() {
    return history
        .now()
        .firstUnreadable()
        .filter(spot -> spot.table() == table)
        .map(TableEditor::position);
  }

  @Override
  public void type(List<Position> cells, String text) {
    change(cells, (tables, spot) -> typed(tables, spot, text));
  }

  /** A first row of headings is left out. */
  @Override
  public void paste(Position corner, List<List<Value>> block) {
    PastedColumns taken =
        table.isEvidence()
            ? PastedColumns.ofEvidence(block, spot(corner))
            : PastedColumns.of(block, spot(corner));
    Tables tables = history.now();
    for (int row = 0; row < taken.rows().size(); row++) {
      List<Value> values = taken.rows().get(row);
      for (int column = 0; column < values.size(); column++) {
        tables = pasted(tables, taken.corner().moved(row, column), values.get(column));
      }
    }
    for (int row = 0; row < taken.names().size(); row++) {
      tables =
          tables.withName(
              new Spot(table, corner.row() + row, Spot.SETTING), taken.names().get(row));
    }
    history.change(tables);
    if (taken.names().isEmpty() && !taken.corner().equals(spot(corner))) {
      session.host().work().say(Text.of("workplace.blanks.no-names", table.nameHeading()));
    }
    if (taken.guessedNames()) {
      dialogs.ask(
          Text.of("workplace.blanks.numbered"),
          Text.of("workplace.blanks.numbered.message"),
          Answer.OK);
    }
    if (!taken.skipped().isEmpty()) {
      Text why = Text.of("workplace.data.skipped.message", taken.skipped());
      dialogs.ask(Text.of("workplace.data.skipped"), why, Answer.OK);
    }
  }

  /** All tables share one history, so a step may change one that is out of sight. */
  @Override
  public void travel(Runnable step) {
    Tables before = history.now();
    step.run();
    history
        .now()
        .firstDifference(before)
        .filter(spot -> spot.table() != table)
        .ifPresent(session::showCell);
  }

  @Override
  public Position addRow(int below) {
    change(List.of(new Position(below, 0)), Tables::withRowAfter);
    return position(new Spot(table, Math.min(below + 1, rowCount() - 2), Spot.TARGET));
  }

  @Override
  public void removeRows(List<Integer> rows) {
    change(rows.stream().map(row -> new Position(row, 0)).toList(), Tables::withoutRow);
  }

  @Override
  public Text exclusionHelp() {
    return Text.of("workplace.data.toggle.help");
  }

  /** The measured values among the cells. */
  @Override
  public List<Position> points(List<Position> cells) {
    return cells.stream()
        .filter(cell -> spot(cell).column() >= 0)
        .filter(cell -> entry(cell).value() != null || unread(entry(cell)).isPresent())
        .toList();
  }

  @Override
  public boolean areLeftOut(List<Position> cells) {
    List<Position> points = points(cells);
    return !points.isEmpty() && points.stream().allMatch(cell -> entry(cell).isExcluded());
  }

  /** Leaves values out once the user has given a reason, or takes them in again. */
  @Override
  public void toggleExclusion(List<Position> cells) {
    List<Position> points = points(cells);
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
                    points.stream().map(cell -> shown(cell).text()).toList()));
    reason.ifPresent(why -> change(points, (tables, spot) -> tables.withExclusion(spot, why)));
  }

  /** Why an imported cell gave no number, as long as none has been typed in its place. */
  private Optional<Finding> unread(Entry entry) {
    return inputs.datasheet().readingFindings().stream()
        .filter(finding -> entry.value() == null && finding.isError())
        .filter(finding -> !entry.where().cell().isEmpty() && finding.where().equals(entry.where()))
        .findFirst();
  }

  private Entry entry(Position cell) {
    return spot(cell).in(history.now().level(spot(cell)));
  }

  private void change(List<Position> cells, BiFunction<Tables, Spot, Tables> step) {
    Tables tables = history.now();
    for (Position cell : cells) {
      tables = step.apply(tables, spot(cell));
    }
    history.change(tables);
  }

  private static Tables typed(Tables tables, Spot spot, String text) {
    if (spot.isName()) {
      return tables.withName(spot, text);
    }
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
    if (spot.column() == Spot.CONDITION || spot.isName()) {
      return typed(tables, spot, text);
    }
    // Stored samples may be in any one unit, and recoveries in percent are the usual one.
    if (spot.table() == DataTable.STORAGE && spot.column() >= 0 && text.strip().endsWith("%")) {
      return typed(tables, spot, text.replace("%", ""));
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
