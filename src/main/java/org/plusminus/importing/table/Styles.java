package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cell styles of a workbook, by their numbers. Formats and fonts are given before styles. */
final class Styles {
  private final Map<Integer, CellFormat> defined = new HashMap<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private final BitSet struckFonts = new BitSet();
  private final BitSet struck = new BitSet();
  private int dateSystem;

  void defineFormat(int id, String code) {
    defined.put(id, CellFormat.of(code));
  }

  void defineFont(int font, boolean isStruck) {
    struckFonts.set(font, isStruck);
  }

  void addStyle(int format, int font) {
    struck.set(formats.size(), isStruckFont(font));
    formats.add(defined.computeIfAbsent(format, CellFormat::builtIn));
  }

  void countDaysFrom1904() {
    dateSystem = Cell.SINCE_1904;
  }

  boolean isStruckFont(int font) {
    return font >= 0 && struckFonts.get(font);
  }

  /** The marks of a {@link Cell} in that style. */
  int marks(int style) {
    return dateSystem | format(style).marks() | (style >= 0 && struck.get(style) ? Cell.STRUCK : 0);
  }

  CellFormat format(int style) {
    return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
  }
}
