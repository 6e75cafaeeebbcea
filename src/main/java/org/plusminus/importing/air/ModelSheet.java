package org.plusminus.importing.air;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.air.ModelRow;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.finding.Severity;
import org.plusminus.gum.Distribution;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Grid;
import org.plusminus.importing.table.Heading;
import org.plusminus.importing.table.Numbers;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.Row;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.Value;
import org.plusminus.importing.table.Words;
import org.plusminus.importing.table.WrittenUnit;

/** Reads one procedure's sheet of a Model Datasheet (MUST manual, 3.2.2). */
final class ModelSheet {
  /** In their usual order, from column B. */
  private enum Part {
    NAME("information|name|influence|abbreviation|Einflussgröße|Kürzel"),
    INDICATOR("indicator|Indikator|Kennzeichen"),
    VALUE("value|Wert"),
    PERCENT("percent|percentage|%|Prozent|Prozentwert|Prozentsatz"),
    DESCRIPTION("description|Beschreibung"),
    CHANGED("changed|geändert|Änderung"),
    DISTRIBUTION("distribution|Verteilung"),
    /** Only ever under its heading. */
    OFF("switched off because|ausgeschaltet weil");

    private final String names;

    Part(String names) {
      this.names = names;
    }
  }

  private static final int USUAL_FIRST_ROW = 4;

  /** A relative uncertainty that alone fails every requirement; more likely a percentage. */
  private static final double LARGE = 0.3;

  private static final Pattern ROW_NAME = Pattern.compile("[A-Za-z]+_\\S+");

  /** The formulas that we write, whose results some tools drop when they save it. */
  private static final Pattern LIMIT_BY_ROOT =
      Pattern.compile("(?:([A-Z]+\\d+)/100|(\\d+(?:\\.\\d+)?))(?:/SQRT\\(([236])\\))?");

  private static final Map<Distribution, String> DISTRIBUTIONS =
      Map.of(
          Distribution.RECTANGULAR, "(rectang|rechteck|uniform|gleich).*",
          Distribution.TRIANGULAR, "(triang|dreieck).*",
          Distribution.NORMAL, "(normal|gau).*",
          Distribution.ARCSINE, "(arcsin|ushaped|ufoermig).*");

  private final Grid grid;
  private final Numbers numbers;
  private final List<Finding> findings;
  private final Map<Part, Integer> columns = new EnumMap<>(Part.class);
  private final int firstRow;

  ModelSheet(Grid grid, Numbers numbers, List<Finding> findings) {
    this.grid = grid;
    this.numbers = numbers;
    this.findings = findings;
    firstRow = findColumns();
  }

  /** Whether any row is named like a model's, however faulty the rest of it. */
  static boolean namesRows(Grid grid) {
    ModelSheet sheet = new ModelSheet(grid, new Numbers(), List.of());
    return grid.rows().stream()
        .anyMatch(row -> ROW_NAME.matcher(sheet.cell(row, Part.NAME).trimmed()).matches());
  }

  List<ModelRow> rows() {
    Map<String, ModelRow> rows = new LinkedHashMap<>();
    for (Row row : grid.rows()) {
      Cell name = cell(row, Part.NAME);
      boolean named = ROW_NAME.matcher(name.trimmed()).matches();
      boolean numbered =
          Stream.of(Part.INDICATOR, Part.VALUE, Part.PERCENT)
              .anyMatch(
                  part ->
                      Numbers.isNumber(cell(row, part)) && !Entries.isLinkedZero(cell(row, part)));
      String key = name.trimmed().toLowerCase(Locale.ROOT);
      if ((named || (numbered && row.index() >= firstRow)) && !key.startsWith("unit_")) {
        read(row)
            .ifPresent(
                read -> {
                  ModelRow earlier = rows.putIfAbsent(key, read);
                  if (earlier != null) {
                    findings.add(
                        ReadingFinding.MODEL_ROW_TWICE.at(
                            name.location(), read.name(), earlier.where().cell()));
                  }
                });
      }
    }
    return List.copyOf(rows.values());
  }

  /** By their headings, and else where the manual has them. Returns the first row below them. */
  private int findColumns() {
    int first = USUAL_FIRST_ROW;
    for (Row row : grid.rows()) {
      List<Heading> headings = row.cells().stream().map(Heading::of).toList();
      for (Part part : Part.values()) {
        Set<String> keys = Words.keys(part.names);
        headings.stream()
            .filter(heading -> heading.isOneOf(keys))
            .findFirst()
            .ifPresent(heading -> columns.put(part, heading.cell().column()));
      }
      if (columns.containsKey(Part.NAME) && columns.size() > 2) {
        first = row.index() + 1;
        break;
      }
      columns.clear();
    }
    int usual = columns.getOrDefault(Part.NAME, 1);
    boolean headed = !columns.isEmpty();
    for (Part part : Part.values()) {
      boolean otherwiseUsed =
          part == Part.OFF
              || columns.containsValue(usual)
              || (headed && part == Part.DISTRIBUTION && !grid.cell(first - 1, usual).isBlank());
      columns.putIfAbsent(part, otherwiseUsed ? Integer.MAX_VALUE : usual);
      usual++;
    }
    return first;
  }

  private Cell cell(Row row, Part part) {
    return grid.shown(row.index(), Objects.requireNonNull(columns.get(part)));
  }

  private Optional<ModelRow> read(Row row) {
    Cell name = cell(row, Part.NAME);
    String off = cell(row, Part.OFF).trimmed();
    if (off.isEmpty() && (name.isStruckThrough() || cell(row, Part.VALUE).isStruckThrough())) {
      findings.add(ReadingFinding.STRUCK_LEFT_OUT.about(name));
      return Optional.empty();
    }
    if (name.isHidden()) {
      findings.add(TableFinding.HIDDEN_CELLS_READ.at(name.location()));
    }
    try {
      if (name.isBlank()) {
        throw new RefusedException(TableFinding.CELL_EMPTY.at(name.location(), "Information"));
      }
      boolean relative = isRelative(cell(row, Part.INDICATOR));
      Distribution distribution = distribution(cell(row, Part.DISTRIBUTION), name.trimmed());
      Double percent = percent(cell(row, Part.PERCENT), relative);
      Cell value = cell(row, Part.VALUE);
      double uncertainty = value(value, relative ? percent : null, distribution);
      if (relative && uncertainty >= LARGE) {
        findings.add(
            ReadingFinding.MODEL_VALUE_LARGE.at(
                value.location(), name.trimmed(), uncertainty * 100));
      }
      return Optional.of(
          new ModelRow(
                  name.trimmed(),
                  relative,
                  uncertainty,
                  percent,
                  cell(row, Part.DESCRIPTION).trimmed(),
                  cell(row, Part.CHANGED).trimmed(),
                  distribution,
                  value.location())
              .switchedOff(off));
    } catch (RefusedException e) {
      findings.addAll(e.findings());
      return Optional.empty();
    }
  }

  private boolean isRelative(Cell cell) {
    double indicator = numbers.read(cell).number().orElse(0);
    if (indicator != 1 && indicator != 2) {
      throw new RefusedException(ReadingFinding.MODEL_INDICATOR_INVALID.about(cell));
    }
    return indicator == 2;
  }

  private static Distribution distribution(Cell cell, String name) {
    String key = Words.key(cell.text());
    if (key.isEmpty()) {
      return ModelRow.usualDistribution(name);
    }
    return DISTRIBUTIONS.entrySet().stream()
        .filter(entry -> key.matches(entry.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(
            () -> new RefusedException(ReadingFinding.MODEL_DISTRIBUTION_UNKNOWN.about(cell)));
  }

  /** It only documents the value, so a fault in it stops nothing. */
  private @Nullable Double percent(Cell cell, boolean relative) {
    Value percent = numbers.read(cell).in(WrittenUnit.PERCENT, WrittenUnit.NONE);
    if (relative) {
      percent.finding().ifPresent(finding -> findings.add(finding.withSeverity(Severity.WARNING)));
    }
    return percent.number().isPresent() ? percent.number().getAsDouble() : null;
  }

  private double value(Cell cell, @Nullable Double percent, Distribution distribution) {
    Value read = numbers.read(cell);
    OptionalDouble value = recomputed(cell);
    if (cell.isBlank() && percent != null) {
      value = OptionalDouble.of(percent / 100 / distribution.divisor());
      findings.add(
          ReadingFinding.MODEL_VALUE_DERIVED.at(cell.location(), value.getAsDouble(), percent));
    } else if (read.number().isPresent() && read.unit().equals(WrittenUnit.PERCENT)) {
      value = OptionalDouble.of(read.number().getAsDouble() / 100);
    } else if (value.isEmpty()) {
      Value plain = read.in(WrittenUnit.NONE, WrittenUnit.NONE);
      RefusedException.throwOnError(plain.finding().stream().toList());
      value = plain.number();
      plain.finding().filter(finding -> plain.number().isPresent()).ifPresent(findings::add);
    }
    // The usual formula gives 0 when its percentage has been cleared.
    if (value.isEmpty()
        || value.getAsDouble() < 0
        || (Entries.isLinkedZero(cell) && percent == null)) {
      throw new RefusedException(ReadingFinding.MODEL_VALUE_INVALID.about(cell));
    }
    return value.getAsDouble();
  }

  private OptionalDouble recomputed(Cell cell) {
    Matcher formula = LIMIT_BY_ROOT.matcher(cell.formula());
    if (cell.kind() != Cell.Kind.FORMULA_WITHOUT_VALUE || !formula.matches()) {
      return OptionalDouble.empty();
    }
    double root = formula.group(3) == null ? 1 : Math.sqrt(Integer.parseInt(formula.group(3)));
    if (formula.group(1) == null) {
      return OptionalDouble.of(Double.parseDouble(formula.group(2)) / root);
    }
    return Range.parse(formula.group(1)).stream()
        .flatMapToDouble(at -> grid.cell(at.firstRow(), at.firstColumn()).number().stream())
        .map(percent -> percent / 100 / root)
        .findFirst();
  }
}
