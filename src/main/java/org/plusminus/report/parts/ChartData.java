package org.plusminus.report.parts;

import java.util.List;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/** Puts a chart's values into cells, and gives the XML that refers to them with a cached copy. */
final class ChartData {
  private final HiddenSheet sheet;
  private final Language language;

  /** The references to one series' cells, each as the content of its element. */
  record References(String name, String x, String y, String error) {}

  ChartData(HiddenSheet sheet, Language language) {
    this.sheet = sheet;
    this.language = language;
  }

  /**
   * @param x numbers, or the names of categories
   * @param y NaN where the series has no value
   */
  References store(Text name, List<?> x, List<Double> y, List<Double> errors) {
    String title = name.in(language);
    sheet.add(List.of(title));
    int first = sheet.rows();
    for (int i = 0; i < x.size(); i++) {
      sheet.add(
          List.of(
              x.get(i), y.get(i).isNaN() ? "" : y.get(i), errors.isEmpty() ? "" : errors.get(i)));
    }
    return new References(
        reference("A", first - 1, List.of(title)),
        reference("A", first, x),
        reference("B", first, y),
        errors.isEmpty() ? "" : reference("C", first, errors));
  }

  private String reference(String column, int firstRow, List<?> values) {
    String kind = values.get(0) instanceof Double ? "num" : "str";
    String range =
        "$" + column + "$" + (firstRow + 1) + ":$" + column + "$" + (firstRow + values.size());
    StringBuilder cache = new StringBuilder(Xml.value("ptCount", values.size()));
    for (int i = 0; i < values.size(); i++) {
      if (!values.get(i).equals(Double.NaN)) {
        cache.append("<c:pt idx=\"").append(i).append("\">");
        cache.append(Xml.element("v", Xml.text(values.get(i).toString()))).append("</c:pt>");
      }
    }
    return Xml.element(
        kind + "Ref",
        Xml.element("f", WorkbookWriter.prefix(sheet.name()) + range),
        Xml.element(kind + "Cache", cache.toString()));
  }
}
