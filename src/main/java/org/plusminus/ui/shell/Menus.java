package org.plusminus.ui.shell;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Page;
import org.plusminus.ui.page.PageKind;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Dialogs;
import org.plusminus.ui.part.Words;
import org.plusminus.ui.selftest.Validating;

/** The menu bar. Its entries act on the page that is shown. */
final class Menus {
  private final Workbench bench;
  private final Look look;

  Menus(Workbench bench, Look look) {
    this.bench = bench;
    this.look = look;
  }

  MenuBar bar(Runnable quit) {
    return new MenuBar(
        file(quit),
        listing("menu-examples", Text.of("window.menu.examples"), () -> bench.page().examples()),
        view(),
        language(),
        help());
  }

  private Menu file(Runnable quit) {
    MenuItem save =
        item(
            "menu-save-report",
            Text.of("window.menu.save-report"),
            "Shortcut+S",
            () -> bench.page().saveReport(() -> {}));
    save.disableProperty().bind(bench.ofPage(Page::canSaveReport).map(can -> !can));
    MenuItem saveData =
        item(
            "menu-save-data",
            Text.of("window.menu.save-data"),
            "Shortcut+Shift+S",
            () -> bench.page().saveData().ifPresent(Runnable::run));
    saveData.disableProperty().bind(bench.current().map(k -> bench.page(k).saveData().isEmpty()));
    return menu(
        Text.of("window.menu.file"),
        item("menu-new", Text.of("window.menu.new"), "Shortcut+N", bench::startAnew),
        item("menu-open-data", Text.of("window.menu.open-data"), "Shortcut+O", bench::chooseData),
        item(
            "menu-open-report",
            Text.of("window.menu.open-report"),
            "Shortcut+Shift+O",
            bench::chooseReport),
        listing("menu-recent", Text.of("window.menu.recent"), bench::recent),
        new SeparatorMenuItem(),
        save,
        item("menu-verify", Text.of("window.menu.verify"), "", () -> Verifying.start(bench)),
        new SeparatorMenuItem(),
        saveData,
        listing("menu-blank", Text.of("window.menu.blank"), () -> bench.page().blankDatasheets()),
        new SeparatorMenuItem(),
        item("menu-quit", Text.of("window.menu.quit"), "Shortcut+Q", quit));
  }

  private Menu view() {
    Menu menu = menu(Text.of("window.menu.view"));
    for (PageKind kind : bench.kinds()) {
      String keys = "Shortcut+Shift+" + (menu.getItems().size() + 1);
      menu.getItems()
          .add(item("menu-" + kind.id(), kind.title(), keys, () -> bench.current().set(kind)));
    }
    CheckMenuItem dark = Controls.worded(new CheckMenuItem(), Text.of("window.menu.dark"));
    dark.setId("menu-dark");
    dark.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+D"));
    dark.selectedProperty().bindBidirectional(look.dark());
    menu.getItems().addAll(new SeparatorMenuItem(), dark);
    return menu;
  }

  private Menu language() {
    Menu menu = menu(Text.of("window.menu.language"));
    ToggleGroup group = new ToggleGroup();
    for (Language language : Language.values()) {
      RadioMenuItem item = Controls.worded(new RadioMenuItem(), language.label());
      item.setId("menu-" + language.id());
      item.setToggleGroup(group);
      item.setSelected(language == Words.language().get());
      item.setOnAction(event -> look.speak(language));
      menu.getItems().add(item);
    }
    return menu;
  }

  private Menu help() {
    Dialogs dialogs = bench.dialogs();
    return menu(
        Text.of("window.menu.help"),
        item(
            "menu-help",
            Text.of("window.help"),
            "F1",
            () -> dialogs.show(Text.of("window.help"), Help.topics(bench.page()))),
        item("menu-selftest", Text.of("selftest.menu"), "", () -> Validating.start(bench)),
        item(
            "menu-about",
            Text.of("window.about"),
            "",
            () -> dialogs.show(Text.of("window.about"), Help.about())));
  }

  /** A menu that is filled each time it opens. */
  private static Menu listing(String id, Text title, Supplier<List<Page.Action>> actions) {
    MenuItem none = Controls.worded(new MenuItem(), Text.of("window.menu.none"));
    none.setDisable(true);
    Menu menu = menu(title, none);
    menu.setId(id);
    menu.setOnShowing(
        event -> {
          List<MenuItem> items =
              actions.get().stream().map(a -> Controls.item(a.label(), a.run())).toList();
          menu.getItems().setAll(items.isEmpty() ? List.of(none) : items);
        });
    return menu;
  }

  private static Menu menu(Text title, MenuItem... items) {
    Menu menu = Controls.worded(new Menu(), title);
    menu.setMnemonicParsing(true);
    menu.getItems().addAll(items);
    return menu;
  }

  private static MenuItem item(String id, Text label, String keys, Runnable action) {
    MenuItem item = Controls.item(label, action);
    item.setId(id);
    if (!keys.isEmpty()) {
      item.setAccelerator(KeyCombination.keyCombination(keys));
    }
    return item;
  }
}
