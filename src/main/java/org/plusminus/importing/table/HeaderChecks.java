package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plusminus.finding.ColumnUse;
import org.plusminus.finding.Finding;
import org.plusminus.importing.table.Column.Trait;
import org.plusminus.text.Text;

/** What is wrong with a table's headings, or with what the user says of them. */
record HeaderChecks(Header header) {
  private static final int MOST_NAMED = 40;
  private static final Pattern SCALE =
      Pattern.compile(
          "[x×*·] ?\\d.*|\\d+ ?[x×]|1 ?: ?\\d+|10+(\\^?-?\\d|[²³⁻].*)?|1[eE]-?\\d|[pnuµμm]M|pp[tq]");

  /** What is wrong with the headings. The last error shows what was found. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(header.said().findings());
    boolean understood = findings.isEmpty();
    findings.addAll(header.repeats());
    header.said().units().keySet().stream()
        .filter(column -> !header.columns().containsKey(column))
        .forEach(
            each ->
                findings.add(LayoutFinding.ROLE_WITHOUT_COLUMN.at(header.location(), each.id())));
    Optional<Finding> unassigned = unassignedInstruments();
    unassigned.ifPresent(findings::add);
    for (Column column : header.request().columns()) {
      Heading heading = header.columns().get(column);
      if (heading != null) {
        findings.addAll(unitFindings(column, heading));
        overruledUnit(column, heading).ifPresent(findings::add);
      } else if (isNeeded(column) && understood && unassigned.isEmpty()) {
        findings.add(TableFinding.COLUMN_MISSING.at(header.location(), column.id()));
      }
    }
    IntStream.range(0, findings.size())
        .filter(i -> findings.get(i).isError())
        .max()
        .ifPresent(last -> findings.set(last, offering(findings.get(last))));
    return findings.stream().distinct().toList();
  }

  /** Whether it is about a remark such as (x10) or (µM), which is hardly a mere remark. */
  static boolean mayScale(Finding finding) {
    return finding.code().equals(TableFinding.UNIT_NOT_UNDERSTOOD.code())
        && SCALE.matcher(finding.subject().toString()).matches();
  }

  /** An error that goes on to show the table's columns, and how to assign them. */
  Finding offering(Finding error) {
    List<Text> columns =
        IntStream.range(0, header.rows().width())
            .mapToObj(header::use)
            .map(ColumnUse::name)
            .toList();
    return error.withCure(
        Text.of("layout.offer", Words.few(columns, MOST_NAMED), header.request().roles()));
  }

  private boolean isNeeded(Column column) {
    boolean instruments = !header.said().instruments().isEmpty();
    return column.has(Trait.LONG)
        ? instruments
        : column.isRequired()
            && !column.isMetBy(header.columns().keySet())
            && !header.said().instruments().containsKey(column);
  }

  private Optional<Finding> unassignedInstruments() {
    return header
        .longColumn(Column.Type.TEXT)
        .filter(key -> !header.isComplete() && header.longColumn(Column.Type.NUMBER).isPresent())
        .map(header::indexOf)
        .map(
            index ->
                LayoutFinding.INSTRUMENTS_UNASSIGNED.at(
                    header.rows().names().cell(index).location(),
                    Words.few(
                        header.firstRows().stream()
                            .map(row -> row.cell(index))
                            .filter(cell -> !cell.isBlank())
                            .map(Words::quote)
                            .distinct()
                            .toList(),
                        MOST_NAMED),
                    header.request().columns().stream()
                        .filter(
                            column -> column.isRequired() && !header.columns().containsKey(column))
                        .map(Column::id)
                        .toList()));
  }

  private static List<Finding> unitFindings(Column column, Heading heading) {
    WrittenUnit unit = Header.unitOf(column, heading);
    return unit.symbol().equals(heading.unit().symbol())
        ? heading.clashWith(column.unit()).stream()
            .map(
                each ->
                    mayScale(each)
                        ? each.withCure(Text.of("layout.offer.unit", column.id()))
                        : each)
            .toList()
        : List.of(
            LayoutFinding.UNIT_IN_SOLUTION.at(
                heading.cell().location(), heading.unit().symbol(), unit.symbol()));
  }

  /** A saved layout may state a unit that today's file no longer has. */
  private Optional<Finding> overruledUnit(Column column, Heading heading) {
    WrittenUnit written = header.rows().heading(heading.cell().column()).unit();
    return header.said().units().containsKey(column)
            && !written.isNone()
            && !written.asInSolution().equalsInSize(heading.unit().asInSolution())
        ? Optional.of(
            LayoutFinding.UNIT_OVERRULED.at(
                heading.cell().location(), written.symbol(), heading.remark()))
        : Optional.empty();
  }
}
