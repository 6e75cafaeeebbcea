package org.plusminus.ui.air;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import org.plusminus.finding.Progress;
import org.plusminus.report.air.AirReport;
import org.plusminus.report.parts.Verification;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;
import org.plusminus.ui.air.calculate.CalculateTab;
import org.plusminus.ui.air.data.DataTab;
import org.plusminus.ui.air.fundamentals.FundamentalsTab;
import org.plusminus.ui.air.model.ModelTab;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.AirTab;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Layouts;

/** Workplace air, in the five tabs of the MUST manual. */
public final class AirPage implements Page {
  private final AirSession session;

  public AirPage(Host host) {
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
  public ObservableValue<?> content() {
    return session.inputs().snapshot();
  }

  @Override
  public ObservableValue<Boolean> unsaved() {
    return session.files().unsaved();
  }

  @Override
  public ObservableValue<String> documentName() {
    return session.files().name();
  }

  @Override
  public ObservableValue<Boolean> canSaveReport() {
    return session.calculation().current();
  }

  @Override
  public void clear() {
    session.files().clear();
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
  public Verification verify(Path report, Progress progress) {
    return AirReport.verify(report, progress);
  }

  @Override
  public void openReport(Path file) {
    session.files().openReport(file);
  }

  @Override
  public void saveReport(Runnable saved) {
    session.files().saveReport(saved);
  }

  @Override
  public Consumer<Path> draft() {
    return session.files().draft();
  }

  @Override
  public void openDraft(Path file, Runnable restored) {
    session.files().openDraft(file, restored);
  }

  @Override
  public List<Action> examples() {
    return session.files().examples();
  }

  @Override
  public List<Action> blankDatasheets() {
    return session.files().blankDatasheets();
  }

  @Override
  public Optional<Runnable> saveData() {
    return Optional.of(session.files()::saveDatasheet);
  }

  @Override
  public List<Topic> help() {
    return List.of(
        new Topic(Text.of("workplace.help.first"), Text.of("workplace.help.first.body")),
        new Topic(Text.of("workplace.help.data"), Text.of("workplace.help.data.body")),
        new Topic(Text.of("workplace.help.result"), Text.of("workplace.help.result.body")),
        new Topic(AirTab.MODEL.label(), Text.of("workplace.help.model.body")),
        new Topic(Text.of("workplace.help.more"), Text.of("workplace.help.more.body")));
  }
}
