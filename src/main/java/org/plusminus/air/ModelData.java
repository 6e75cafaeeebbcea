package org.plusminus.air;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.finding.SourceFile;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * A Model Datasheet: the influences that do not come from the validation.
 *
 * @param shipped whether its source is one of those built into the program
 * @param sheets the rows for each procedure that the file has a sheet for
 * @param readingFindings what came up while reading each sheet
 * @param edited whether rows were changed after the source was read
 */
public record ModelData(
    SourceFile source,
    boolean shipped,
    Map<Procedure, List<ModelRow>> sheets,
    Map<Procedure, List<Finding>> readingFindings,
    @Internal boolean edited) {
  @Internal
  public ModelData {
    sheets = Map.copyOf(sheets);
    readingFindings = Map.copyOf(readingFindings);
  }

  public ModelData(
      SourceFile source,
      boolean shipped,
      Map<Procedure, List<ModelRow>> sheets,
      Map<Procedure, List<Finding>> readingFindings) {
    this(source, shipped, sheets, readingFindings, false);
  }

  public List<ModelRow> rows(Procedure procedure) {
    return sheets.getOrDefault(procedure, List.of());
  }

  public List<Finding> findings(Procedure procedure) {
    return readingFindings.getOrDefault(procedure, List.of());
  }

  /** Which of the built-in ones its source is, if any. */
  @Internal
  public Optional<ShippedModel> builtIn() {
    return Stream.of(ShippedModel.values())
        .filter(each -> shipped && each.fileName().equals(source.name()))
        .findFirst();
  }

  /** The name of its file, or which built-in one it is. */
  @Internal
  public Text sourceLabel() {
    return builtIn().map(ShippedModel::label).orElseGet(() -> Text.literal(source.name()));
  }

  /** That name, and whether it was edited since. */
  @Internal
  public Text label() {
    return edited ? Text.of("models.edited", sourceLabel()) : sourceLabel();
  }

  /**
   * Where a finding about a procedure's rows belongs. A built-in model is no file of the user's.
   */
  @Internal
  public Location placeOf(Procedure procedure) {
    Stream<String> names = rows(procedure).stream().map(row -> row.where().sheet());
    return new Location(
        shipped ? "" : source.name(),
        names.filter(name -> !name.isEmpty()).findFirst().orElse(""),
        "");
  }

  /** The procedure's row of the same name. */
  @Internal
  public Optional<ModelRow> namesake(Procedure procedure, ModelRow row) {
    return rows(procedure).stream().filter(row::isNamedLike).findFirst();
  }

  /** With a row in the place of its namesake, or else at the end. */
  @Internal
  public ModelData with(Procedure procedure, ModelRow row) {
    List<ModelRow> rows = new ArrayList<>(rows(procedure));
    namesake(procedure, row)
        .ifPresentOrElse(old -> rows.set(rows.indexOf(old), row), () -> rows.add(row));
    return withRows(procedure, rows);
  }

  /** Without the namesake of a row. */
  @Internal
  public ModelData without(Procedure procedure, ModelRow row) {
    return withRows(
        procedure, rows(procedure).stream().filter(other -> !other.isNamedLike(row)).toList());
  }

  /** With the edits that led from one state of another model to a later one. */
  @Internal
  public ModelData withEdits(ModelData before, ModelData after) {
    ModelData merged = this;
    for (Procedure procedure : Procedure.values()) {
      for (ModelRow row : before.rows(procedure)) {
        merged = after.namesake(procedure, row).isEmpty() ? merged.without(procedure, row) : merged;
      }
      for (ModelRow row : after.rows(procedure)) {
        merged = before.rows(procedure).contains(row) ? merged : merged.with(procedure, row);
      }
    }
    return merged;
  }

  /** A remark on a cell goes with the row that came from it. An error stays with the file. */
  private ModelData withRows(Procedure procedure, List<ModelRow> rows) {
    if (rows.equals(rows(procedure))) {
      return this;
    }
    Set<Location> gone = rows(procedure).stream().map(ModelRow::where).collect(toSet());
    rows.forEach(row -> gone.remove(row.where()));
    Map<Procedure, List<ModelRow>> changed = new HashMap<>(sheets);
    changed.put(procedure, List.copyOf(rows));
    Map<Procedure, List<Finding>> open = new HashMap<>(readingFindings);
    open.computeIfPresent(
        procedure,
        (same, all) ->
            all.stream().filter(each -> each.isError() || !gone.contains(each.where())).toList());
    return new ModelData(source, shipped, changed, open, true);
  }
}
