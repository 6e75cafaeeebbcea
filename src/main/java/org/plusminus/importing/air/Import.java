package org.plusminus.importing.air;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.plusminus.air.DataTable;
import org.plusminus.air.Datasheet;
import org.plusminus.air.Measurements;
import org.plusminus.air.Unit;
import org.plusminus.finding.Finding;
import org.plusminus.finding.FindingKind;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.WrittenUnit;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/** What one reading of a datasheet gathers, and what its parts share. */
final class Import {
  private final Settings given;
  private final List<Finding> findings;
  private final MethodValues method;
  private final Magnitudes magnitudes;
  private final Entries entries;

  /**
   * @param grids all that will be read, which settle the decimal mark together
   */
  Import(Collection<Grid> grids, Settings given, List<Finding> findings) {
    this.given = given;
    this.findings = findings;
    Numbers numbers = Numbers.learntFrom(grids);
    method = new MethodValues(numbers, given, findings);
    magnitudes = new Magnitudes(grids);
    entries = new Entries(numbers, magnitudes, findings);
  }

  List<Finding> findings() {
    return findings;
  }

  MethodValues method() {
    return method;
  }

  Entries entries() {
    return entries;
  }

  /**
   * A table's unit. Its headings give it if the Method sheet does not, and must not contradict it.
   */
  WrittenUnit unit(Setting<Unit> setting, List<Heading> headings) {
    for (Heading heading : headings) {
      Optional<Unit> named = Unit.parse(heading.unit().symbol());
      boolean unreadable =
          findings.stream()
              .anyMatch(finding -> finding.where().equals(method.cells().get(setting.id())));
      if (named.isPresent() && !method.settings().isGiven(setting) && !unreadable) {
        method.put(setting, named.get(), heading.cell().location());
      }
      WrittenUnit stated = WrittenUnit.of(method.settings().stored(setting));
      WrittenUnit chosen = WrittenUnit.of(given.over(method.settings()).stored(setting));
      Optional<Finding> doubt =
          doubt(heading, heading.unit().equalsInSize(stated) ? stated : chosen);
      if (doubt.isPresent()) {
        findings.add(doubt.get());
        break;
      }
    }
    return WrittenUnit.of(given.over(method.settings()).stored(setting));
  }

  Datasheet finish(Book book, Measurements measurements) {
    for (DataTable table : DataTable.values()) {
      findings.addAll(magnitudes.check(table, measurements.rows(table)));
    }
    SourceFile source = new SourceFile(book.name(), book.sha256());
    return Datasheet.imported(
        source, method.settings(), method.cells(), measurements, Finding.ranked(findings));
  }

  private static Optional<Finding> doubt(Heading heading, WrittenUnit unit) {
    if (heading.remark().isEmpty() || unit.isNone() || heading.unit().equalsInSize(unit)) {
      return Optional.empty();
    }
    FindingKind kind =
        heading.unit().isNone() ? TableFinding.UNIT_NOT_UNDERSTOOD : ReadingFinding.UNIT_CONFLICT;
    return Optional.of(kind.at(heading.cell().location(), heading.remark(), unit));
  }
}
