package org.plusminus.ui.preview;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.finding.ColumnAccount;
import org.plusminus.finding.Severity;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;

/** What stands beside a result about its table's columns, and the way back to the preview. */
@Internal
public final class ColumnsNotice {
  private ColumnsNotice() {}

  /** Empty if the headings alone settled everything. */
  public static Optional<Text> words(ColumnAccount account, Optional<Origin> origin) {
    boolean remembered = origin.filter(Origin::remembered).isPresent();
    return account.remarks().map(said -> remembered ? Text.of("preview.remembered", said) : said);
  }

  public static Node banner(ObservableValue<Text> words) {
    return Controls.named(
        "columns-notice", Controls.styled(Layouts.notice(Severity.INFO, words), "slim"));
  }

  public static Button iconButton(String id, Runnable review) {
    return Controls.iconButton(
        id, Answer.COLUMNS.label(), Text.of("preview.open.help"), Feather.COLUMNS, review);
  }

  public static Button button(String id, Runnable review) {
    return Controls.button(
        id, Answer.COLUMNS.label(), Text.of("preview.open.help"), Feather.COLUMNS, review);
  }
}
