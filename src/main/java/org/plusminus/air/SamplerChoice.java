package org.plusminus.air;

import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** Whether the sampler counts as one influence or as the components of ISO 21832. */
public enum SamplerChoice implements Choice {
  COMPOSITE,
  COMPONENTS;

  @Override
  public Text label() {
    return labelUnder("air.sampler");
  }
}
