package org.plusminus.ui.preview;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.importing.table.Column;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.ImportLayout.Entry;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.importing.table.Preview.Proposal;
import org.plusminus.importing.table.TableRequest;

/** One table's layout as the user changes it. Each choice takes back what it makes senseless. */
record Choices(TableRequest request, ImportLayout layout) {
  /** Each of these decides what the next ones, and all columns, refer to. */
  private static final List<Kind> PLACES = List.of(Kind.ENCODING, Kind.SHEET, Kind.HEADING_ROW);

  /** Sheet, heading rows, block or encoding. With an empty value, the reader finds it. */
  ImportLayout place(Kind kind, String value) {
    List<Kind> before = PLACES.subList(0, Math.max(0, PLACES.indexOf(kind)));
    ImportLayout kept =
        layout.without(
            old -> PLACES.contains(kind) ? !before.contains(old.kind()) : old.kind() == kind);
    return value.isEmpty() ? kept : kept.with(Entry.of(kind, value));
  }

  ImportLayout ignoring(List<String> lines) {
    return new ImportLayout(lines.stream().map(line -> Entry.of(Kind.IGNORE_LINE, line)).toList())
        .over(layout);
  }

  /** To a single number, the reader would add the rows around it. */
  static String exactly(String headingRows) {
    return headingRows.replaceAll("^([1-9]\\d*)$", "$1-$1");
  }

  /** A unit was stated for a column's numbers, so it does not pass to another column. */
  ImportLayout use(Proposal column, Use use) {
    boolean wasLong = roleOf(column).filter(Column::isOfLongTable).isPresent();
    return layout
        .without(
            old ->
                switch (old.kind()) {
                  case KEEP, IGNORE -> old.column().equals(column.reference());
                  case COLUMN -> old.column().equals(column.reference()) || isFor(old, use.role());
                  case UNIT -> isFor(old, column.use().role()) || isFor(old, use.role());
                  case INSTRUMENT -> wasLong || isFor(old, use.role());
                  default -> false;
                })
        .with(use.entryFor(column.reference()));
  }

  ImportLayout unit(Proposal column, String unit) {
    return answered(Kind.UNIT, column.use().role(), unit);
  }

  /** An instrument has one role at most, and a role one instrument. */
  ImportLayout instrument(String entry, Optional<Column> role) {
    ImportLayout freed =
        layout.without(old -> old.kind() == Kind.INSTRUMENT && old.value().equalsIgnoreCase(entry));
    return role.map(its -> new Choices(request, freed).answered(Kind.INSTRUMENT, its.id(), entry))
        .orElse(freed);
  }

  /** Without entries, the column chooses no rows. */
  ImportLayout filter(Proposal column, List<String> entries) {
    ImportLayout all =
        layout.without(old -> old.kind() == Kind.WHERE && old.column().equals(column.reference()));
    for (String entry : entries) {
      all = all.with(Entry.of(Kind.WHERE, column.reference(), entry));
    }
    return all;
  }

  List<String> filterOf(Proposal column) {
    return layout.all(Kind.WHERE).stream()
        .filter(entry -> entry.column().equals(column.reference()))
        .map(Entry::value)
        .toList();
  }

  /** The stated one even if it is not known, so that it can be corrected. */
  String unitOf(Proposal column) {
    return answer(Kind.UNIT, column.use().role()).orElse(column.unit());
  }

  String instrumentOf(Column role) {
    return answer(Kind.INSTRUMENT, role.id()).orElse("");
  }

  /** The entries that have a role. */
  Stream<String> instruments() {
    return layout.all(Kind.INSTRUMENT).stream().map(Entry::value);
  }

  Optional<Column> roleOf(Proposal column) {
    return request.columns().stream()
        .filter(role -> role.id().equals(column.use().role()))
        .findFirst();
  }

  private Optional<String> answer(Kind kind, String role) {
    return layout.all(kind).stream()
        .filter(each -> isFor(each, role))
        .map(Entry::value)
        .findFirst();
  }

  private ImportLayout answered(Kind kind, String role, String value) {
    ImportLayout kept = layout.without(old -> old.kind() == kind && isFor(old, role));
    return value.isEmpty() ? kept : kept.with(Entry.of(kind, role, value));
  }

  /** A layout file may call a role by any of its names. */
  private boolean isFor(Entry entry, String role) {
    return request.role(entry.subject()).filter(named -> named.id().equals(role)).isPresent();
  }
}
