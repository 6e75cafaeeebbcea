package org.plusminus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Assumptions;
import org.plusminus.ui.part.Preferences;
import org.plusminus.ui.part.Typeface;
import org.plusminus.ui.part.Work;
import org.plusminus.ui.shell.FxDialogs;
import org.plusminus.ui.shell.Shell;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Works the whole window as a user would, without a display. Nodes and menu entries are named by
 * their ids. Each step returns once the window is idle again, so tests never sleep.
 */
public final class WindowDriver implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 90;

  private static final double CLICK_INSET = 40;

  private final ScriptedDialogs dialogs;
  private final FxRobot robot = new FxRobot();
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private final Stage stage;
  private final Work work;

  /**
   * Opens a window, in English unless its preferences say otherwise.
   *
   * @param home the folder for its preferences and drafts
   * @param replies to the dialogs that it shows as it starts
   */
  public WindowDriver(Path home, Object... replies) {
    startToolkit();
    stage = get(Stage::new);
    dialogs = new ScriptedDialogs(new FxDialogs(stage));
    dialogs.willReply(replies);
    Preferences preferences = new Preferences(home);
    preferences.put("language", preferences.get("language").orElse("en"));
    run(() -> Thread.currentThread().setUncaughtExceptionHandler((t, e) -> failures.add(e)));
    work = get(() -> Shell.open(stage, MainWindow.pages(), dialogs, home, home.resolve("drafts")));
    await(() -> stage.getScene().lookup(".pages > *") != null);
    settle();
  }

  public static void startToolkit() {
    try {
      FxToolkit.registerPrimaryStage();
      Typeface.install();
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    } catch (LinkageError e) {
      // Under Linux, JavaFX loads fonts through Pango, which a bare container lacks.
      Assumptions.abort("JavaFX cannot load fonts here; install libpangoft2-1.0-0: " + e);
    }
  }

  /** Computes on the UI thread. */
  public static <T> T get(Supplier<T> query) {
    return CompletableFuture.supplyAsync(query, Platform::runLater)
        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  public static void run(Runnable action) {
    get(
        () -> {
          action.run();
          return true;
        });
  }

  /** Waits for a condition, which is tested on the UI thread. */
  public static void await(BooleanSupplier condition) {
    try {
      WaitForAsyncUtils.waitFor(
          PATIENCE_SECONDS, TimeUnit.SECONDS, () -> get(condition::getAsBoolean));
    } catch (TimeoutException e) {
      throw new AssertionError("The window did not get there", e);
    }
  }

  /** The words of all visible labels below a node, one a line. */
  public static String wordsIn(Node node) {
    return visible(node)
        .map(n -> n instanceof Labeled labeled ? labeled.getText() : null)
        .filter(words -> words != null && !words.isBlank())
        .map(String::strip)
        .collect(Collectors.joining("\n"));
  }

  /** A node and all that is visible below it. */
  public static Stream<Node> visible(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    }
    List<Node> below = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
    return Stream.concat(Stream.of(node), below.stream().flatMap(WindowDriver::visible));
  }

  public ScriptedDialogs dialogs() {
    return dialogs;
  }

  public Stage stage() {
    return stage;
  }

  /** The scene of the dialog that is open, or else the window's. For the UI thread. */
  public Scene front() {
    return Window.getWindows().stream()
        .map(Window::getScene)
        .filter(scene -> scene.getRoot() instanceof DialogPane)
        .findFirst()
        .orElse(stage.getScene());
  }

  public boolean isPreviewing() {
    return get(() -> front().lookup("#preview") != null);
  }

  /** Picks the entry with these words from the list or the menu of a control. */
  public WindowDriver pick(String id, String words) {
    Node control = find(id, Node.class);
    return act(
        () -> {
          if (control instanceof MenuButton menu) {
            Event.fireEvent(menu, new Event(MenuButton.ON_SHOWING));
            menu.getItems().stream()
                .filter(item -> words.equals(item.getText()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(id + " does not offer " + words))
                .fire();
          } else {
            select((ComboBox<?>) control, words);
          }
        });
  }

  private static <T> void select(ComboBox<T> box, String words) {
    ListView<T> list = new ListView<>(box.getItems());
    ListCell<T> cell = box.getCellFactory().call(list);
    cell.updateListView(list);
    for (int i = 0; i < box.getItems().size(); i++) {
      cell.updateIndex(i);
      if (cell.getText().equals(words) || cell.getText().startsWith(words + ":")) {
        box.getSelectionModel().select(i);
        return;
      }
    }
    throw new AssertionError(box.getId() + " does not offer " + words);
  }

  /** Lines up the replies to the dialogs of the next step. */
  public WindowDriver replying(Object... replies) {
    dialogs.willReply(replies);
    return this;
  }

  /** Clicks with the mouse, on a node or a tab. */
  public WindowDriver click(String id) {
    return click(find(id, Node.class));
  }

  public WindowDriver click(Node node) {
    // Not the robot's own click, which glides to the node and takes many times as long.
    BaseRobot mouse = robot.robotContext().getBaseRobot();
    Bounds bounds = get(() -> node.localToScreen(node.getLayoutBounds()));
    mouse.moveMouse(
        new Point2D(
            bounds.getMinX() + Math.min(bounds.getWidth() / 2, CLICK_INSET), bounds.getCenterY()));
    mouse.pressMouse(MouseButton.PRIMARY);
    mouse.releaseMouse(MouseButton.PRIMARY);
    return settle();
  }

  /** Moves the pointer to where it causes no highlight or tooltip. */
  public WindowDriver pointAway() {
    robot.moveTo(get(() -> new Point2D(stage.getX() + 1, stage.getY() + stage.getHeight() / 2)));
    return settle();
  }

  /** Presses keys together, in the control that has the focus. */
  public WindowDriver press(KeyCode... keys) {
    robot.push(keys);
    return settle();
  }

  /** Types key by key. */
  public WindowDriver write(String characters) {
    robot.targetWindow(stage).write(characters, 0);
    return settle();
  }

  /** Replaces the text of a field. */
  public WindowDriver enter(String id, String text) {
    TextInputControl input = input(id);
    assertThat(isEnabled(id)).as("%s is enabled", id).isTrue();
    return act(() -> input.setText(text));
  }

  /** Picks a value from a list. */
  public WindowDriver choose(String id, Object value) {
    ComboBox<?> box = find(id, ComboBox.class);
    assertThat(get(() -> box.getItems().contains(value))).as("%s offers %s", id, value).isTrue();
    return act(() -> box.getSelectionModel().select(box.getItems().indexOf(value)));
  }

  public WindowDriver menu(String id) {
    MenuItem item = menuItem(id);
    assertThat(get(item::isDisable)).as("%s is disabled", id).isFalse();
    return act(
        () -> {
          if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
          }
          item.fire();
        });
  }

  /** Opens a menu that lists things, and picks the first entry with these words in it. */
  public WindowDriver menu(String id, String words) {
    Menu menu = (Menu) menuItem(id);
    return act(
        () -> {
          Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
          menu.getItems().stream()
              .filter(item -> item.getText().contains(words))
              .findFirst()
              .orElseThrow(() -> new AssertionError("No entry with " + words))
              .fire();
        });
  }

  public WindowDriver act(Runnable action) {
    run(action);
    return settle();
  }

  public String textOf(String id) {
    return get(input(id)::getText);
  }

  /** The words that are visible in the whole window. */
  public String words() {
    return get(() -> wordsIn(front().getRoot()));
  }

  public String wordsOf(String id) {
    Node node = find(id, Node.class);
    return get(() -> wordsIn(node));
  }

  public boolean isEnabled(String id) {
    return !get(find(id, Node.class)::isDisabled);
  }

  public boolean isTicked(String id) {
    return get(find(id, CheckBox.class)::isSelected);
  }

  public String focusedId() {
    return get(() -> stage.getScene().getFocusOwner().getId());
  }

  /** The visible node with this id. */
  public <N> N find(String id, Class<N> type) {
    return type.cast(
        get(() -> visible(front().getRoot()).filter(n -> id.equals(n.getId())).findFirst())
            .orElseThrow(() -> new AssertionError("Nothing visible has the id " + id)));
  }

  /** The ids or classes of the visible inputs that lack a tooltip or accessible text. */
  public List<String> undescribedInputs() {
    return get(
        () ->
            visible(front().getRoot())
                .filter(WindowDriver::isInput)
                .map(Control.class::cast)
                .peek(input -> input.fireEvent(pointerEntering()))
                .filter(
                    input ->
                        input.getTooltip() == null
                            || input.getTooltip().getText().isBlank()
                            || Objects.toString(input.getAccessibleText(), "").isBlank())
                .map(Control::toString)
                .toList());
  }

  private static MouseEvent pointerEntering() {
    return new MouseEvent(
        MouseEvent.MOUSE_ENTERED,
        0,
        0,
        0,
        0,
        MouseButton.NONE,
        0,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        null);
  }

  /** Waits until no work is under way and the window has been laid out. */
  public WindowDriver settle() {
    // Twice, because a choice takes effect one turn of the event queue after it was made.
    for (int turn = 0; turn < 2; turn++) {
      await(work::isIdle);
      run(
          () -> {
            front().getRoot().applyCss();
            front().getRoot().layout();
          });
    }
    return this;
  }

  /** Ends as a crash would: nothing is asked, and drafts stay. */
  @Override
  public void close() {
    settle();
    boolean previewing = isPreviewing();
    if (previewing) {
      run(() -> front().getWindow().hide());
    }
    run(stage::hide);
    assertThat(previewing).as("a preview was left open").isFalse();
    assertThat(failures).as("exceptions on the UI thread").isEmpty();
    dialogs.assertAllAsExpected();
  }

  private static boolean isInput(Node node) {
    boolean partOfAList = node.getParent() instanceof ComboBoxBase;
    return !partOfAList
        && (node instanceof TextInputControl
            || node instanceof ComboBoxBase
            || (node instanceof ButtonBase
                && !node.getParent().getStyleClass().contains("container"))
            || (node instanceof TableView<?> table && table.isEditable()));
  }

  private TextInputControl input(String id) {
    Node node = find(id, Node.class);
    return node instanceof ComboBox<?> box ? box.getEditor() : (TextInputControl) node;
  }

  private MenuItem menuItem(String id) {
    return get(
        () ->
            ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                    .flatMap(menu -> Stream.concat(Stream.of(menu), menu.getItems().stream()))
                    .filter(item -> id.equals(item.getId()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No menu entry " + id)));
  }
}
