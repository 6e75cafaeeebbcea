package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The Model Datasheets that are built into the program. */
@Internal
public enum ShippedModel implements Choice {
  /** The figures of the MUST manual, which hold unless another model is chosen. */
  MANUAL("Modelldaten.xlsx"),
  /** Sampling as in DGUV Information 213-500 and 213-554. */
  DGUV("Modelldaten-DGUV.xlsx");

  private final String fileName;

  ShippedModel(String fileName) {
    this.fileName = fileName;
  }

  public String fileName() {
    return fileName;
  }

  @Override
  public Text label() {
    return labelUnder("models.shipped");
  }
}
