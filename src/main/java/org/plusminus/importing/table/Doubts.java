package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.Suspicion.Doubt;
import org.plusminus.text.Text;

/** The doubts about a table's columns, each with the rows that it concerns. */
final class Doubts {
  /** One doubt, and how often it has applied. */
  private static final class Case {
    private final ColumnUse column;
    private final int index;
    private final Doubt doubt;
    private int rows;
    private @Nullable Finding finding;
    private Location first = Location.NOWHERE;

    Case(ColumnUse column, int index, Doubt doubt) {
      this.column = column;
      this.index = index;
      this.doubt = doubt;
    }

    /** Once all rows are counted. */
    Finding finding() {
      if (finding == null) {
        finding = doubt.kind().at(first, column.name(), doubt.reason(), rows, column.letter());
      }
      return finding;
    }
  }

  private final List<Case> cases = new ArrayList<>();

  /** Asks every suspicion about every unread column, and reads the rows if any is roused. */
  Doubts(InputTable table, Header header, Survey survey, Supplier<List<Suspicion>> suspicions) {
    List<Suspicion> asked =
        survey.unread().isEmpty() && survey.filters().isEmpty() ? List.of() : suspicions.get();
    survey
        .unread()
        .forEach(
            (index, entries) -> {
              UnreadColumn column = new UnreadColumn(table, header.rows(), index, entries);
              if (survey.unnamed().isUnforeseen(index)) {
                Doubt unnamed = new Doubt(Text.of("layout.holds.unnamed"), row -> !row.hasError());
                cases.add(new Case(header.use(index), index, unnamed));
              }
              for (Suspicion suspicion : asked) {
                suspicion
                    .about(column)
                    .ifPresent(doubt -> cases.add(new Case(header.use(index), index, doubt)));
              }
            });
    survey
        .filters()
        .forEach(
            (index, entries) -> {
              UnreadColumn column = new UnreadColumn(table, header.rows(), index, entries);
              asked.stream()
                  .flatMap(suspicion -> suspicion.aboutFilter(column).stream())
                  .forEach(doubt -> cases.add(new Case(header.use(index), index, doubt)));
            });
    Optional.ofNullable(table.field(Validity.COLUMN))
        .map(Field::index)
        .filter(index -> !header.said().filter().containsKey(index))
        .ifPresent(index -> cases.add(new Case(header.use(index), index, unclearFlags())));
    UnitColumn units = table.units();
    if (units != null) {
      unitLeftBlank(table, units, survey.units())
          .ifPresent(doubt -> cases.add(new Case(header.use(units.index()), units.index(), doubt)));
    }
    if (!cases.isEmpty()) {
      table.forEach(this::count);
      cases.removeIf(each -> each.rows == 0);
    }
  }

  /** A warning for each column and reason, at the first cell that it concerns. */
  List<Finding> findings() {
    return cases.stream().map(Case::finding).toList();
  }

  List<ColumnUse> columns() {
    return cases.stream().map(each -> each.column).distinct().toList();
  }

  List<Finding> about(TableRow row) {
    return cases.isEmpty() ? List.of() : applying(row).stream().map(Case::finding).toList();
  }

  private void count(TableRow row) {
    for (Case each : applying(row)) {
      if (each.rows++ == 0) {
        each.first = row.cells().cell(each.index).location();
      }
    }
  }

  /** One reason for a column is enough, so a row gets the first that applies. */
  private List<Case> applying(TableRow row) {
    List<Case> applying = new ArrayList<>();
    int settled = -1;
    for (Case each : cases) {
      if (each.index != settled && each.doubt.concerns().test(row)) {
        applying.add(each);
        settled = each.index;
      }
    }
    return applying.isEmpty() || row.validity() != Validity.INVALID ? applying : List.of();
  }

  /** A blank may stand for the unit above it, or for the usual one. That matters if they differ. */
  private static Optional<Doubt> unitLeftBlank(
      InputTable table, UnitColumn units, Entries entries) {
    List<Field> bare =
        table.fields().stream()
            .filter(field -> field.column().isMeasured() && field.unit().isNone())
            .toList();
    boolean differ =
        entries.distinct().stream()
            .map(cell -> units.unitIn(cell).asInSolution())
            .anyMatch(
                unit ->
                    bare.stream()
                        .map(Field::wanted)
                        .anyMatch(usual -> unit.convertsTo(usual) && !unit.equalsInSize(usual)));
    Predicate<TableRow> blank =
        row ->
            units.unitIn(row.cells().cell(units.index())).isNone()
                && bare.stream()
                    .map(Field::column)
                    .anyMatch(column -> row.number(column).isPresent() && !row.statesUnit(column));
    return Optional.of(new Doubt(Text.EMPTY, blank, LayoutFinding.UNIT_LEFT_BLANK))
        .filter(any -> differ);
  }

  private static Doubt unclearFlags() {
    return new Doubt(Text.of("layout.holds.codes"), row -> row.validity() == Validity.UNCLEAR);
  }
}
