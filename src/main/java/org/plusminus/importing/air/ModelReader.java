package org.plusminus.importing.air;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Procedure;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.Sheet;

/** Reads a Model Datasheet: the program's own, a laboratory's, or MUST's Modelldaten.xlsx. */
public final class ModelReader {
  /** Read on first use. */
  private static final class Shipped {
    static final ModelData MODEL = load();

    private static ModelData load() {
      try (Book book = Book.shipped("Modelldaten.xlsx")) {
        return read(book, true);
      }
    }
  }

  private ModelReader() {}

  /** The one that is built into the program. */
  public static ModelData shipped() {
    return Shipped.MODEL;
  }

  /**
   * What is wrong with a sheet is among the findings for its procedure.
   *
   * @throws RefusedException if the file cannot be read, or has a sheet for no procedure
   */
  public static ModelData read(Path file) {
    try (Book book = Book.open(file)) {
      return read(book, false);
    }
  }

  private static ModelData read(Book book, boolean shipped) {
    Map<Procedure, List<ModelRow>> sheets = new EnumMap<>(Procedure.class);
    Map<Procedure, List<Finding>> findings = new EnumMap<>(Procedure.class);
    Map<Grid, Procedure> grids = new LinkedHashMap<>();
    for (Sheet sheet : book.sheets()) {
      Vocabulary.procedure(sheet.name())
          // A laboratory may keep anything on a sheet with a name such as "Dust".
          .filter(
              procedure ->
                  procedure.definition().isInManual() || ModelSheet.namesRows(sheet.grid()))
          .ifPresent(procedure -> grids.put(sheet.grid(), procedure));
    }
    if (grids.isEmpty()) {
      throw new RefusedException(ReadingFinding.NOT_A_MODEL_DATASHEET.at(book.location()));
    }
    for (Procedure procedure : Procedure.values()) {
      if (!shipped && !procedure.definition().isInManual() && !grids.containsValue(procedure)) {
        sheets.put(procedure, shipped().rows(procedure));
        findings.put(
            procedure, List.of(ReadingFinding.MODEL_SHEET_SHIPPED.at(book.location(), procedure)));
        continue;
      }
      Numbers numbers = numbersFor(procedure, grids);
      List<Finding> noted = new ArrayList<>();
      List<List<ModelRow>> versions =
          grids.keySet().stream()
              .filter(grid -> grids.get(grid) == procedure)
              .map(grid -> new ModelSheet(grid, numbers, noted).rows())
              .filter(rows -> !rows.isEmpty())
              .toList();
      if (versions.isEmpty()) {
        noted.add(ReadingFinding.MODEL_SHEET_MISSING.at(book.location(), procedure));
      } else {
        sheets.put(procedure, versions.get(0));
        versions.forEach(other -> compare(versions.get(0), other, noted));
        versions.forEach(other -> compare(other, versions.get(0), noted));
      }
      if (!versions.isEmpty()) {
        noteVersions(book, procedure, versions.get(0).get(0).where().sheet(), noted);
      }
      findings.put(procedure, Finding.ranked(noted));
    }
    return new ModelData(new SourceFile(book.name(), book.sha256()), shipped, sheets, findings);
  }

  /** The sheets of the manual's procedures settle their decimal mark among themselves. */
  private static Numbers numbersFor(Procedure procedure, Map<Grid, Procedure> grids) {
    return Numbers.learntFrom(
        grids.entrySet().stream()
            .filter(
                sheet ->
                    sheet.getValue() == procedure || sheet.getValue().definition().isInManual())
            .map(Map.Entry::getKey)
            .toList());
  }

  /** Sheets such as "Extraction new", which a laboratory may take for the one in use. */
  private static void noteVersions(
      Book book, Procedure procedure, String used, List<Finding> findings) {
    for (Sheet sheet : book.sheets()) {
      boolean alike =
          Arrays.stream(sheet.name().split("\\P{L}+", -1))
              .anyMatch(word -> Vocabulary.procedure(word).equals(Optional.of(procedure)));
      if (alike && Vocabulary.procedure(sheet.name()).isEmpty()) {
        findings.add(ReadingFinding.SHEET_IGNORED.at(sheet.location(), sheet.name(), used));
      }
    }
  }

  /** MUST's file has some sheets in both languages, and a laboratory may have edited only one. */
  private static void compare(List<ModelRow> rows, List<ModelRow> others, List<Finding> findings) {
    for (ModelRow row : rows) {
      if (others.stream().noneMatch(other -> agree(row, other))) {
        findings.add(
            ReadingFinding.MODEL_SHEETS_DIFFER.at(
                row.where(), row.name(), others.get(0).where().sheet()));
      }
    }
  }

  private static boolean agree(ModelRow row, ModelRow other) {
    // One sheet may have a formula's result where the other has it typed to a few digits.
    return row.name().equalsIgnoreCase(other.name())
        && row.relative() == other.relative()
        && row.distribution() == other.distribution()
        && Math.abs(row.value() - other.value()) <= 1e-4 * Math.max(row.value(), other.value());
  }
}
