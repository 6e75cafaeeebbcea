package org.plusminus.report.study;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Column;
import org.plusminus.report.parts.InputStore;
import org.plusminus.report.parts.StoredInputs;
import org.plusminus.report.parts.StoredRow;

/** A study's inputs in its report: its settings, and each table's file, columns and rows. */
final class StoredStudy {
  private static final String ROW = "#";
  private static final String ID = "id";
  private static final String HEADING = "heading";
  private static final String CELL = "cell";
  private static final String UNIT = "unit";
  private static final String SHEET = "-sheet";
  private static final String COLUMNS = "-columns";
  private static final String FINDINGS = "-findings";

  private StoredStudy() {}

  static void store(StudyProject project, InputStore store) {
    store.settings(RecordSettings.allOf(project.study()), project.settings());
    project.tables().forEach(data -> store(data, store));
  }

  static StudyProject restore(Study study, StoredInputs stored) {
    StudyProject project =
        StudyProject.empty(study).with(stored.settings(RecordSettings.allOf(study)));
    for (TableKind kind : study.tables()) {
      if (!stored.file(kind.id()).equals(SourceFile.NONE)) {
        project = project.with(restore(kind, stored));
      }
    }
    return project;
  }

  private static void store(Data data, InputStore store) {
    String id = data.kind().id();
    store.file(id, data.file());
    store.value(id + SHEET, data.where().sheet());
    store.table(
        id + COLUMNS,
        List.of(ID, HEADING, UNIT, CELL),
        data.kind().all().stream().filter(data::has).toList(),
        column ->
            List.of(
                column.id(),
                data.heading(column),
                data.unit(column),
                data.location(column).cell()));
    List<DataColumn> filled = data.filledColumns();
    store.table(
        id,
        Stream.concat(Stream.of(ROW), filled.stream().map(DataColumn::id)).toList(),
        data.rows(),
        row -> Stream.concat(Stream.of(row.index() + 1), filled.stream().map(row::value)).toList());
    store.findings(id + FINDINGS, data.findings());
    store.account(id, data.account());
  }

  private static Data restore(TableKind kind, StoredInputs stored) {
    String id = kind.id();
    SourceFile file = stored.file(id);
    Location where = new Location(file.name(), stored.value(id + SHEET), "");
    List<DataColumn> all = kind.all();
    Map<DataColumn, Data.Heading> headings = new HashMap<>();
    for (StoredRow row : stored.table(id + COLUMNS)) {
      headings.put(
          row.parse(ID, name -> named(all, name)),
          new Data.Heading(row.text(HEADING), row.text(UNIT), row.text(CELL)));
    }
    DataRow.Shape shape = DataRow.Shape.of(kind, where, headings);
    List<String> ids = all.stream().map(DataColumn::id).toList();
    List<DataRow> rows = new ArrayList<>();
    for (StoredRow row : stored.table(id)) {
      @Nullable Object[] values = new Object[all.size()];
      for (int i = 0; i < values.length; i++) {
        boolean wanted = row.has(ids.get(i)) || all.get(i).isFilled();
        values[i] = wanted ? value(row, ids.get(i), all.get(i).type()) : null;
      }
      rows.add(new DataRow(shape, row.whole(ROW) - 1, values));
    }
    return new Data(
        kind, file, where, headings, rows, stored.findings(id + FINDINGS), stored.account(id));
  }

  private static Object value(StoredRow row, String id, Column.Type type) {
    return switch (type) {
      case TEXT -> row.text(id);
      case NUMBER -> row.number(id);
      case DATE -> row.parse(id, LocalDateTime::parse);
      case TIME -> row.parse(id, Duration::parse);
    };
  }

  private static DataColumn named(List<DataColumn> columns, String id) {
    return columns.stream()
        .filter(column -> column.id().equals(id))
        .findFirst()
        .orElseThrow(IllegalArgumentException::new);
  }
}
