package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plusminus.finding.ColumnUse.How;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.ImportLayout.Entry;
import org.plusminus.importing.table.ImportLayout.Kind;

/** A layout's entries, each tied to the column and the role that it names in one table. */
final class Assignments {
  private final TableRequest request;
  private final HeadingRows rows;
  private final Location where;
  private final Map<Column, Integer> roles = new LinkedHashMap<>();
  private final Map<Integer, How> decided = new HashMap<>();
  private final Map<Integer, Entry> typed = new HashMap<>();
  private final Map<Integer, List<String>> filter = new LinkedHashMap<>();
  private final Map<Column, String> units = new LinkedHashMap<>();
  private final Map<Column, String> instruments = new LinkedHashMap<>();
  private final List<Entry> understood = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  Assignments(ImportLayout layout, TableRequest request, HeadingRows rows, Location where) {
    this.request = request;
    this.rows = rows;
    this.where = where;
    for (Entry entry : layout.ofTable("").entries()) {
      if (entry.column().isEmpty()) {
        take(entry);
      } else {
        column(entry).ifPresent(index -> take(entry, index));
      }
    }
  }

  /** The entries, with their columns named by letter and heading. */
  ImportLayout layout() {
    return new ImportLayout(understood);
  }

  Map<Column, Integer> roles() {
    return roles;
  }

  /** Empty unless the user gave the column a role, or ruled that it has none. */
  Optional<How> how(int column) {
    return Optional.ofNullable(decided.get(column));
  }

  /** For each column that chooses rows, the values that it may have. */
  Map<Integer, List<String>> filter() {
    return filter;
  }

  Map<Column, String> units() {
    return units;
  }

  /** For each role of a long table, the entry that marks its rows. */
  Map<Column, String> instruments() {
    return instruments;
  }

  List<Finding> findings() {
    return findings;
  }

  private void take(Entry entry) {
    understood.add(entry);
    if (entry.kind() == Kind.INSTRUMENT) {
      numbers(entry).ifPresent(role -> instruments.put(role, entry.value()));
    } else if (entry.kind() == Kind.UNIT) {
      numbers(entry).ifPresent(role -> state(role, entry.value()));
    }
  }

  private void state(Column role, String unit) {
    if (role.unit().isNone() || WrittenUnit.parse(unit).isPresent()) {
      units.put(role, unit);
    } else {
      findings.add(LayoutFinding.STATED_UNIT_UNKNOWN.at(where, unit, role.unit().symbol()));
    }
  }

  private void take(Entry entry, int index) {
    Entry pinned = entry.naming(rows.pinned(index));
    if (entry.kind() == Kind.WHERE) {
      filter.computeIfAbsent(index, first -> new ArrayList<>()).add(entry.value());
    } else if (overrules(entry, index)) {
      roles.values().remove(index);
      understood.removeIf(old -> old.kind().isUse() && old.column().equals(pinned.column()));
      decided.put(
          index,
          switch (entry.kind()) {
            case IGNORE -> How.IGNORED;
            case KEEP -> How.UNREAD;
            default -> How.ASSIGNED;
          });
      if (entry.kind() == Kind.COLUMN) {
        role(entry, request.columns()).ifPresent(role -> assign(role, entry, index));
      }
    }
    understood.add(pinned);
  }

  /** A later word wins over a saved one, but two that were typed must not contradict each other. */
  private boolean overrules(Entry entry, int index) {
    if (typed.containsKey(index) && !HeadingRows.isPinned(entry.column())) {
      Entry earlier = typed.get(index);
      if (earlier.kind() != entry.kind() || !earlier.subject().equals(entry.subject())) {
        findings.add(
            LayoutFinding.COLUMN_ASSIGNED_TWICE.at(where, earlier.option(), entry.option()));
        return false;
      }
    }
    if (!HeadingRows.isPinned(entry.column())) {
      typed.put(index, entry);
    }
    return true;
  }

  private void assign(Column role, Entry entry, int index) {
    Integer earlier = roles.put(role, index);
    if (earlier != null) {
      Entry rival = typed.get(earlier);
      if (rival != null) {
        findings.add(LayoutFinding.COLUMN_ASSIGNED_TWICE.at(where, rival.option(), entry.option()));
      }
      decided.remove(earlier);
    }
  }

  private Optional<Column> numbers(Entry entry) {
    return role(
        entry,
        request.columns().stream().filter(each -> each.type() == Column.Type.NUMBER).toList());
  }

  private Optional<Column> role(Entry entry, List<Column> possible) {
    Optional<Column> role = request.role(entry.subject()).filter(possible::contains);
    if (role.isEmpty()) {
      List<String> ids = possible.stream().map(Column::id).toList();
      findings.add(LayoutFinding.ROLE_UNKNOWN_FOR_COLUMN.at(where, entry.option(), ids));
    }
    return role;
  }

  private Optional<Integer> column(Entry entry) {
    List<Integer> found = rows.find(entry.column());
    // Nothing is lost if a saved layout sets aside a column that this file does not have.
    boolean needed =
        entry.kind() == Kind.COLUMN
            || entry.kind() == Kind.WHERE
            || !HeadingRows.isPinned(entry.column());
    if (found.size() != 1 && needed) {
      List<String> letters = found.stream().map(Location::columnName).toList();
      LayoutFinding kind =
          found.isEmpty() ? LayoutFinding.COLUMN_UNKNOWN : LayoutFinding.COLUMN_AMBIGUOUS;
      findings.add(kind.at(where, entry.column(), letters));
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
