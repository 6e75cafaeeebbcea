package org.plusminus.importing.table;

import java.util.function.Predicate;

/**
 * A declared column as one table has it.
 *
 * @param slot its place among the table's fields
 * @param index counts from 0
 * @param unit the heading's
 * @param rows those in which the column has this role: all, unless the table is long
 */
record Field(
    Column column, int slot, int index, WrittenUnit unit, Predicate<Row> rows, Dates dates) {
  /** The unit in which its numbers are handed out. */
  WrittenUnit wanted() {
    return column.unit().isNone() ? unit : column.unit();
  }
}
