package org.plusminus.ui.air.calculate;

import static org.plusminus.air.AirSettings.MONTE_CARLO;
import static org.plusminus.air.AirSettings.RANGE;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.air.AirEvaluation;
import org.plusminus.air.AirSettings;
import org.plusminus.finding.Finding;
import org.plusminus.text.Text;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.air.state.Calculation;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.FindingsList;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Words;

/** Inputs at the left; the result, and everything about it, at the right. */
public final class CalculateTab {

  private static final double LEAST_FOR_DETAILS = 260;

  private final AirSession session;
  private final Calculation calculation;
  private final BatchModel batch;
  private final ObjectProperty<Detail> detail = new SimpleObjectProperty<>(Detail.BUDGET);

  private CalculateTab(AirSession session) {
    this.session = session;
    calculation = session.calculation();
    batch = new BatchModel(session);
    session
        .inputs()
        .entries()
        .onLead(
            setting -> {
              if (session.isOfRange(setting)) {
                detail.set(Detail.RANGE);
              } else if (AirSettings.OF_MONTE_CARLO.contains(setting)) {
                detail.set(Detail.MONTE_CARLO);
              } else if (setting.equals(AirSettings.VALUES_CORRECTED)) {
                detail.set(Detail.BATCH);
              }
            });
    // Errors come forward by themselves, and make way for the result once they are mended.
    Controls.follow(session.findings().map(Finding::anyError), error -> showFindings(error));
    Controls.follow(
        calculation.refusal(),
        findings -> {
          if (!findings.isEmpty()) {
            showFindings(true);
          }
        });
    Controls.follow(
        calculation.part(AirEvaluation::result),
        result -> showFindings(Finding.anyError(session.findings().getValue())));
    // A reopened batch has no budget to show.
    Controls.follow(
        calculation.part(all -> Optional.of(all.result().isEmpty() && !all.samples().isEmpty())),
        onlyBatch -> {
          if (Boolean.TRUE.equals(onlyBatch) && detail.get() == Detail.BUDGET) {
            detail.set(Detail.BATCH);
          }
        });
  }

  public static Node create(AirSession session) {
    return new CalculateTab(session).view();
  }

  private void showFindings(boolean wanted) {
    if (wanted) {
      detail.set(Detail.FINDINGS);
    } else if (detail.get() == Detail.FINDINGS) {
      detail.set(Detail.BUDGET);
    }
  }

  private Node view() {
    TabPane details = Layouts.tabs(detail, List.of(Detail.values()), this::content);
    details
        .getTabs()
        .get(List.of(Detail.values()).indexOf(Detail.FINDINGS))
        .textProperty()
        .bind(Words.live(session.findings().map(CalculateTab::findingsTitle)));
    Region card = ResultCard.create(session, batch, () -> detail.set(Detail.FINDINGS));
    Region results =
        Layouts.column(
            card,
            Layouts.growing(
                Controls.styled(new VBox(Layouts.growing(details)), "panel", "tabbed")));
    // Beneath a tall card the column scrolls, so that the details keep their room.
    results.minHeightProperty().bind(card.heightProperty().add(LEAST_FOR_DETAILS));
    Node empty =
        Controls.styled(
            Layouts.emptyState(
                Feather.FILE_PLUS,
                Text.of("workplace.empty.data"),
                Text.of("workplace.empty.data.hint"),
                Controls.styled(DataButtons.importer("start-import", session), Styles.ACCENT),
                DataButtons.examples(session)),
            "panel");
    Region right = Layouts.either(session.hasData(), Layouts.scrolling(results), empty);
    right.setMinWidth(0);
    Node left = InputColumn.create(session, () -> detail.set(Detail.FINDINGS));
    return Controls.styled(new HBox(left, right), "tab-body");
  }

  private static Text findingsTitle(List<Finding> findings) {
    return findings.isEmpty()
        ? Detail.FINDINGS.label()
        : Text.of("workplace.counted", Detail.FINDINGS, findings.size());
  }

  private Node content(Detail shown) {
    Node content =
        switch (shown) {
          case BUDGET -> BudgetPane.create(session);
          case FINDINGS -> new FindingsList(session.findings(), session::show);
          case RANGE -> Checks.range(session);
          case MONTE_CARLO -> Checks.monteCarlo(session);
          case BATCH -> BatchPane.create(session.inputs(), batch);
        };
    return Controls.styled(new VBox(Layouts.growing(content)), "inner-body");
  }
}
