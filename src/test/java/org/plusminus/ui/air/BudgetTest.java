package org.plusminus.ui.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plusminus.ui.WindowDriver.get;
import static org.plusminus.ui.WindowDriver.visible;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetTest extends AirTestBase {
  @ParameterizedTest
  @CsvSource({"two columns,menu-en", "two columns,menu-de", "ICP-MS,menu-de"})
  void noNameOrUnitIsCutShortInTheSmallestWindow(String example, String language) {
    window.menu("menu-examples", example);
    confirmAndCalculate();
    TableView<?> budget = window.menu(language).find("budget", TableView.class);
    for (int top : List.of(0, 10, 20)) {
      window.act(() -> budget.scrollTo(top));
      List<String> drawn =
          get(
              () ->
                  visible(budget)
                      .filter(Text.class::isInstance)
                      .map(n -> ((Text) n).getText())
                      .toList());
      assertThat(drawn).hasSizeGreaterThan(40).noneMatch(words -> words.endsWith("..."));
    }
  }

  @Test
  void theBarsAreAsLongAsTheirShares() {
    calculateBenzene();
    TableView<?> budget = window.find("budget", TableView.class);
    double drift = barOf(budget, 0);
    assertThat(drift).isGreaterThan(150);
    // Widths are rounded to whole pixels, of which the second bar has some 50.
    assertThat(barOf(budget, 1) / drift).isCloseTo(16.93 / 62.62, withinPercentage(3));
  }

  private static double barOf(TableView<?> table, int row) {
    return get(
        () ->
            visible(table)
                .filter(node -> node.getStyleClass().contains("cell-bar"))
                .filter(bar -> ((TableCell<?, ?>) bar.getParent()).getIndex() == row)
                .map(Node::getLayoutBounds)
                .findFirst()
                .orElseThrow()
                .getWidth());
  }
}
