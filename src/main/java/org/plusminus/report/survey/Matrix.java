package org.plusminus.report.survey;

import java.util.ArrayList;
import org.plusminus.text.Digits;
import java.util.HashMap;
import org.plusminus.text.Language;
import org.plusminus.air.LimitVerdict;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plusminus.text.Text;
import org.plusminus.present.Table;
import org.plusminus.report.parts.Entry;
import org.plusminus.report.parts.Sheet;
/** Results side by side: a row for each sample or group, and two columns for each analyte. */
final class Matrix {
  /** More would not fit an upright page, so further analytes get a table of their own. */
  private static final int MOST_ABREAST = 3;

  private record Line(List<Object> lead, Map<Text, List<Entry>> cells) {}

  private final String id;
  private final Remarks remarks;
  private final List<Table.Column> lead;
  private final int abreast;
  private final Set<Text> headings = new LinkedHashSet<>();
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Line> latest = new HashMap<>();
  private int count;

  /**
   * @param id begins those of its figures
   * @param lead the columns that say what a row is. Two less of them leave room for one more analyte
   */
  Matrix(String id, Remarks remarks, List<Table.Column> lead) {
    this.id = id;
    this.remarks = remarks;
    this.lead = lead;
    abreast = MOST_ABREAST + (lead.size() <= 2 ? 1 : 0);
  }

  /** Sets the order of the analytes. */
  void expect(Text heading) {
    headings.add(heading);
  }

  /**
   * A second result for the same place starts another row.
   *
   * @param row tells its sample or group from the others
   * @param source what the remarks know it by
   */
  void add(String row, List<Object> names, Text heading, Object source, Stated stated) {
    Line line = latest.get(row);
    if (line == null || line.cells().containsKey(heading)) {
      line = new Line(new ArrayList<>(names), new HashMap<>());
      latest.put(row, line);
      lines.add(line);
    }
    for (int i = 0; i < names.size(); i++) {
      if (line.lead().get(i).equals(Text.EMPTY)) {
        line.lead().set(i, names.get(i));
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
    for (int from = 0; from < used.size(); from += abreast) {
      List<Text> shown = used.subList(from, Math.min(used.size(), from + abreast));
      List<Table.Column> columns = new ArrayList<>(lead);
      for (Text heading : shown) {
        columns.add(new Table.Column(heading, Digits.AS_GIVEN));
        columns.add(new Table.Column(Text.of("views.verdict"), null));
      }
      sheet.table(
          new Table(from == 0 ? title : Text.EMPTY, columns, List.of(), Text.EMPTY),
          lines.stream()
              .filter(line -> shown.stream().anyMatch(line.cells()::containsKey))
              .map(line -> row(line, shown))
              .toList());
    }
  }

  private static List<Entry> row(Line line, List<Text> shown) {
    List<Entry> cells = new ArrayList<>(Entry.row(line.lead().toArray()));
    shown.forEach(
        heading -> cells.addAll(line.cells().getOrDefault(heading, Entry.row("–", null))));
    return cells;
  }

  /** Verifying recomputes the rounded figures and the verdict. */
  private static List<Entry> entries(String id, Stated stated, List<Integer> numbers) {
    Text words = stated.words();
    Text assessment =
        numbers.isEmpty()
            ? stated.assessment()
            : Text.of("survey.with-remarks", stated.assessment(), numbers);
    String figures =
        stated.value().isEmpty() ? "none" : words.in(Language.EN).replaceAll("[\\s\\h]", "");
    return List.of(
        Entry.verdict(id + ".stated", words, figures),
        Entry.verdict(id + ".verdict", assessment, stated.verdict().map(LimitVerdict::id).orElse("none"))
            .marked(stated.mark() == Table.Mark.GOOD ? Table.Mark.NONE : stated.mark()));
  }
}
