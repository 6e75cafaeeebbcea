package org.plusminus.equivalence;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The kinds of site of Table 1. */
public enum SiteType implements Choice {
  BACKGROUND(
      "background|urban|suburban|urbanbackground|suburbanbackground|hintergrund|städtisch|vorstädtisch|städtischerhintergrund"),
  TRAFFIC("traffic|urbantraffic|roadside|kerbside|verkehr|verkehrsnah"),
  RURAL("rural|ruralbackground|ländlich|ländlicherhintergrund"),
  INDUSTRIAL("industrial|urbanindustrial|industry|industrie|industriell|industrienah");

  private final String spellings;

  SiteType(String spellings) {
    this.spellings = spellings;
  }

  /** By any usual English or German name. */
  static Optional<SiteType> named(String name) {
    String letters = name.toLowerCase(Locale.ROOT).replace("ae", "ä").replaceAll("\\P{L}", "");
    return Stream.of(values()).filter(type -> letters.matches(type.spellings)).findFirst();
  }

  @Override
  public Text label() {
    return labelUnder("equivalence.site-type");
  }
}
