package org.plusminus.importing.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.finding.RefusedException;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * What the user says of a table, which wins over what the reader recognises. The options of the
 * commands, the lines of a {@link LayoutFile} and the choices of the preview are all its entries.
 */
@Internal
public record ImportLayout(List<Entry> entries) {
  public static final ImportLayout NONE = new ImportLayout(List.of());

  /** As a block's title: all blocks are read as one table. */
  public static final String ALL_BLOCKS = "*";

  /** Each id is the name of an option and the first word of a line in a layout file. */
  public enum Kind implements Choice {
    COLUMN("ROLE=COLUMN"),
    IGNORE("COLUMN"),
    KEEP("COLUMN"),
    IGNORE_LINE("TEXT"),
    WHERE("COLUMN=VALUE"),
    UNIT("ROLE=UNIT"),
    INSTRUMENT("ROLE=ENTRY"),
    SHEET("NAME"),
    HEADING_ROW("N[-M]"),
    BLOCK("TITLE"),
    ENCODING("NAME");

    private final String form;

    Kind(String form) {
      this.form = form;
    }

    /** What its argument looks like. */
    public String form() {
      return form;
    }

    /** Its help. */
    @Override
    public Text label() {
      return labelUnder("layout.option");
    }

    boolean isPair() {
      return form.contains("=");
    }

    private boolean isList() {
      return this == IGNORE || this == KEEP || this == IGNORE_LINE;
    }

    /** Whether it is about a column, and so shows in that column's use. */
    boolean isUse() {
      return this == COLUMN || this == IGNORE || this == KEEP;
    }
  }

  /**
   * @param subject what stands before the equals sign; empty if the kind has none
   * @param table the id of a study's optional table; empty for the main one
   */
  public record Entry(String table, Kind kind, String subject, String value) {
    private static final Pattern ROWS = Pattern.compile("0|[1-9]\\d{0,6}(-[1-9]\\d{0,6})?");

    /** An equals sign in brackets belongs to a heading, as in "U (k=2)". */
    private static final Pattern SUBJECT = Pattern.compile("(?:\\([^()]*\\)|[^=])*+=");

    public static Entry of(Kind kind, String value) {
      return new Entry("", kind, "", value);
    }

    public static Entry of(Kind kind, String subject, String value) {
      return new Entry("", kind, subject, value);
    }

    /**
     * @param tables the ids of the optional tables, one of which may come first with a colon
     * @return empty if the argument does not have the kind's form
     */
    public static Optional<Entry> parse(Kind kind, String argument, Collection<String> tables) {
      String table =
          tables.stream().filter(id -> argument.startsWith(id + ":")).findFirst().orElse("");
      String rest = argument.substring(table.isEmpty() ? 0 : table.length() + 1);
      Matcher pair = SUBJECT.matcher(rest);
      int sign = kind.isPair() && pair.lookingAt() ? pair.end() - 1 : -1;
      String subject = rest.substring(0, Math.max(0, sign)).strip();
      String value = rest.substring(sign + 1).strip();
      boolean fits =
          kind.isPair() != subject.isEmpty()
              && (kind == Kind.WHERE || !value.isEmpty())
              && (kind != Kind.HEADING_ROW || ROWS.matcher(value).matches());
      return fits ? Optional.of(new Entry(table, kind, subject, value)) : Optional.empty();
    }

    /** The column that it names, by heading or by letter; empty if it names none. */
    public String column() {
      return kind == Kind.WHERE ? subject : kind.isUse() ? value : "";
    }

    /** As {@link #parse} takes it. */
    public String argument() {
      return (table.isEmpty() ? "" : table + ":") + (kind.isPair() ? subject + "=" : "") + value;
    }

    /** As it is typed on the command line. */
    public String option() {
      String argument = argument();
      return "--" + kind.id() + " " + (argument.contains(" ") ? '"' + argument + '"' : argument);
    }

    /** Whether both give different answers to a question that has one. */
    public boolean contradicts(Entry other) {
      return kind != Kind.WHERE && rivals(other) && !equals(other);
    }

    Entry naming(String column) {
      return kind == Kind.WHERE
          ? new Entry(table, kind, column, value)
          : new Entry(table, kind, subject, column);
    }

    private Entry inTable(String id) {
      return new Entry(id, kind, subject, value);
    }

    /** Whether both answer the same question. A filter is one question. */
    private boolean rivals(Entry other) {
      return kind == other.kind
          && table.equals(other.table)
          && (kind == Kind.WHERE
              || (subject.equals(other.subject) && (!kind.isList() || value.equals(other.value))));
    }
  }

  public ImportLayout {
    entries = entries.stream().distinct().toList();
  }

  /** The entries for one of a study's optional tables, as if it were the main one. */
  public ImportLayout ofTable(String id) {
    return new ImportLayout(
        entries.stream()
            .filter(entry -> entry.table.equals(id))
            .map(entry -> entry.inTable(""))
            .toList());
  }

  /** The reverse of {@link #ofTable}. */
  public ImportLayout asTable(String id) {
    return new ImportLayout(entries.stream().map(entry -> entry.inTable(id)).toList());
  }

  /** These entries, after those of an earlier layout that they do not replace. */
  public ImportLayout over(ImportLayout earlier) {
    Stream<Entry> kept =
        earlier.entries.stream().filter(old -> entries.stream().noneMatch(old::rivals));
    return new ImportLayout(Stream.concat(kept, entries.stream()).toList());
  }

  /** With one more entry. Where two name the same column, the later one holds. */
  public ImportLayout with(Entry entry) {
    List<Entry> more = new ArrayList<>(entries);
    more.removeIf(old -> old.equals(entry) || (entry.kind != Kind.WHERE && old.rivals(entry)));
    more.add(entry);
    return new ImportLayout(more);
  }

  public ImportLayout without(Predicate<Entry> unwanted) {
    return new ImportLayout(entries.stream().filter(unwanted.negate()).toList());
  }

  /** Those of the main table. */
  public List<Entry> all(Kind kind) {
    return entries.stream().filter(entry -> entry.kind == kind && entry.table.isEmpty()).toList();
  }

  /** The value of a kind that a table has once. */
  public Optional<String> find(Kind kind) {
    return all(kind).stream().map(Entry::value).reduce((earlier, later) -> later);
  }

  /**
   * Opens a file, in the encoding that is stated.
   *
   * @throws RefusedException if there is no such encoding, or the file cannot be read
   */
  public Book open(Path file) {
    return find(Kind.ENCODING)
        .map(name -> Book.open(file, charset(name)))
        .orElseGet(() -> Book.open(file));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new RefusedException(LayoutFinding.ENCODING_UNKNOWN.with(name), e);
    }
  }
}
