package org.plusminus.ui.air;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import org.plusminus.report.Job;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;
import org.plusminus.ui.air.calculate.CalculateTab;
import org.plusminus.ui.air.data.DataTab;
import org.plusminus.ui.air.fundamentals.FundamentalsTab;
import org.plusminus.ui.air.model.ModelTab;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.AirTab;
import org.plusminus.ui.page.Document;
import org.plusminus.ui.page.DocumentPage;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Layouts;

/** Workplace air, in the five tabs of the MUST manual. */
public final class AirPage extends DocumentPage {
  private final AirSession session;

  public AirPage(Host host) {
    super(Job.AIR);
    session = new AirSession(host, then -> host.leave(this, then));
  }

  @Override
  public Node createView() {
    TabPane tabs = Layouts.tabs(session.tab(), List.of(AirTab.values()), this::content);
    return Layouts.pageTabs(tabs, session.calculation()::calculate);
  }

  private Node content(AirTab tab) {
    return switch (tab) {
      case FUNDAMENTALS -> FundamentalsTab.create(session);
      case CALCULATE -> CalculateTab.create(session);
      case RECOVERY -> DataTab.recovery(session);
      case CALIBRATION -> DataTab.calibration(session);
      case MODEL -> ModelTab.create(session);
    };
  }

  @Override
  protected Document<?> document() {
    return session.files();
  }

  @Override
  public FileKind dataFiles() {
    return FileKind.WORKBOOK;
  }

  @Override
  public void openData(Path file) {
    session.files().importDatasheet(file, Settings.NONE);
  }

  @Override
  public Optional<Runnable> saveData() {
    return Optional.of(session.files()::saveDatasheet);
  }

  @Internal
  @Override
  public Optional<Text> unsavedForAllPages() {
    return Optional.of(Text.of("models.unsaved-elsewhere"))
        .filter(any -> session.models().edits().areNew());
  }

  @Override
  public List<Topic> help() {
    return List.of(
        new Topic(Text.of("workplace.help.first"), Text.of("workplace.help.first.body")),
        new Topic(Text.of("workplace.help.data"), Text.of("workplace.help.data.body")),
        new Topic(Text.of("workplace.help.limits"), Text.of("workplace.help.limits.body")),
        new Topic(Text.of("workplace.help.sample"), Text.of("workplace.help.sample.body")),
        new Topic(Text.of("workplace.help.dust"), Text.of("workplace.help.dust.body")),
        new Topic(Text.of("workplace.help.result"), Text.of("workplace.help.result.body")),
        new Topic(AirTab.MODEL.label(), Text.of("workplace.help.model.body")),
        new Topic(Text.of("evidence.title"), Text.of("evidence.help")),
        new Topic(Text.of("workplace.help.more"), Text.of("workplace.help.more.body")));
  }
}
