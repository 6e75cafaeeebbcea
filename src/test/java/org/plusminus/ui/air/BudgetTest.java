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
import org.plusminus.air.AssessmentStandard;

class BudgetTest extends AirTestBase {
  @ParameterizedTest
  @CsvSource({"two columns,menu-en", "two columns,menu-de", "ICP-MS,menu-de"})
  void noNameOrUnitIsCutShortInTheSmallestWindow(String example, String language) {
    window.menu("menu-examples", example);
    confirmAndCalculate();
    TableView<?> budget = window.menu(language).find("budget", TableView.class);
    for (int top : List.of(0, 10, 20)) {
      window.act(() -> budget.scrollTo(top));
      assertThat(drawnIn(budget)).hasSizeGreaterThan(40).noneMatch(words -> words.endsWith("..."));
    }
  }

  @Test
  void theFieldsOfTheRangeAndTheChangesOfTheModelAreWholeInGerman() {
    window
        .menu("menu-examples", "ICP-MS")
        .menu("menu-de")
        .click("tab-range")
        .choose("standard", AssessmentStandard.AC_TC);
    assertThat(drawnIn(window.stage().getScene().getRoot()))
        .contains("Akzeptanzkonzentration")
        .noneMatch(words -> words.endsWith("..."));
    assertThat(drawnIn(window.click("tab-model").find("model-rows", Node.class)))
        .filteredOn(words -> words.startsWith("geändert"))
        .singleElement()
        .asString()
        .doesNotEndWith("...");
  }

  @Test
  void theLongestStandardIsWhole() {
    openBenzene();
    window.click("tab-range").choose("standard", AssessmentStandard.OEL);
    assertThat(drawnIn(window.find("standard", Node.class)))
        .contains(AssessmentStandard.OEL.label().toString());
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

  private static List<String> drawnIn(Node node) {
    return get(
        () ->
            visible(node)
                .filter(Text.class::isInstance)
                .map(text -> ((Text) text).getText())
                .toList());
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
