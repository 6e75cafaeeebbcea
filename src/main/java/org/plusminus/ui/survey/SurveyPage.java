package org.plusminus.ui.survey;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.AirProject;
import org.plusminus.report.Job;
import org.plusminus.report.survey.SurveyExample;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Document;
import org.plusminus.ui.page.DocumentPage;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Layouts;

/**
 * A survey: methods, tables and settings at the left, and at the right the results that follow
 * them.
 */
@Internal
public final class SurveyPage extends DocumentPage {
  public static final Ikon ICON = Feather.USERS;

  private final SurveySession session;

  public SurveyPage(Host host) {
    super(Job.SURVEY);
    session = SurveySession.of(host, then -> host.leave(this, then));
  }

  /** Adds the method of a project of workplace air, in the place of any for the same analyte. */
  public void takeMethod(AirProject project) {
    session.methods().add(project);
  }

  @Override
  public Node createView() {
    ObjectProperty<Text> unsaved = new SimpleObjectProperty<>(Text.EMPTY);
    Node results =
        Layouts.column(SurveyHeadline.create(session, unsaved), new SurveyTabs(session).view());
    Region right = Layouts.either(session.inputs().hasSamples(), results, emptyState());
    right.setMinWidth(0);
    Node view = new HBox(new SurveyColumn(session).view(), right);
    // The model or a method's file may have changed while another page was shown.
    view.sceneProperty()
        .addListener(
            (property, before, scene) -> {
              if (scene != null) {
                unsaved.set(session.host().unsavedForAllPages());
                session.methods().refresh(() -> {});
              }
            });
    return Controls.styled(view, "tab-body", "study");
  }

  @Override
  public ObservableValue<Boolean> canSaveReport() {
    return session.calculation().savable();
  }

  private Node emptyState() {
    SurveyFiles files = session.files();
    VBox empty =
        Layouts.emptyState(
            ICON,
            Text.of("survey.title"),
            Text.of("survey.start"),
            Controls.styled(session.importButton("start-import"), Styles.ACCENT),
            Controls.button(
                "start-paste",
                Text.of("survey.paste"),
                Text.of("survey.paste.help"),
                Feather.CLIPBOARD,
                files::paste),
            Controls.button(
                "start-typing",
                Text.of("survey.type"),
                Text.of("survey.type.help"),
                Feather.EDIT_3,
                session::startTyping));
    Node others =
        Layouts.row(
            Controls.button(
                "example",
                Text.of("survey.open-example"),
                SurveyExample.TITLE,
                Feather.BOOK_OPEN,
                examples().get(0).run()),
            Controls.button(
                "template",
                Text.of("study.page.template"),
                Text.of("study.page.template.help"),
                Feather.FILE_PLUS,
                files::saveTemplate));
    empty.getChildren().add(Controls.styled(others, "centred"));
    return Controls.styled(empty, "panel");
  }

  @Override
  protected Document<?> document() {
    return session.files();
  }

  @Override
  public FileKind dataFiles() {
    return FileKind.TABLE;
  }

  @Override
  public void openData(Path file) {
    session.files().importSamples(file);
  }

  @Override
  public List<Topic> help() {
    return List.of(
        new Topic(Text.of("survey.title"), Text.of("survey.help.start")),
        new Topic(Text.of("survey.help.tables"), Text.of("survey.help.tables.body")),
        new Topic(Text.of("survey.averages"), Text.of("survey.help.averages")));
  }
}
