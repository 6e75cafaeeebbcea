package org.plusminus.air;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plusminus.text.Choice;
import org.plusminus.text.Text;

/** The units of calibration and recovery. All differ by powers of ten, so they convert exactly. */
public enum Unit implements Choice {
  NG("ng", Per.SAMPLE),
  UG("µg", Per.SAMPLE),
  MG("mg", Per.SAMPLE),
  G("g", Per.SAMPLE),
  NG_PER_ML("ng", Per.MILLILITRE),
  UG_PER_ML("µg", Per.MILLILITRE),
  MG_PER_ML("mg", Per.MILLILITRE),
  G_PER_ML("g", Per.MILLILITRE),
  NG_PER_L("ng", Per.LITRE),
  UG_PER_L("µg", Per.LITRE),
  MG_PER_L("mg", Per.LITRE),
  G_PER_L("g", Per.LITRE),
  NG_PER_M3("ng", Per.CUBIC_METRE),
  UG_PER_M3("µg", Per.CUBIC_METRE),
  MG_PER_M3("mg", Per.CUBIC_METRE),
  G_PER_M3("g", Per.CUBIC_METRE);

  private enum Per {
    SAMPLE(""),
    MILLILITRE("/mL"),
    LITRE("/L"),
    CUBIC_METRE("/m³");

    private final String symbol;

    Per(String symbol) {
      this.symbol = symbol;
    }
  }

  private static final Map<String, Unit> EQUAL =
      Map.of(
          "pg/ml", NG_PER_L,
          "pg/ul", NG_PER_ML,
          "ng/ul", UG_PER_ML,
          "ug/ul", MG_PER_ML,
          "mg/ul", G_PER_ML);

  private final String mass;
  private final Per per;

  Unit(String mass, Per per) {
    this.mass = mass;
    this.per = per;
  }

  /**
   * Reads any usual spelling: ug, µg, μg, mcg, mg/m3, mg/m^3, mg m-3, [mg/ml]. A unit such as ng/µL
   * gives the one that it equals.
   */
  public static Optional<Unit> parse(String written) {
    String plain = plain(written);
    return Arrays.stream(values())
        .filter(unit -> plain(unit.symbol()).equals(plain))
        .findFirst()
        .or(() -> Optional.ofNullable(EQUAL.get(plain)));
  }

  private static String plain(String written) {
    // NFKC turns the micro sign into mu, ³ into 3, and no-break spaces into spaces.
    return Normalizer.normalize(written, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s\\[\\]()^]", "")
        .replace('−', '-')
        .replaceAll("μ|mc", "u")
        .replaceFirst("g[·*.]?([mu]?l)-1$", "g/$1")
        .replaceFirst("g[·*.]?m-3$", "g/m3");
  }

  public String symbol() {
    return mass + per.symbol;
  }

  @Override
  public String id() {
    return symbol();
  }

  @Override
  public Text label() {
    return Text.literal(symbol());
  }

  public boolean isMass() {
    return per == Per.SAMPLE;
  }

  public boolean isInSolution() {
    return per == Per.MILLILITRE || per == Per.LITRE;
  }

  public boolean isInAir() {
    return per == Per.CUBIC_METRE;
  }

  String massSymbol() {
    return mass;
  }

  /** The power of ten that turns this unit's mass into milligrams. */
  int massExponent() {
    return switch (mass) {
      case "ng" -> -6;
      case "µg" -> -3;
      case "mg" -> 0;
      default -> 3;
    };
  }

  /** The power of ten that turns this unit into mg, mg/mL or mg/m³. */
  int exponent() {
    return massExponent() - (per == Per.LITRE ? 3 : 0);
  }
}
