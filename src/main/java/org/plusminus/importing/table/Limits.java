package org.plusminus.importing.table;

/** The largest input that is read. */
final class Limits {
  static final long MEGABYTE = 1L << 20;
  static final long FILE_BYTES = 100 * MEGABYTE;
  static final long UNPACKED_BYTES = 1024 * MEGABYTE;
  static final int TABLE_ROWS = 2_000_000;

  /** Of a sheet that is not streamed, such as one of a datasheet. */
  static final int CELLS_IN_MEMORY = 1_000_000;

  /** Excel's own limit. */
  static final int CELL_CHARACTERS = 32_767;

  /** Excel's own limit. */
  static final int COLUMNS = 16_384;

  private Limits() {}
}
