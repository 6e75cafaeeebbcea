package org.plusminus.importing.table;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/**
 * An .xlsx or .xlsm package, streamed with the JDK's zip and XML readers. They start several times
 * faster than POI's, whose event API still needs XMLBeans for the styles.
 */
final class XlsxContent implements Book.Content {
  private record Relation(String type, String part) {}

  private final ZipParts parts;
  private final List<Sheet> sheets = new ArrayList<>();
  private final Map<String, Relation> relations;
  private final Styles styles = new Styles();
  private final List<RichText> strings = new ArrayList<>();
  private @Nullable Xml unreadStrings;

  XlsxContent(String file, ZipParts parts) throws IOException {
    this.parts = parts;
    String workbook = workbookPart(Location.ofFile(file));
    relations = relationsOf(workbook);
    readWorkbook(file, workbook);
    Optional<String> styleSheet = partOfType(relations, "/styles");
    if (styleSheet.isPresent()) {
      readStyles(styleSheet.get());
    }
  }

  @Override
  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  Styles styles() {
    return styles;
  }

  /** Reads no further than needed, as most strings may belong to other sheets. */
  RichText sharedString(int index) throws IOException {
    if (unreadStrings == null) {
      unreadStrings = parts.xml(partOfType(relations, "/sharedStrings").orElseThrow());
    }
    try {
      while (strings.size() <= index && unreadStrings.next()) {
        if (unreadStrings.name().equals("si")) {
          strings.add(unreadStrings.richText());
        }
      }
    } catch (OutOfMemoryError e) {
      // Makes room for the refusal.
      strings.clear();
      unreadStrings = null;
      throw e;
    }
    return strings.get(index);
  }

  @Override
  public void close() throws IOException {
    parts.close();
  }

  private String workbookPart(Location where) throws IOException {
    if (parts.has("mimetype") && parts.has("content.xml")) {
      throw new RefusedException(TableFinding.FILE_FORMAT_UNSUPPORTED.at(where, "OpenDocument"));
    }
    String workbook = partOfType(relationsOf(""), "/officeDocument").orElse("");
    if (workbook.endsWith(".bin")) {
      throw new RefusedException(TableFinding.FILE_FORMAT_UNSUPPORTED.at(where, "XLSB"));
    }
    if (workbook.isEmpty() || workbook.startsWith("/word/") || workbook.startsWith("/ppt/")) {
      throw new RefusedException(TableFinding.FILE_NOT_A_TABLE.at(where));
    }
    return workbook;
  }

  private Map<String, Relation> relationsOf(String part) throws IOException {
    int slash = part.lastIndexOf('/') + 1;
    String folder = slash == 0 ? "/" : part.substring(0, slash);
    String list = folder + "_rels/" + part.substring(slash) + ".rels";
    Map<String, Relation> found = new HashMap<>();
    if (parts.has(list)) {
      try (Xml xml = parts.xml(list)) {
        while (xml.next()) {
          if (xml.name().equals("Relationship")
              && !xml.attribute("TargetMode").equals("External")) {
            String target = xml.attribute("Target").replace('\\', '/').replace(" ", "%20");
            String path = String.valueOf(URI.create(folder).resolve(target).getPath());
            found.put(xml.attribute("Id"), new Relation(xml.attribute("Type"), path));
          }
        }
      }
    }
    return found;
  }

  private static Optional<String> partOfType(Map<String, Relation> among, String type) {
    return among.values().stream()
        .filter(relation -> relation.type().endsWith(type))
        .map(Relation::part)
        .findFirst();
  }

  private void readWorkbook(String file, String workbook) throws IOException {
    try (Xml xml = parts.xml(workbook)) {
      while (xml.next()) {
        if (xml.name().equals("workbookPr") && xml.flag("date1904")) {
          styles.countDaysFrom1904();
        }
        Relation sheet = xml.name().equals("sheet") ? relations.get(xml.attribute("id")) : null;
        if (sheet != null && sheet.type().endsWith("/worksheet")) {
          Location where = new Location(file, Xml.unescape(xml.attribute("name")), "");
          boolean hidden = xml.attribute("state").endsWith("idden");
          sheets.add(
              new Sheet(where, hidden, () -> new XlsxRows(where, parts.xml(sheet.part()), this)));
        }
      }
    }
  }

  private void readStyles(String part) throws IOException {
    int font = -1;
    try (Xml xml = parts.xml(part)) {
      while (xml.next()) {
        switch (xml.name()) {
          case "numFmt" ->
              styles.defineFormat(xml.integer("numFmtId", 0), xml.attribute("formatCode"));
          case "font" -> font++;
          case "strike" -> styles.defineFont(font, xml.isOn());
          case "cellStyleXfs", "dxfs", "extLst" -> xml.skip();
          case "xf" -> styles.addStyle(xml.integer("numFmtId", 0), xml.integer("fontId", 0));
          default -> {}
        }
      }
    }
  }
}
