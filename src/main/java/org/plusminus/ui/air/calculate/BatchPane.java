package org.plusminus.ui.air.calculate;

import static org.plusminus.air.AirSettings.CALIBRATION_UNIT;

import java.util.Optional;
import javafx.scene.Node;
import org.plusminus.air.display.RangeViews;
import org.plusminus.ui.air.state.AirSession;
import org.plusminus.ui.part.TablePane;

/** A table of samples in, a result for each out. */
final class BatchPane {
  private BatchPane() {}

  static Node create(AirSession session) {
    return new TablePane(
        "samples",
        session
            .calculation()
            .part(
                all ->
                    Optional.of(
                        RangeViews.samples(
                            all.samples(), all.project().settings().get(CALIBRATION_UNIT)))));
  }
}
