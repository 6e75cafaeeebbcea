package org.plusminus.ui.shell;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.page.PageKind;
import org.plusminus.ui.part.Answer;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Dialogs;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Preferences;
import org.plusminus.ui.part.Typeface;
import org.plusminus.ui.part.Words;
import org.plusminus.ui.part.Work;

/** The window's frame: menu bar, side bar, the page that is shown, and status bar. */
public final class Shell {
  private static final double WIDTH = 1280;
  private static final double HEIGHT = 680;
  private static final Duration SETTLING = Duration.seconds(3);
  private static final double LEAST_WIDTH = 1000;
  private static final double LEAST_HEIGHT = 560;
  private static final int PULSES_TO_A_FRAME = 3;

  private static final PseudoClass DROPPING = PseudoClass.getPseudoClass("dropping");

  private final Stage stage;
  private final Workbench bench;
  private final Map<PageKind, Node> views = new HashMap<>();
  private final StackPane pages = Controls.styled(new StackPane(), "pages");

  private Shell(Stage stage, Workbench bench) {
    this.stage = stage;
    this.bench = bench;
  }

  /**
   * Builds the window on a stage and shows it.
   *
   * @return the window's background work
   */
  public static Work open(
      Stage stage, List<PageKind> kinds, Dialogs dialogs, Path settingsFolder, Path draftFolder) {
    BorderPane root = new BorderPane();
    Preferences preferences = new Preferences(settingsFolder);
    Look look = new Look(preferences);
    Workbench bench = new Workbench(kinds, dialogs, preferences, draftFolder);
    Shell shell = new Shell(stage, bench);
    shell.fill(root, look);
    stage.getIcons().setAll(loadFontsAndIcons());
    // Only now, or each node would be styled as it is added, and again when the window shows.
    Scene scene = new Scene(root);
    scene.getStylesheets().add(Look.styleSheet());
    stage.setScene(scene);
    show(stage);
    afterFirstFrame(shell::showPages);
    return bench.work();
  }

  /** Loads each only once, on any thread, and returns the window's icons. */
  public static List<Image> loadFontsAndIcons() {
    Typeface.install();
    return Logo.IMAGES;
  }

  /**
   * Under some Linux window managers, JavaFX 21 opens every window at its least size. So the wanted
   * size is the least one until the window is there.
   */
  private static void show(Stage stage) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    stage.setWidth(Math.min(WIDTH, screen.getWidth()));
    stage.setHeight(Math.min(HEIGHT, screen.getHeight()));
    stage.setMinWidth(stage.getWidth());
    stage.setMinHeight(stage.getHeight());
    stage.show();
    PauseTransition settled = new PauseTransition(SETTLING);
    settled.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
          stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        });
    settled.play();
  }

  private void fill(BorderPane root, Look look) {
    Runnable quit = () -> bench.quit(stage::close);

    pages.setMinSize(0, 0);

    acceptDrops(pages);
    root.setTop(new Menus(bench, look).bar(quit));
    root.setLeft(sideBar());
    root.setCenter(pages);
    root.setBottom(statusBar());
    ObservableValue<String> name = bench.ofPage(Page::documentName);
    ObservableValue<Boolean> unsaved = bench.ofPage(Page::unsaved);
    Controls.follow(name, now -> retitle(now, unsaved.getValue()));
    Controls.follow(unsaved, now -> retitle(name.getValue(), now));

    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit.run();
        });
    stage.setOnHidden(event -> bench.close());
  }

  /** The page takes as long to build as all the rest, so the window does not wait for it. */
  private static void afterFirstFrame(Runnable action) {
    new AnimationTimer() {
      private int pulses;

      @Override
      public void handle(long now) {
        // The first pulse hands the frame to the renderer, and the second waits for it.
        if (++pulses == PULSES_TO_A_FRAME) {
          stop();
          Platform.runLater(action);
        }
      }
    }.start();
  }

  private void showPages() {
    Controls.follow(
        bench.current(),
        kind ->
            pages
                .getChildren()
                .setAll(views.computeIfAbsent(kind, k -> bench.page(k).createView())));
    bench.offerDrafts();
  }

  private void retitle(String name, boolean unsaved) {
    stage.setTitle((unsaved ? "* " : "") + (name.isEmpty() ? "" : name + " – ") + "Plusminus");
  }

  private Node sideBar() {
    VBox bar =
        Controls.styled(
            new VBox(Controls.styled(new StackPane(Logo.node(30)), "logo")), "side-bar");
    for (PageKind kind : bench.kinds()) {
      ToggleButton button = new ToggleButton("", new FontIcon(kind.icon()));
      button.getStyleClass().setAll("page-button");
      button.setId("page-" + kind.id());
      button.textProperty().bind(Words.live(kind.title()));
      Controls.follow(bench.current(), shown -> button.setSelected(shown.equals(kind)));
      button.setOnAction(
          event -> {
            button.setSelected(true);
            bench.current().set(kind);
          });
      bar.getChildren().add(Controls.described(button, kind.title(), kind.title()));
    }
    return bar;
  }

  private Node statusBar() {
    Work work = bench.work();
    ProgressBar progress = new ProgressBar();
    progress.progressProperty().bind(work.progress());
    progress.accessibleTextProperty().bind(Words.live(work.status()));
    Button cancel =
        Controls.button(
            "cancel",
            Answer.CANCEL.label(),
            Text.of("window.cancel.help"),
            Feather.X,
            work::cancel);
    return Controls.styled(
        Layouts.row(
            Controls.named("status", Controls.label(work.status(), "muted")),
            Layouts.spacer(),
            Controls.shownIf(
                work.busy(), Layouts.row(progress, Controls.styled(cancel, Styles.FLAT)))),
        "status-bar");
  }

  private void acceptDrops(Node target) {
    target.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles() && event.getDragboard().getFiles().size() == 1) {
            event.acceptTransferModes(TransferMode.COPY);
            target.pseudoClassStateChanged(DROPPING, true);
          }
        });
    target.setOnDragExited(event -> target.pseudoClassStateChanged(DROPPING, false));
    target.setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().forEach(file -> bench.open(file.toPath()));
          event.setDropCompleted(true);
        });
  }
}
