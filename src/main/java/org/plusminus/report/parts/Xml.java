package org.plusminus.report.parts;

/** Pieces of DrawingML for charts. Element names are in the chart namespace. */
final class Xml {
  static final String NO_LINE = "<a:ln><a:noFill/></a:ln>";

  private static final int LONGEST_LABEL = 250;
  private static final int EMU_PER_POINT = 12_700;
  private static final int ANGLE_PER_DEGREE = 60_000;

  private Xml() {}

  static String element(String name, String... children) {
    return "<c:" + name + ">" + String.join("", children) + "</c:" + name + ">";
  }

  static String value(String name, Object value) {
    return "<c:" + name + " val=\"" + value + "\"/>";
  }

  static String format(String code) {
    return "<c:numFmt formatCode=\"" + code + "\" sourceLinked=\"0\"/>";
  }

  static String text(String text) {
    return CellText.escaped(CellText.shortened(text, LONGEST_LABEL))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  static String fill(String rgb) {
    return "<a:solidFill><a:srgbClr val=\"" + rgb + "\"/></a:solidFill>";
  }

  static String line(String rgb, double points, boolean dashed) {
    String dash = dashed ? "<a:prstDash val=\"dash\"/>" : "";
    return "<a:ln w=\"" + Math.round(points * EMU_PER_POINT) + "\">" + fill(rgb) + dash + "</a:ln>";
  }

  /** A title or label with words of its own, turned by some degrees. */
  static String words(String words, int size, boolean bold, double degrees) {
    String run = "<a:r>" + font("rPr", size, bold) + "<a:t>" + text(words) + "</a:t></a:r>";
    return element("tx", element("rich", body(degrees), paragraph(size, bold, run)));
  }

  /** The type of labels whose words the chart supplies. */
  static String type(int size, double degrees) {
    return element("txPr", body(degrees), paragraph(size, false, ""));
  }

  private static String body(double degrees) {
    return "<a:bodyPr rot=\""
        + Math.round(degrees * ANGLE_PER_DEGREE)
        + "\" vert=\"horz\" wrap=\"none\"/>";
  }

  private static String paragraph(int size, boolean bold, String run) {
    return "<a:p><a:pPr>" + font("defRPr", size, bold) + "</a:pPr>" + run + "</a:p>";
  }

  private static String font(String name, int size, boolean bold) {
    return "<a:"
        + name
        + " sz=\""
        + size * 100
        + "\" b=\""
        + (bold ? 1 : 0)
        + "\">"
        + fill(Styles.INK)
        + "<a:latin typeface=\""
        + Styles.FONT
        + "\"/></a:"
        + name
        + ">";
  }
}
