package org.plusminus.finding;

/**
 * A place in a user's file. Each part is empty where it does not apply: a CSV file has no sheet,
 * and a typed value has no place at all.
 *
 * @param file the file's name, without its folder
 * @param cell a cell or a range in A1 notation
 */
public record Location(String file, String sheet, String cell) {
  public static final Location NOWHERE = new Location("", "", "");

  private static final int LETTERS = 26;

  public static Location ofFile(String file) {
    return new Location(file, "", "");
  }

  /** Row and column count from 0. */
  public static Location ofCell(String file, String sheet, int row, int column) {
    return new Location(file, sheet, columnName(column) + (row + 1));
  }

  /** The letters of a column, which counts from 0. */
  public static String columnName(int column) {
    String last = String.valueOf((char) ('A' + column % LETTERS));
    return column < LETTERS ? last : columnName(column / LETTERS - 1) + last;
  }

  /** The place within the file, as in {@code Recovery!D7}. */
  public String inFile() {
    return sheet.isEmpty() || cell.isEmpty() ? sheet + cell : sheet + "!" + cell;
  }

  @Override
  public String toString() {
    String place = inFile();
    return file.isEmpty() || place.isEmpty() ? file + place : file + ", " + place;
  }
}
