package org.plusminus.importing.table;

import java.nio.charset.Charset;

/**
 * How a CSV or TSV file is written, so that an answer can be written the same way.
 *
 * @param byteOrderMark whether the file starts with one
 */
public record CsvFormat(char delimiter, Charset charset, boolean byteOrderMark) {}
