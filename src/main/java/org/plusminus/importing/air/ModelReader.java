package org.plusminus.importing.air;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.plusminus.air.ModelData;
import org.plusminus.air.ModelRow;
import org.plusminus.air.Procedure;
import org.plusminus.air.ShippedModel;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.Sheet;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.text.Internal;

/** Reads a Model Datasheet: the program's own, a laboratory's, or MUST's Modelldaten.xlsx. */
public final class ModelReader {
  /** Each is read on first use. */
  private static final Map<ShippedModel, ModelData> SHIPPED = new ConcurrentHashMap<>();

  private ModelReader() {}

  /** The one that is built into the program, and holds unless another is chosen. */
  public static ModelData shipped() {
    return shipped(ShippedModel.MANUAL);
  }

  @Internal
  public static ModelData shipped(ShippedModel which) {
    return SHIPPED.computeIfAbsent(
        which,
        absent -> {
          try (Book book = Book.shipped(which.fileName())) {
            return read(book, true);
          }
        });
  }

  /**
   * The model for what follows {@code --model}: {@code dguv}, or the path of a file.
   *
   * @throws RefusedException as {@link #read} does
   */
  @Internal
  public static ModelData named(String name) {
    return fileNamed(name).map(ModelReader::read).orElseGet(() -> shipped(ShippedModel.DGUV));
  }

  /** The file that {@link #named} reads; empty for the name of a built-in model. */
  @Internal
  public static Optional<Path> fileNamed(String name) {
    try {
      return name.equalsIgnoreCase(ShippedModel.DGUV.id())
          ? Optional.empty()
          : Optional.of(Path.of(name));
    } catch (InvalidPathException e) {
      throw new RefusedException(TableFinding.FILE_NOT_FOUND.at(Location.ofFile(name), name), e);
    }
  }

  /**
   * Whether a file is, byte for byte, the source of a model.
   *
   * @throws RefusedException if it cannot be read
   */
  @Internal
  public static boolean isReadFrom(ModelData model, Path file) {
    try (Book book = Book.open(file)) {
      return book.sha256().equals(model.source().sha256());
    }
  }

  /** The errors of rows that could not be read, and that a model therefore lacks. */
  @Internal
  public static List<Finding> unread(ModelData model) {
    return Arrays.stream(Procedure.values())
        .flatMap(procedure -> model.findings(procedure).stream())
        .filter(each -> each.isError() && !each.where().cell().isEmpty())
        .toList();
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
        sheets.put(
            procedure,
            versions.get(0).stream()
                .map(row -> shipped ? row.builtIn() : Defaults.judged(row, procedure))
                .toList());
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
        && row.isOff() == other.isOff()
        && row.distribution() == other.distribution()
        && Math.abs(row.value() - other.value()) <= 1e-4 * Math.max(row.value(), other.value());
  }
}
