package org.plusminus.ui.shell;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.plusminus.setting.UserFolders;
import org.plusminus.text.Text;
import org.plusminus.text.Version;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.WordsCell;

/** The built-in guidance, which needs no network. */
final class Help {
  private Help() {}

  static Node topics(Page page) {
    List<Page.Topic> topics = new ArrayList<>(page.help());
    topics.add(new Page.Topic(Text.of("window.help.reports"), Text.of("window.help.reports.body")));
    topics.add(new Page.Topic(Text.of("window.help.keys"), Text.of("window.help.keys.body")));
    ListView<Page.Topic> list = new ListView<>(FXCollections.observableArrayList(topics));
    list.setCellFactory(same -> new WordsCell<>(Page.Topic::title, Text.EMPTY));
    list.getSelectionModel().selectFirst();
    Controls.described(list, Text.of("window.help"), Text.of("window.help.choose"));
    ObservableValue<Page.Topic> chosen = list.getSelectionModel().selectedItemProperty();
    VBox article =
        Layouts.column(
            Controls.paragraph(chosen.map(Page.Topic::title), "headline"),
            Controls.paragraph(chosen.map(Page.Topic::body), "prose"));
    return Controls.styled(new HBox(list, Layouts.growing(Layouts.scrolling(article))), "help");
  }

  static Node about() {
    VBox words =
        Layouts.column(
            Controls.label(Text.of("window.about.version", Version.number()), "headline"),
            Controls.paragraph(Text.of("window.about.body"), "prose"),
            Controls.paragraph(
                Text.of("window.about.system", Runtime.version(), UserFolders.logs()), "note"));
    return Controls.styled(new HBox(Logo.node(64), Layouts.growing(words)), "about");
  }
}
