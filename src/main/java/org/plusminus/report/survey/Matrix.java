package org.plusminus.report.survey;

import java.util.Optional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plusminus.air.LimitVerdict;
import org.plusminus.present.Table;
import org.plusminus.report.parts.Entry;
import org.plusminus.report.parts.Sheet;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** Results side by side: a row for each sample or group, and two columns for each analyte. */
final class Matrix {
  /** More would not fit an upright page, so further analytes get a table of their own. */
  private static final int MOST_COLUMNS = 10;

  private record Line(List<Object> about, Map<Text, List<Entry>> cells) {}

  private final String id;
  private final Remarks remarks;
  private final List<Table.Column> lead;
  private final List<Table.Column> tail;
  private final Set<Text> headings = new LinkedHashSet<>();
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Line> latest = new HashMap<>();
  private int count;

  /**
   * @param id begins those of its figures
   * @param lead the columns before the results
   * @param tail those after them
   */
  Matrix(String id, Remarks remarks, List<Table.Column> lead, List<Table.Column> tail) {
    this.id = id;
    this.remarks = remarks;
    this.lead = lead;
    this.tail = tail;
  }

  /** Sets the order of the analytes. */
  void expect(Text heading) {
    headings.add(heading);
  }

  /**
   * A second result for the same place starts another row.
   *
   * @param row tells its sample or group from the others
   * @param about the cells of the lead and the tail
   * @param source what the remarks know it by
   */
  void add(String row, List<Object> about, Text heading, Object source, Stated stated) {
    Line line = latest.get(row);
    if (line == null || line.cells().containsKey(heading)) {
      line = new Line(new ArrayList<>(about), new HashMap<>());
      latest.put(row, line);
      lines.add(line);
    }
    for (int i = 0; i < about.size(); i++) {
      if (line.about().get(i).equals(Text.EMPTY)) {
        line.about().set(i, about.get(i));
      }
    }
    headings.add(heading);
    line.cells().put(heading, entries(id + "." + ++count, stated, remarks.numbersOf(source)));
  }

  void addTo(Sheet sheet, Text title) {
    List<Text> used =
        headings.stream()
            .filter(each -> lines.stream().anyMatch(line -> line.cells().containsKey(each)))
            .toList();
    int abreast = (MOST_COLUMNS - lead.size() - tail.size()) / 2;
    for (int from = 0; from < used.size(); from += abreast) {
      List<Text> shown = used.subList(from, Math.min(used.size(), from + abreast));
      List<Table.Column> columns = new ArrayList<>(lead);
      for (Text heading : shown) {
        columns.add(new Table.Column(heading, Digits.AS_GIVEN));
        columns.add(new Table.Column(Text.of("views.verdict"), null));
      }
      columns.addAll(tail);
      sheet.table(
          new Table(from == 0 ? title : Text.EMPTY, columns, List.of(), Text.EMPTY),
          lines.stream()
              .filter(line -> shown.stream().anyMatch(line.cells()::containsKey))
              .map(line -> row(line, shown))
              .toList());
    }
  }

  private List<Entry> row(Line line, List<Text> shown) {
    List<Entry> cells = new ArrayList<>();
    shown.forEach(
        heading -> cells.addAll(line.cells().getOrDefault(heading, Entry.row("–", null))));
    List<Entry> row = new ArrayList<>(Entry.row(line.about().toArray()));
    row.addAll(lead.size(), cells);
    return row;
  }

  /** Verifying recomputes the rounded figures and the verdict. */
  private static List<Entry> entries(String id, Stated stated, List<Integer> numbers) {
    Text words = stated.words();
    Text brief =
        stated.percentOfLimit().isEmpty() ? stated.assessment() : brief(stated.verdict());
    Text assessment = numbers.isEmpty() ? brief : Text.of("survey.with-remarks", brief, numbers);
    String figures =
        stated.value().isEmpty() ? "none" : words.in(Language.EN).replaceAll("[\\s\\h]", "");
    return List.of(
        Entry.verdict(id + ".stated", words, figures),
        Entry.verdict(
                id + ".verdict", assessment, stated.verdict().map(LimitVerdict::id).orElse("none"))
            .marked(stated.mark() == Table.Mark.GOOD ? Table.Mark.NONE : stated.mark()));
  }

  private static Text brief(Optional<LimitVerdict> verdict) {
    return Text.of(
        verdict
            .map(
                each ->
                    switch (each) {
                      case BELOW -> "survey.brief.below";
                      case UNDECIDED -> "survey.brief.undecided";
                      case ABOVE -> "survey.brief.above";
                    })
            .orElse("survey.brief.none"));
  }
}
