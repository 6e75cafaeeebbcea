package org.plusminus.report.survey;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.batch.SurveyTable;
import org.plusminus.importing.table.CsvFormat;
import org.plusminus.importing.table.LayoutFile;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.SheetCopy;
import org.plusminus.report.parts.InputStore;
import org.plusminus.report.parts.StoredInputs;

/** A survey's table as its report keeps it: cell by cell, so that it can be edited later. */
final class StoredTable {
  private StoredTable() {}

  static void store(SurveyTable table, InputStore store) {
    SheetCopy sheet = table.sheet();
    int width = sheet.width();
    store.value("width", width);
    store.file("file", sheet.file());
    store.value("sheet", sheet.where().sheet());
    store.value("layout", LayoutFile.text(table.layout()));
    store.value("delimiter", sheet.format().map(csv -> (int) csv.delimiter()).orElse(null));
    store.table("cells", columns(width), sheet.rows(), row -> SheetCopy.stored(row, width));
    store.table("merged", List.of("range"), sheet.merged(), List::of);
    store.table(
        "changed",
        List.of("cell", "before"),
        sheet.before().entrySet(),
        cell -> List.of(cell.getKey(), cell.getValue()));
    store.findings("findings", sheet.findings());
  }

  static Optional<SurveyTable> restore(StoredInputs stored) {
    if (stored.value("width").isEmpty()) {
      return Optional.empty();
    }
    SourceFile file = stored.file("file");
    Location where = new Location(file.name(), stored.value("sheet"), "");
    List<String> columns = columns(Integer.parseInt(stored.value("width")));
    Map<String, String> before = new LinkedHashMap<>();
    stored.table("changed").forEach(row -> before.put(row.text("cell"), row.text("before")));
    SheetCopy sheet =
        new SheetCopy(
            file,
            where,
            stored.table("cells").stream()
                .map(row -> SheetCopy.restored(where, columns.stream().map(row::text).toList()))
                .toList(),
            stored.table("merged").stream()
                .flatMap(row -> Range.parse(row.text("range")).stream())
                .toList(),
            Optional.of(stored.value("delimiter"))
                .filter(code -> !code.isEmpty())
                .map(
                    code ->
                        new CsvFormat(
                            (char) Integer.parseInt(code), StandardCharsets.UTF_8, false)),
            stored.findings("findings"),
            before);
    return Optional.of(
        new SurveyTable(sheet, LayoutFile.parse(stored.value("layout"), where, List.of())));
  }

  private static List<String> columns(int width) {
    return Stream.concat(
            Stream.of("row", "fields"), IntStream.range(0, width).mapToObj(Location::columnName))
        .toList();
  }
}
