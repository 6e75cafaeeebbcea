package org.plusminus.ui.study;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plusminus.report.Job;
import org.plusminus.report.study.Study;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Document;
import org.plusminus.ui.page.DocumentPage;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.page.PageKind;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Words;

/** A study: its data and settings at the left, and at the right the result, which follows them. */
public final class StudyPage extends DocumentPage {
  private final StudySession session;

  private StudyPage(Study study, Host host) {
    super(Job.of(study));
    session = StudySession.of(study, host, then -> host.leave(this, then));
  }

  public static PageKind kind(Study study) {
    return new PageKind(study.id(), study.title(), icon(study), host -> new StudyPage(study, host));
  }

  private static Ikon icon(Study study) {
    return switch (study.id()) {
      case "weighing" -> Feather.DISC;
      case "key-comparison" -> Feather.KEY;
      default -> Feather.TRENDING_UP;
    };
  }

  @Override
  public Node createView() {
    Topics topics = new Topics(session);
    Node results = Layouts.column(HeadlineCard.create(session), topics.view());
    Region right = Layouts.either(session.inputs().hasData(), results, emptyState());
    right.setMinWidth(0);
    return Controls.styled(
        new HBox(new SideColumn(session, topics).view(), right), "tab-body", "study");
  }

  private Node emptyState() {
    MenuButton examples = new MenuButton("", new FontIcon(Feather.BOOK_OPEN));
    examples.textProperty().bind(Words.live(Text.of("study.page.examples")));
    examples().forEach(each -> examples.getItems().add(Controls.item(each.label(), each.run())));
    Controls.described(
        examples, Text.of("study.page.examples"), Text.of("study.page.examples.help"));
    Study study = session.study();
    return Controls.styled(
        Layouts.emptyState(
            icon(study),
            study.title(),
            Text.of("study.page.start", study.purpose()),
            Controls.styled(SideColumn.importer("start-import", session), Styles.ACCENT),
            Controls.named("examples", examples),
            Controls.button(
                "template",
                Text.of("study.page.template"),
                Text.of("study.page.template.help"),
                Feather.FILE_PLUS,
                session.files()::saveTemplate)),
        "panel");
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
    session.files().importMain(file);
  }

  @Override
  public List<Topic> help() {
    Study study = session.study();
    return List.of(
        new Topic(study.title(), Text.of("study.page.help.body", study.purpose())),
        new Topic(Text.of("study.page.help.method"), study.method()),
        new Topic(Text.of("study.page.leave-out.title"), Text.of("study.page.help.leaving")));
  }
}
