package org.plusminus.importing.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.ImportLayout.Kind;
import org.plusminus.text.Text;

/** Finds the sheet that has a table. */
final class TableSearch {
  private final Book book;
  private final TableRequest request;
  private final List<Sheet> others;
  private final List<Header> headers = new ArrayList<>();

  /**
   * @throws RefusedException if the layout names a sheet or a row that the book does not have
   */
  TableSearch(Book book, TableRequest request, ImportLayout layout) {
    this.book = book;
    this.request = request;
    Set<String> names = Words.keys(request.sheetNames());
    List<Predicate<Sheet>> preferences =
        List.of(
            sheet -> names.contains(Words.key(sheet.name())),
            sheet -> !sheet.isHidden(),
            sheet -> true);
    List<Sheet> unread =
        new ArrayList<>(layout.find(Kind.SHEET).map(this::named).orElse(book.sheets()));
    List<RefusedException> refusals = new ArrayList<>();
    for (Predicate<Sheet> preference : preferences) {
      if (headers.stream().noneMatch(Header::isComplete)) {
        for (Sheet sheet : unread.stream().filter(preference).toList()) {
          try {
            HeadingSearch.in(sheet, request, layout).ifPresent(headers::add);
          } catch (RefusedException refusal) {
            if (!refusal.findings().get(0).code().equals(LayoutFinding.HEADING_ROW_EMPTY.code())) {
              throw refusal;
            }
            refusals.add(refusal);
          }
        }
        unread.removeIf(preference);
      }
    }
    others = unread.stream().filter(sheet -> !sheet.isHidden()).toList();
    if (headers.isEmpty() && !refusals.isEmpty()) {
      throw refusals.get(0);
    }
  }

  /** Whether any sheet has all of the required columns. */
  boolean isPresent() {
    return headers.stream().anyMatch(Header::isComplete);
  }

  /** The first that is complete, or else the one with the most known names. */
  Optional<Header> likeliest() {
    return headers.stream()
        .filter(Header::isComplete)
        .findFirst()
        .or(() -> headers.stream().max(Comparator.comparingInt(Header::named)));
  }

  /**
   * @throws RefusedException if no sheet has such a table, or more than one
   */
  Header theOnly() {
    List<Sheet> sheets = headers.stream().filter(Header::isComplete).map(Header::sheet).toList();
    if (sheets.size() > 1) {
      throw new RefusedException(
          TableFinding.SHEETS_AMBIGUOUS
              .at(
                  sheets.get(1).location(),
                  sheets.stream().map(Sheet::name).toList(),
                  request.sheetNames().split("\\|", -1)[0])
              .withCure(Text.of("layout.offer.sheet")));
    }
    List<String> ids =
        request.columns().stream().filter(Column::isRequired).map(Column::id).toList();
    Finding none = TableFinding.TABLE_NOT_FOUND.at(book.location(), ids);
    Header best =
        likeliest()
            .orElseThrow(() -> new RefusedException(none.withCure(Text.of("layout.offer.rows"))));
    if (best.named() == 0 && best.said().findings().isEmpty()) {
      throw new RefusedException(new HeaderChecks(best).offering(none));
    }
    return best;
  }

  /** A warning for each further sheet with such a table, where one was chosen by its name. */
  List<Finding> passedOver() {
    return others.stream()
        .filter(this::hasTable)
        .map(sheet -> LayoutFinding.SHEET_NOT_READ.at(sheet.location(), sheet.name()))
        .toList();
  }

  private boolean hasTable(Sheet sheet) {
    try {
      return HeadingSearch.in(sheet, request, ImportLayout.NONE)
          .filter(
              header -> header.isComplete() && header.named() > 1 && !header.firstRows().isEmpty())
          .isPresent();
    } catch (RefusedException unreadable) {
      return false;
    }
  }

  private List<Sheet> named(String name) {
    List<String> known = book.sheets().stream().map(Sheet::name).toList();
    // A text file has one sheet, so a layout of the same export as a workbook suits it too.
    return book.csvFormat().isPresent()
        ? book.sheets()
        : List.of(
            book.sheet(name)
                .orElseThrow(
                    () ->
                        new RefusedException(
                            LayoutFinding.SHEET_UNKNOWN.at(book.location(), name, known))));
  }
}
