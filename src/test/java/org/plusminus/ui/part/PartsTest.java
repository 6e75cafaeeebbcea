package org.plusminus.ui.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.ui.WindowDriver.get;
import static org.plusminus.ui.WindowDriver.run;
import static org.plusminus.ui.WindowDriver.wordsIn;

import atlantafx.base.theme.PrimerLight;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Bounds;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.air.AirSettings;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.present.Plot;
import org.plusminus.present.Table;
import org.plusminus.setting.Setting;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.text.Text;
import org.plusminus.ui.WindowDriver;
import org.plusminus.ui.plot.PlotPane;

/** The parts that pages are built from, each on its own. */
class PartsTest {
  private static final Setting<Double> FLOW = AirSettings.FLOW;

  @BeforeEach
  void start() {
    WindowDriver.startToolkit();
    run(() -> Words.language().set(Language.EN));
  }

  private static <P extends Parent> P shown(Supplier<P> part) {
    return get(
        () -> {
          P node = part.get();
          Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheetBSS());
          Typeface.install();
          new Scene(node, 600, 400).getStylesheets().add("org/plusminus/ui/shell/plusminus.css");
          node.applyCss();
          node.layout();
          return node;
        });
  }

  @Test
  void fadingOutlastsAGarbageCollection() {
    BooleanProperty current = new SimpleBooleanProperty(true);
    VBox figures = get(() -> Controls.fadedIf(current.not(), new VBox()));
    System.gc();
    run(() -> current.set(false));

    assertThat(figures.getPseudoClassStates()).extracting(Object::toString).contains("stale");
  }

  @Test
  void aFieldSaysHowItReadANumberAndKeepsWhatItCannotRead() {
    Entries entries = new Entries();
    Field field = shown(() -> Field.of(entries, FLOW));
    TextField input = get(() -> (TextField) field.lookup("#flow"));

    run(() -> input.setText("1,234"));
    assertThat(entries.values().get(FLOW)).isEqualTo(1.234);
    assertThat(get(() -> wordsIn(field))).contains("Read as 1.234 L/min");

    run(() -> input.setText("2 litres"));
    run(() -> Words.language().set(Language.DE));
    assertThat(entries.values().find(FLOW)).isEmpty();
    assertThat(get(() -> input.getText())).isEqualTo("2 litres");
    assertThat(get(() -> wordsIn(field))).contains("Volumenstrom", "2 litres");
  }

  @Test
  void aTableSortsNumbersByValueAndCopiesInTheLanguage() {
    Table.Builder rows =
        Table.titled(Text.EMPTY)
            .words(Text.literal("Name"))
            .numbers(Text.literal("x"), Digits.AS_GIVEN);
    rows.row("b", 10.5).row("a", 9).row("c", -2);
    TablePane pane = shown(() -> TablePane.of("table", rows.build()));
    run(
        () -> {
          Words.language().set(Language.DE);
          sortBy((TableView<?>) pane.lookup("#table"), 1);
          ((TableView<?>) pane.lookup("#table")).getContextMenu().getItems().get(1).fire();
        });
    assertThat(get(Clipboards::text)).isEqualTo("Name\tx\nc\t-2\na\t9\nb\t10,5\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 12})
  void aFittedTableShowsAllOfItsRowsHoweverCrowdedItsHeadings(int columns) {
    Table.Builder table = Table.titled(Text.EMPTY);
    IntStream.range(0, columns)
        .forEach(i -> table.numbers(Text.literal("Standard deviation"), Digits.AS_GIVEN));
    IntStream.range(0, 4).forEach(i -> table.row(Collections.nCopies(columns, i).toArray()));
    VBox page = shown(() -> new VBox(TablePane.of("table", table.build()).fitted()));
    for (int pulse = 0; pulse < 3; pulse++) {
      run(page::applyCss);
      run(page::layout);
    }

    assertThat(get(() -> page.lookup(".clipped-container").getLayoutBounds().getHeight()))
        .isGreaterThanOrEqualTo(4 * Grids.ROW_HEIGHT);
  }

  private static <S> void sortBy(TableView<S> view, int column) {
    view.getSortOrder().add(view.getColumns().get(column));
  }

  @ParameterizedTest
  @EnumSource(Plot.Scale.class)
  void aPlotDrawsEveryStyleWithAFewNodesHoweverManyThePoints(Plot.Scale scale) {
    List<Plot.Point> points =
        IntStream.rangeClosed(1, 3000)
            .mapToObj(i -> new Plot.Point(i, Math.sin(i), 0.1, Text.EMPTY))
            .toList();
    List<Text> names =
        scale == Plot.Scale.CATEGORY ? Collections.nCopies(3001, Text.literal("n")) : List.of();
    Plot plot =
        new Plot(
            Text.literal("All styles"),
            new Plot.Axis(Text.literal("x"), scale, names),
            Plot.Axis.linear(Text.literal("y")),
            Arrays.stream(Plot.Style.values())
                .map(style -> new Plot.Series(Text.literal(style), style, points))
                .toList());
    PlotPane pane = shown(() -> new PlotPane("plot", new SimpleObjectProperty<>(plot)));

    assertThat(get(() -> wordsIn(pane)))
        .contains("All styles", "POINTS", "EXCLUDED", "LIMIT", "BARS");
    assertThat(get(() -> WindowDriver.visible(pane).count())).isLessThan(150);
    Bounds drawn = get(() -> pane.lookup(".drawing .points").getBoundsInParent());
    assertThat(drawn.getWidth()).isPositive();
    assertThat(get(() -> pane.lookup(".drawing").getLayoutBounds().getMaxX())).isLessThan(605);
  }

  @Test
  void cancelledWorkGivesNoOutcome() {
    Work work = new Work();

    List<Object> outcomes = new CopyOnWriteArrayList<>();
    Function<Progress, Object> endless =
        progress -> {
          while (true) {
            progress.reached(0.5);
            Thread.onSpinWait();
          }
        };
    run(() -> work.run(Text.literal("Counting"), endless, outcomes::add, outcomes::add));
    WindowDriver.await(() -> work.progress().getValue().doubleValue() == 0.5);
    run(work::cancel);
    WindowDriver.await(work::isIdle);

    assertThat(outcomes).isEmpty();
    assertThat(work.status().getValue().toString()).startsWith("Cancelled");
    work.close();
  }

  @Test
  void anUnforeseenFailureBecomesWordsWithoutItsTrace() {
    List<Finding> findings = Work.explain(new IllegalStateException("inner detail"));
    assertThat(findings).extracting(Finding::code).containsExactly("unexpected-failure");
    assertThat(findings.get(0).message().toString()).doesNotContain("inner detail", "Exception");
  }
}
