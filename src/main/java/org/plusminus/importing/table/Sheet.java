package org.plusminus.importing.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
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
      Guard.Step<Optional<Row>> next = stepOf(cursor);
      Optional<Row> row = Guard.reading(location, next);
      while (row.isPresent() && visitor.test(row.get())) {
        row = Guard.reading(location, next);
      }
      return cursor.merged();
    } finally {
      close(cursor);
    }
  }

  /**
   * What some of the rows that are not empty give, read as it is pulled. The caller closes the
   * stream. It has one stage, as each further one slows down a million rows.
   *
   * @param reader gives null for a row that does not count
   */
  <T> Stream<T> rows(Function<Row, @Nullable T> reader) {
    RowCursor cursor = Guard.reading(location, source::open);
    Guard.Step<Optional<Row>> next = stepOf(cursor);
    Spliterator<T> rows =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            for (Optional<Row> row = Guard.reading(location, next);
                row.isPresent();
                row = Guard.reading(location, next)) {
              T read = reader.apply(row.get());
              if (read != null) {
                action.accept(read);
                return true;
              }
            }
            return false;
          }
        };
    return StreamSupport.stream(rows, false).onClose(() -> close(cursor));
  }

  private static Guard.Step<Optional<Row>> stepOf(RowCursor cursor) {
    return () -> Optional.ofNullable(cursor.next());
  }

  private void close(RowCursor cursor) {
    try {
      cursor.close();
    } catch (IOException e) {
      throw new RefusedException(TableFinding.FILE_DAMAGED.at(location), e);
    }
  }
}
