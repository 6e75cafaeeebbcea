package org.plusminus.ui.part;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Blocks of cells, as spreadsheets exchange them. */
public final class Clipboards {
  private Clipboards() {}

  public static void put(List<List<String>> rows) {
    StringBuilder block = new StringBuilder();
    for (List<String> row : rows) {
      block.append(
          row.stream()
              .map(cell -> cell.replaceAll("[\\t\\r\\n]", " "))
              .collect(Collectors.joining("\t", "", "\n")));
    }
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, block.toString()));
  }

  public static String text() {
    return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
  }
}
