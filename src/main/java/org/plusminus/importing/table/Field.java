package org.plusminus.importing.table;

/**
 * A declared column as one table has it.
 *
 * @param index counts from 0
 * @param unit the heading's
 */
record Field(Column column, int index, WrittenUnit unit, Dates dates) {
  /** The unit in which its numbers are handed out. */
  WrittenUnit wanted() {
    return column.unit().isNone() ? unit : column.unit();
  }
}
