package org.plusminus.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Severity;
import org.plusminus.present.Table;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** Prints words, tables and findings for a reader. */
final class PlainPrinter {
  private static final int WIDTH = 100;
  private static final int WIDEST_COLUMN = 60;

  private final Language language;
  private final PrintWriter out;

  PlainPrinter(Language language, PrintWriter out) {
    this.language = language;
    this.out = out;
  }

  void print(Output output) {
    Object previous = null;
    for (Object block : output.blocks()) {
      if (previous instanceof Table || (previous != null && block instanceof Table)) {
        out.println();
      }
      if (block instanceof Table table) {
        table(table);
      } else {
        out.println(((Text) block).in(language));
      }
      previous = block;
    }
    // The messages are on standard error; a saved output should still show that there were some.
    List<String> codes =
        output.findings().stream()
            .filter(finding -> finding.severity() != Severity.INFO)
            .map(Finding::code)
            .distinct()
            .toList();
    if (previous != null && !codes.isEmpty()) {
      out.println();
      out.println(Text.of("cli.findings", codes).in(language));
    }
  }

  void finding(Finding finding) {
    String where = finding.where().toString();
    out.println(
        Text.of(
                where.isEmpty() ? "cli.finding" : "cli.finding-at",
                finding.severity(),
                finding.code(),
                finding.message(),
                where)
            .in(language));
  }

  /** Prints a text within the usual width, after an indent. */
  void paragraph(int indent, Text text) {
    wrap(text.in(language), WIDTH - indent).forEach(line -> out.println(" ".repeat(indent) + line));
  }

  private void table(Table table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(column -> column.heading().in(language)).toList());
    table.rows().forEach(row -> rows.add(row.stream().map(cell -> cell.in(language)).toList()));
    int[] widths = new int[table.columns().size()];
    rows.forEach(
        row ->
            Arrays.setAll(
                widths, i -> Math.max(widths[i], Math.min(WIDEST_COLUMN, row.get(i).length()))));
    rows.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    out.println(table.title().in(language));
    rows.forEach(row -> row(row, widths, table.columns()));
    if (!table.note().equals(Text.EMPTY)) {
      paragraph(2, table.note());
    }
  }

  private void row(List<String> cells, int[] widths, List<Table.Column> columns) {
    List<List<String>> wrapped = cells.stream().map(cell -> wrap(cell, WIDEST_COLUMN)).toList();
    int height = wrapped.stream().mapToInt(List::size).max().orElse(1);
    for (int line = 0; line < height; line++) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String part = line < wrapped.get(i).size() ? wrapped.get(i).get(line) : "";
        String padding = " ".repeat(Math.max(0, widths[i] - part.length()));
        text.append("  ").append(columns.get(i).digits() == null ? part + padding : padding + part);
      }
      out.println(text.toString().stripTrailing());
    }
  }

  private static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    String rest = text.replace('\n', ' ').replace('\r', ' ');
    while (rest.length() > width) {
      int space = rest.lastIndexOf(' ', width);
      int end = space > 0 ? space : width;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }
}
