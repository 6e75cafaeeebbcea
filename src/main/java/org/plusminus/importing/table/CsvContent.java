package org.plusminus.importing.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/** A CSV or TSV file, with its encoding and its delimiter found from its content. */
final class CsvContent implements Book.Content {
  private static final int SAMPLE = 1 << 15;
  private static final int SAMPLE_ROWS = 100;
  private static final int STRAY_CELLS_NAMED = 10;

  /** Unicode keeps this code free for a program's own use. */
  private static final String STRAY_FLAG = "\ufdd0";

  private static final String DELIMITERS = "\t;,|";
  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=(.)\"?[,;\t]*(?:\r\n|\r|\n)", Pattern.CASE_INSENSITIVE);

  /** A page, a piece of one or a web archive, as many exports are despite their name .xls. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\s*+(?:<(?:\\?xml|!doctype|!--|html|head|body|style|table|meta)|MIME-Version:"
              + "|(?=<).*?<(?:table|tr|workbook)[\\s>])",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private final Location where;
  private final Book.Bytes bytes;
  private final Encoding encoding;
  private final CsvFormat format;
  private final int preamble;

  /**
   * @param named the encoding, if the user has chosen it
   */
  CsvContent(String file, Book.Bytes bytes, @Nullable Charset named) throws IOException {
    where = Location.ofFile(file);
    this.bytes = bytes;
    byte[] head;
    try (InputStream in = bytes.open()) {
      head = in.readNBytes(SAMPLE);
    }
    encoding = Encoding.of(bytes, named, where);
    String decoded = new String(head, encoding.charset());
    int mark = decoded.startsWith("\ufeff") ? 1 : 0;
    String sample = decoded.substring(mark);
    refuseUnlessText(sample, head.length < SAMPLE);
    Matcher declaration = DECLARATION.matcher(sample);
    boolean declared = declaration.lookingAt();
    preamble = mark + (declared ? declaration.end() : 0);
    char delimiter = declared ? declaration.group(1).charAt(0) : delimiter(sample);
    format = new CsvFormat(delimiter, encoding.charset(), mark > 0);
  }

  @Override
  public Optional<CsvFormat> csvFormat() {
    return Optional.of(format);
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(new Sheet(where, false, () -> rows("")));
  }

  @Override
  public List<Finding> findings() throws IOException {
    List<Finding> findings = new ArrayList<>(encoding.doubt().stream().toList());
    if (encoding.hasStrayBytes()) {
      findings.addAll(strayBytes());
    }
    return findings;
  }

  /** Names the first cells that have one, and counts them all. */
  private List<Finding> strayBytes() throws IOException {
    List<Cell> named = new ArrayList<>();
    int count = 0;
    try (RowCursor cursor = rows(STRAY_FLAG)) {
      for (Row row = cursor.next(); row != null; row = cursor.next()) {
        for (Cell cell : row.cells()) {
          if (cell.text().contains(STRAY_FLAG) && count++ < STRAY_CELLS_NAMED) {
            named.add(cell);
          }
        }
      }
    }
    List<Finding> findings = new ArrayList<>();
    for (Cell cell : named) {
      String read = Words.quote(cell).replace(STRAY_FLAG, "");
      findings.add(
          TableFinding.STRAY_BYTE.at(cell.location(), read, encoding.charset().name(), count));
    }
    return findings;
  }

  @Override
  public void close() {}

  private RowCursor rows(String strayFlag) throws IOException {
    Reader reader = encoding.reader(bytes.open(), strayFlag);
    if (reader.skip(preamble) < preamble) {
      reader.close();
      throw new IOException("The file has changed");
    }
    return new CsvRows(where, reader, format.delimiter());
  }

  private void refuseUnlessText(String sample, boolean whole) {
    if (whole && sample.isBlank()) {
      throw new RefusedException(TableFinding.FILE_EMPTY.at(where));
    }
    if (MARKUP.matcher(sample).lookingAt()) {
      throw new RefusedException(TableFinding.FILE_FORMAT_UNSUPPORTED.at(where, "HTML/XML"));
    }
    if (sample.startsWith("%PDF") || sample.chars().anyMatch(character -> character < '\t')) {
      throw new RefusedException(TableFinding.FILE_NOT_A_TABLE.at(where));
    }
  }

  /** The delimiter that gives the most fields that are numbers or free of the other delimiters. */
  private char delimiter(String sample) throws IOException {
    // With a single column, a comma is a decimal mark.
    char best = sample.indexOf(',') < 0 ? ',' : ';';
    int bestScore = 0;
    for (int i = 0; i < DELIMITERS.length(); i++) {
      int score = cleanFields(sample, DELIMITERS.charAt(i));
      if (score > bestScore) {
        best = DELIMITERS.charAt(i);
        bestScore = score;
      }
    }
    return best;
  }

  private int cleanFields(String sample, char delimiter) throws IOException {
    int clean = 0;
    boolean words = false;
    for (Row row : sampleRows(sample, delimiter)) {
      if (row.cells().size() > 1) {
        for (Cell cell : row.cells()) {
          boolean number = NumberText.scan(cell.text()) != null;
          words |= !number;
          if (number || cell.text().chars().allMatch(c -> DELIMITERS.indexOf(c) < 0)) {
            clean++;
          }
        }
      }
    }
    return words ? clean : 0;
  }

  private List<Row> sampleRows(String sample, char delimiter) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (CsvRows cursor = new CsvRows(where, new StringReader(sample), delimiter)) {
      for (Row row = cursor.next(); row != null && rows.size() < SAMPLE_ROWS; row = cursor.next()) {
        rows.add(row);
      }
      return rows;
    } catch (RefusedException endsWithinQuotes) {
      return rows;
    }
  }
}
