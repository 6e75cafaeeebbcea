package org.plusminus.ui.part;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.Excerpt;
import org.plusminus.importing.table.Range;
import org.plusminus.present.Table;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** Shows a finding with the cells of the user's file around its place. */
public final class FindingDetails {
  private static final int ROWS = 7;
  private static final int COLUMNS = 9;
  private static final int LONGEST_TEXT = 30;

  private FindingDetails() {}

  /**
   * @param files opens each file that the page has read, by its name
   */
  public static void show(
      Finding finding, Map<String, Supplier<Book>> files, Dialogs dialogs, Work work) {
    Location where = finding.where();
    Supplier<Book> file = files.get(where.file());
    Consumer<Optional<Excerpt>> show =
        excerpt -> dialogs.show(Text.of("window.finding"), view(finding, excerpt));
    if (file == null || where.cell().isEmpty()) {
      show.accept(Optional.empty());
      return;
    }
    work.run(
        Text.of("window.opening", where.file()),
        progress -> {
          try (Book book = file.get()) {
            return Excerpt.around(book, where, ROWS, COLUMNS);
          }
        },
        show,
        unreadable -> show.accept(Optional.empty()));
  }

  /** Says why a file was refused. Choosing a finding shows its cell. */
  public static void refuse(Path file, List<Finding> findings, Dialogs dialogs, Work work) {
    dialogs.show(Text.of("window.not-opened"), list(file, findings, dialogs, work));
  }

  /** The findings of one file. Choosing one shows its cell. */
  @Internal
  public static Node list(Path file, List<Finding> findings, Dialogs dialogs, Work work) {
    Map<String, Supplier<Book>> files = Map.of(Saver.nameOf(file), () -> Book.open(file));
    return new FindingsList(
        new SimpleObjectProperty<>(findings), f -> show(f, files, dialogs, work));
  }

  private static Node view(Finding finding, Optional<Excerpt> excerpt) {
    VBox view = Controls.styled(Layouts.column(FindingsList.describe(finding)), "details");
    excerpt.ifPresent(
        cells -> view.getChildren().add(TablePane.of("excerpt", table(cells, finding)).fitted()));
    return view;
  }

  private static String brief(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }

  private static Table table(Excerpt excerpt, Finding finding) {
    Range shown = excerpt.shown();
    Range marked = excerpt.marked();
    Table.Builder table =
        Table.titled(Text.literal(finding.where()))
            .note(Text.of("window.finding.cells", finding.where().cell()))
            .words(Text.EMPTY);
    for (int column = shown.firstColumn(); column <= shown.lastColumn(); column++) {
      table.words(Text.literal(Location.columnName(column)));
    }
    for (int row = shown.firstRow(); row <= shown.lastRow(); row++) {
      List<Object> values = new ArrayList<>(List.of(Table.marked(row + 1, Table.Mark.MUTED)));
      for (int column = shown.firstColumn(); column <= shown.lastColumn(); column++) {
        org.plusminus.importing.table.Cell cell =
            excerpt.rows().get(row - shown.firstRow()).get(column - shown.firstColumn());
        boolean concerned =
            row >= marked.firstRow()
                && row <= marked.lastRow()
                && column >= marked.firstColumn()
                && column <= marked.lastColumn();
        values.add(
            Table.marked(
                concerned ? cell.text() : brief(cell.text()),
                concerned ? Table.Mark.BAD : Table.Mark.NONE));
      }
      table.row(values.toArray());
    }
    return table.build();
  }
}
