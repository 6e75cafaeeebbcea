package org.plusminus.equivalence;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The height of the anemometer, with the thresholds of Table 2 in m/s. */
public enum WindHeight implements Choice {
  TEN("10", 2.9, 5.2, 6.0, 12.4),
  FIVE("5", 0.7, 1.2, 5.1, 10.6),
  TWO_AND_A_HALF("2.5", 0.3, 0.6, 4.2, 8.8);

  private final String metres;
  private final double urbanLow;
  private final double urbanHigh;
  private final double ruralLow;
  private final double ruralHigh;

  WindHeight(String metres, double urbanLow, double urbanHigh, double ruralLow, double ruralHigh) {
    this.metres = metres;
    this.urbanLow = urbanLow;
    this.urbanHigh = urbanHigh;
    this.ruralLow = ruralLow;
    this.ruralHigh = ruralHigh;
  }

  @Override
  public String id() {
    return metres;
  }

  @Override
  public Text label() {
    return Text.of("equivalence.metres", Double.parseDouble(metres));
  }

  Bounds urban() {
    return new Bounds(urbanLow, urbanHigh);
  }

  Bounds rural() {
    return new Bounds(ruralLow, ruralHigh);
  }
}
