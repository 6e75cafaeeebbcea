package org.plusminus.ui.air;

import static org.plusminus.ui.WindowDriver.get;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.plusminus.text.Language;
import org.plusminus.ui.WindowDriver;
import org.plusminus.ui.grid.GridModel.Shown;

/** Steps in the tables of data, and the benzene example's blocks to paste there. */
abstract class TablesTestBase extends AirTestBase {
  static final String CALIBRATION =
      """
      Target value\tMV1\tMV2\tMV3\tMV4\tMV5\tMV6
      16.04\t3996.5\t4059.4\t4052\t4027.2\t4046.8\t4137.9
      32.08\t8130.2\t8235.6\t8307.9\t8263.2\t8291.1\t8288.8
      64.16\t16481\t16493\t16535\t16609\t16552\t16618
      """;
  static final String RECOVERY =
      """
      normal\t\t1,604\t1,594376\t1,59598\t1,591168\t1,594376\t1,591168\t1,600792
      normal\t\t3,208\t3,169504\t3,166296\t3,163088\t3,179128\t3,17592\t3,179128
      normal\t\t6,416\t6,38392\t6,396752\t6,403168\t6,416\t6,396752\t6,409584
      """;

  void clickCell(String table, int row, int column) {
    TableView<?> view = window.find("data-" + table, TableView.class);
    window.click(
        get(
            () ->
                WindowDriver.visible(view)
                    .filter(
                        node ->
                            node instanceof TableCell<?, ?> cell
                                && cell.getIndex() == row
                                && cell.getTableColumn() == view.getColumns().get(column))
                    .findFirst()
                    .orElseThrow()));
  }

  void paste(String block) {
    window.act(
        () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, block)));
    window.click("paste");
  }

  /** A table without its spare row, with a bar between the cells of each row. */
  List<String> rowsOf(String table) {
    TableView<?> view = window.find("data-" + table, TableView.class);
    return get(
        () ->
            IntStream.range(0, view.getItems().size() - 1)
                .mapToObj(row -> cells(view, row))
                .toList());
  }

  private static String cells(TableView<?> view, int row) {
    return view.getColumns().stream()
        .map(column -> ((Shown) column.getCellData(row)).text().in(Language.EN))
        .collect(Collectors.joining("|"))
        .replaceAll("\\|+$", "");
  }
}
