package org.plusminus.report.study;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;

/** One row of a study's table. Immutable. A column that the file did not have gives no value. */
public final class DataRow {
  /**
   * What the rows of a table share.
   *
   * @param places the index in the file of each column that it has
   */
  record Shape(List<DataColumn> columns, Location sheet, Map<DataColumn, Integer> places) {
    static Shape of(TableKind kind, Location sheet, Map<DataColumn, Data.Heading> headings) {
      Map<DataColumn, Integer> places = new HashMap<>();
      headings.forEach((column, heading) -> places.put(column, heading.column()));
      return new Shape(kind.all(), sheet, places);
    }
  }

  private final Shape shape;
  private final int index;
  private final @Nullable Object[] values;

  DataRow(Shape shape, int index, @Nullable Object[] values) {
    this.shape = shape;
    this.index = index;
    this.values = values;
  }

  /** Its row in the file, counted from 0. No two rows of a table share one. */
  public int index() {
    return index;
  }

  /** Null, or a string, a {@link Double}, a {@link LocalDateTime} or a {@link Duration}. */
  public @Nullable Object value(DataColumn column) {
    return values[place(column)];
  }

  /** Empty if there is none. */
  public String text(DataColumn column) {
    return value(column) instanceof String text ? text : "";
  }

  public OptionalDouble number(DataColumn column) {
    return value(column) instanceof Double number
        ? OptionalDouble.of(number)
        : OptionalDouble.empty();
  }

  public Optional<LocalDateTime> dateTime(DataColumn column) {
    return value(column) instanceof LocalDateTime moment ? Optional.of(moment) : Optional.empty();
  }

  public Optional<Duration> time(DataColumn column) {
    return value(column) instanceof Duration time ? Optional.of(time) : Optional.empty();
  }

  /** Why it is left out, by the file's word or the user's; empty if it is not. */
  public String reason() {
    return text(DataColumn.EXCLUDE);
  }

  public boolean isLeftOut() {
    return !reason().isEmpty();
  }

  /** The column's cell; the row's first if the file has no such column. */
  public Location location(DataColumn column) {
    Integer place = shape.places().get(column);
    return place == null ? location() : cell(place);
  }

  /** Its first cell. */
  public Location location() {
    return cell(shape.places().values().stream().min(Integer::compare).orElse(0));
  }

  /**
   * The same row with another value.
   *
   * @param value of the kinds that {@link #value} gives
   */
  public DataRow with(DataColumn column, @Nullable Object value) {
    @Nullable Object[] changed = values.clone();
    changed[place(column)] = "".equals(value) ? null : value;
    return new DataRow(shape, index, changed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DataRow row
        && index == row.index
        && Arrays.equals(values, row.values)
        && shape.equals(row.shape);
  }

  @Override
  public int hashCode() {
    return Objects.hash(index, Arrays.hashCode(values));
  }

  @Override
  public String toString() {
    return location() + " " + Arrays.toString(values);
  }

  private Location cell(int column) {
    return Location.ofCell(shape.sheet().file(), shape.sheet().sheet(), index, column);
  }

  private int place(DataColumn column) {
    int place = shape.columns().indexOf(column);
    if (place < 0) {
      throw new IllegalArgumentException("Not a column of this table: " + column);
    }
    return place;
  }
}
