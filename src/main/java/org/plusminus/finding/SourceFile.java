package org.plusminus.finding;

/**
 * An input file, as a report records it.
 *
 * @param name without its folder
 * @param sha256 in lower-case hexadecimal
 */
public record SourceFile(String name, String sha256) {
  /** For data that was typed in. */
  public static final SourceFile NONE = new SourceFile("", "");
}
