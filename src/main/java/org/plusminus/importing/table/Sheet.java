package org.plusminus.importing.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/** A sheet of a workbook, or all of a CSV file. It is parsed only when its rows are asked for. */
public final class Sheet {
  private final Location location;
  private final boolean hidden;
  private final RowCursor.Source source;

  Sheet(Location location, boolean hidden, RowCursor.Source source) {
    this.location = location;
    this.hidden = hidden;
    this.source = source;
  }

  /** Empty for a CSV file. */
  public String name() {
    return location.sheet();
  }

  public Location location() {
    return location;
  }

  public boolean isHidden() {
    return hidden;
  }

  /**
   * All cells, in memory.
   *
   * @throws RefusedException if the sheet is damaged or has too many cells
   */
  public Grid grid() {
    return Guard.inMemory(location, () -> new Grid(this));
  }

  /**
   * Streams the rows that are not empty, for as long as the visitor returns true.
   *
   * @return the merged regions, if all rows were visited
   * @throws RefusedException if the sheet is damaged or has too many rows
   */
  public List<Range> visit(Predicate<Row> visitor) {
    RowCursor cursor = Guard.reading(location, source::open);
    try {
      Optional<Row> row = next(cursor);
      while (row.isPresent() && visitor.test(row.get())) {
        row = next(cursor);
      }
      return cursor.merged();
    } finally {
      close(cursor);
    }
  }

  /** The rows that are not empty, read as they are pulled. The caller closes the stream. */
  Stream<Row> rows() {
    RowCursor cursor = Guard.reading(location, source::open);
    return Stream.generate(() -> next(cursor))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .onClose(() -> close(cursor));
  }

  private Optional<Row> next(RowCursor cursor) {
    return Guard.reading(location, () -> Optional.ofNullable(cursor.next()));
  }

  private void close(RowCursor cursor) {
    try {
      cursor.close();
    } catch (IOException e) {
      throw new RefusedException(TableFinding.FILE_DAMAGED.at(location), e);
    }
  }
}
