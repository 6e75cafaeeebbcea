package org.plusminus.importing.air;

import java.util.Optional;
import java.util.regex.Pattern;
import org.plusminus.air.Curve;
import org.plusminus.importing.table.Words;

/** What laboratories call the shape of a calibration. */
final class CurveNames {
  private static final String FILLER = "(fit|regression|curve|kurve|fun[ck]tion|polynom(ial)?)?";
  private static final String ORDER = "(order|degree|ordnung|grade?s?)";
  private static final Pattern LINE =
      Pattern.compile(
          FILLER
              + "(lineare?|line|straight(line)?|gerade|(1|1st|first|erste[rn])"
              + ORDER
              + ")"
              + FILLER);
  private static final Pattern QUADRATIC =
      Pattern.compile(
          FILLER
              + "(quadratic|quadratische?|parabola|parabel|(2|2nd|second|zweite[rn])"
              + ORDER
              + ")"
              + FILLER);
  private static final Pattern CURVED =
      Pattern.compile(
          "quad|parab|[ck]ubi|poly|(non|not|nicht|un)linear|curved|curvilinear|kruemm|logari|loglog|^log$|exponent"
              + "|power|potenz|spline|sigmoid|logisti|[45]pl|rational|hyperb|pointtopoint|punktzupunkt"
              + "|([2-9](nd|rd|th)?|second|third|zweite[rn]|dritte[rn])"
              + ORDER
              + "|"
              + ORDER
              + "[2-9]");

  /** Not the weighting 1/x². */
  private static final Pattern POWER = Pattern.compile("(?i)(?<!/ ?)x(?:[²³]|\\^[2-9])");

  private CurveNames() {}

  static Optional<Curve> parse(String text) {
    String key = Words.key(text);
    if (QUADRATIC.matcher(key).matches()) {
      return Optional.of(Curve.QUADRATIC);
    }
    return LINE.matcher(key).matches() ? Optional.of(Curve.LINE) : Optional.empty();
  }

  /** Whether a straight line would go against it. */
  static boolean saysCurved(String text) {
    return CURVED.matcher(Words.key(text)).find() || POWER.matcher(text).find();
  }
}
