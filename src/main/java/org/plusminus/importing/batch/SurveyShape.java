package org.plusminus.importing.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plusminus.air.survey.Method;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Cell;
import org.plusminus.importing.table.Content;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.ImportLayout.Entry;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.LayoutFinding;
import org.plusminus.importing.table.Range;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.importing.table.TableRow;
import org.plusminus.importing.table.Words;
import org.plusminus.text.Text;

/** The first look at a survey's samples: which rows and columns are of which analyte. */
final class SurveyShape {
  /**
   * The part of the table that holds one analyte.
   *
   * @param name as its method has it, or else as the table does
   * @param layout chooses its rows
   */
  record Part(String name, Optional<Method> method, ImportLayout layout) {}

  private static final Set<String> OF_LONG_TABLES =
      Set.of(
          "analyte",
          "value",
          "value2",
          "back",
          "signal",
          "signal2",
          "before",
          "after",
          "qualifier");

  private final List<Method> methods;
  private final SurveyColumns columns;
  private final TableRequest request;
  private final InputTable table;

  /**
   * Methods differ in their units and columns, so each is tried until one finds the table.
   *
   * @throws RefusedException with the first method's findings, if none does
   */
  static SurveyShape of(
      Book book, ImportLayout layout, List<Method> methods, SurveyColumns columns) {
    List<RefusedException> refusals = new ArrayList<>();
    for (Method lead : methods) {
      TableRequest request = columns.ofAll(lead);
      try {
        return new SurveyShape(methods, columns, request, find(book, request, layout));
      } catch (RefusedException refusal) {
        refusals.add(refusal);
      }
    }
    Text wide = Text.of("survey.cure.wide", methods.get(0).analyte());
    throw new RefusedException(
        refusals.get(0).findings().stream()
            .map(each -> TableFinding.COLUMN_MISSING.is(each) ? each.withCure(wide) : each)
            .toList());
  }

  private SurveyShape(
      List<Method> methods, SurveyColumns columns, TableRequest request, InputTable table) {
    this.methods = methods;
    this.columns = columns;
    this.request = request;
    this.table = table;
  }

  SurveyColumns columns() {
    return columns;
  }

  TableRequest request() {
    return request;
  }

  /** With the rows of all analytes. */
  InputTable table() {
    return table;
  }

  boolean isWide() {
    return methods.stream().map(columns::valuesOf).anyMatch(table::has);
  }

  /**
   * @throws RefusedException if the table does not say which analyte its values are of
   */
  List<Part> parts() {
    if (!table.has(SampleTable.NAME)) {
      throw refusal(TableFinding.COLUMN_MISSING.at(table.location(), SampleTable.NAME.id()));
    }
    if (isWide()) {
      return byColumn();
    }
    if (table.has(SurveyColumns.ANALYTE)) {
      return byEntry();
    }
    if (table.blockTitles().stream()
        .map(SurveyShape::named)
        .anyMatch(name -> methodOf(name).isPresent())) {
      return byBlock();
    }
    if (methods.size() > 1) {
      throw refusal(
          SurveyFinding.ANALYTES_UNCLEAR.at(
              table.location(), methods.stream().map(Method::analyte).toList()));
    }
    return List.of(new Part(methods.get(0).analyte(), Optional.of(methods.get(0)), table.layout()));
  }

  /** A warning for each unread column of a wide table that looks like one more analyte. */
  List<Finding> furtherAnalytes() {
    List<Finding> findings = new ArrayList<>();
    boolean spareMethod = !methods.stream().map(columns::valuesOf).allMatch(table::has);
    for (ColumnUse unread :
        isWide() ? table.account().those(ColumnUse.How.UNREAD) : List.<ColumnUse>of()) {
      int index = Range.parse(unread.letter() + 1).orElseThrow().firstColumn();
      Cell heading = table.headings().cell(index);
      try (Stream<TableRow> rows = table.rows()) {
        if (!Words.mentions(unread.heading(), SampleSuspicions.HARMLESS)
            && !Words.mentions(unread.heading(), SamplingSuspicions.FLOW)
            && rows.map(row -> row.cells().cell(index))
                .anyMatch(
                    cell ->
                        isReading(cell) || (spareMethod && Content.of(cell) == Content.NUMBER))) {
          findings.add(
              SurveyFinding.COLUMN_MAY_BE_ANALYTE.at(
                  heading.location(), unread.heading(), unread.letter()));
        }
      }
    }
    return findings;
  }

  /** A whole number is more likely a name or a count, unless a method has found no column. */
  private static boolean isReading(Cell cell) {
    return Content.of(cell) == Content.BOUND || cell.text().matches("-?\\d*[.,]\\d+([eE].*)?");
  }

  /** A column that is empty throughout is left over from a template. */
  private List<Part> byColumn() {
    for (ColumnUse use : table.account().columns()) {
      if (OF_LONG_TABLES.contains(use.role())) {
        throw refusal(SurveyFinding.SHAPES_MIXED.at(table.location(), use.name(), use.role()));
      }
    }
    Set<Method> filled = Collections.newSetFromMap(new IdentityHashMap<>());
    table.forEach(
        row ->
            methods.stream()
                .filter(method -> !row.text(columns.valuesOf(method)).isEmpty())
                .forEach(filled::add));
    return methods.stream()
        .filter(filled::contains)
        .map(method -> new Part(method.analyte(), Optional.of(method), table.layout()))
        .toList();
  }

  private List<Part> byEntry() {
    Set<String> written = new LinkedHashSet<>();
    table.forEach(row -> written.add(row.text(SurveyColumns.ANALYTE)));
    ColumnUse use =
        table.account().columns().stream()
            .filter(each -> each.role().equals(SurveyColumns.ANALYTE.id()))
            .findFirst()
            .orElseThrow();
    String column = use.letter() + ":" + use.heading().replace('=', ' ').strip();
    ImportLayout others =
        table
            .layout()
            .without(entry -> entry.kind() == Kind.WHERE && entry.column().equals(column));
    Map<String, Part> parts = new LinkedHashMap<>();
    for (String entry : written) {
      Optional<Method> method = methodOf(entry);
      String name = method.map(Method::analyte).orElse(entry);
      // The filter takes no notice of case, so such spellings are one part.
      String key = name.toLowerCase(Locale.ROOT);
      ImportLayout earlier = parts.containsKey(key) ? parts.get(key).layout() : others;
      String value = entry.replace('\n', ' ').replace('\r', ' ');
      parts.put(key, new Part(name, method, earlier.with(Entry.of(Kind.WHERE, column, value))));
    }
    return List.copyOf(parts.values());
  }

  private List<Part> byBlock() {
    List<String> titles =
        table
            .layout()
            .find(Kind.BLOCK)
            .filter(title -> !title.equals(ImportLayout.ALL_BLOCKS))
            .map(List::of)
            .orElse(table.blockTitles());
    List<Part> parts = new ArrayList<>();
    for (String title : titles) {
      Optional<Method> method = methodOf(named(title));
      parts.add(
          new Part(
              method.map(Method::analyte).orElse(named(title)),
              method,
              table.layout().with(Entry.of(Kind.BLOCK, title))));
    }
    return parts;
  }

  /** "Compound 1: Benzene" is the block of benzene. */
  private static String named(String title) {
    return title.substring(title.lastIndexOf(':') + 1).strip();
  }

  private Optional<Method> methodOf(String name) {
    return methodOf(own -> !name.isEmpty() && Words.key(own).equals(Words.key(name)))
        .or(() -> methodOf(own -> Analyte.isSameElement(own, name)));
  }

  private Optional<Method> methodOf(Predicate<String> fits) {
    return methods.stream().filter(method -> method.names().stream().anyMatch(fits)).findFirst();
  }

  private RefusedException refusal(Finding error) {
    return new RefusedException(table.offering(error));
  }

  /** A batch must choose among the blocks of several compounds, but a survey takes them all. */
  private static InputTable find(Book book, TableRequest request, ImportLayout layout) {
    try {
      return InputTable.find(book, request, layout);
    } catch (RefusedException refusal) {
      if (!LayoutFinding.BLOCKS_AMBIGUOUS.isAmong(refusal.findings())) {
        throw refusal;
      }
      return InputTable.find(
          book, request, layout.with(Entry.of(Kind.BLOCK, ImportLayout.ALL_BLOCKS)));
    }
  }
}
