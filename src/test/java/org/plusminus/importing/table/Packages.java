package org.plusminus.importing.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.plusminus.testing.Sheets;

/** Workbooks that POI would not write. */
final class Packages {
  private Packages() {}

  /** The workbook of that text, with one part changed. */
  static Path replacing(Path folder, String sheets, String part, UnaryOperator<String> change)
      throws IOException {
    return repeating(folder, sheets, part, xml -> List.of(change.apply(xml)));
  }

  /** The same, for a part so large that it is given in pieces. */
  static Path repeating(
      Path folder, String sheets, String part, Function<String, List<String>> change)
      throws IOException {
    Path plain =
        Sheets.save(Sheets.workbook(sheets), Files.createTempFile(folder, "plain", ".xlsx"));
    Path changed = Files.createTempFile(folder, "changed", ".xlsx");
    try (ZipFile in = new ZipFile(plain.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(changed))) {
      out.setLevel(1);
      for (ZipEntry entry : Collections.list(in.entries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        for (String piece : entry.getName().equals(part) ? change.apply(xml) : List.of(xml)) {
          out.write(piece.getBytes(StandardCharsets.UTF_8));
        }
      }
    }
    return changed;
  }

  static Path zip(Path file, String... names) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
      }
    }
    return file;
  }
}
