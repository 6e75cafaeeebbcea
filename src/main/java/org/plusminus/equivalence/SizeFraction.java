package org.plusminus.equivalence;

import java.util.Locale;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The particles that are measured. */
public enum SizeFraction implements Choice {
  PM10,
  PM2_5;

  @Override
  public String id() {
    return this == PM10 ? "pm10" : "pm2.5";
  }

  @Override
  public Text label() {
    return Text.literal(id().toUpperCase(Locale.ROOT));
  }
}
