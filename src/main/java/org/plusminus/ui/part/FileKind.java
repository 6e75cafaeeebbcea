package org.plusminus.ui.part;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** What a file chooser offers. */
public enum FileKind implements Choice {
  WORKBOOK("xlsx xlsm xls"),
  TABLE("xlsx xlsm xls csv tsv txt"),
  XLSX("xlsx"),
  XLSX_OR_CSV("xlsx csv"),
  @Internal
  LAYOUT("layout");

  private final String endings;

  FileKind(String endings) {
    this.endings = endings;
  }

  @Override
  public Text label() {
    return labelUnder("window.files");
  }

  /** Without their dots; the first is the usual one. */
  public List<String> endings() {
    return List.of(endings.split(" "));
  }

  /** The file, with the usual ending added unless it has one of this kind. */
  Path completed(Path file) {
    String name = String.valueOf(file.getFileName());
    boolean complete =
        endings().stream().anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending));
    return complete ? file : file.resolveSibling(name + "." + endings().get(0));
  }
}
