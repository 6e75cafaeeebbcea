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

  private CurveNames() {}

  static Optional<Curve> parse(String text) {
    String key = Words.key(text);
    if (QUADRATIC.matcher(key).matches()) {
      return Optional.of(Curve.QUADRATIC);
    }
    return LINE.matcher(key).matches() ? Optional.of(Curve.LINE) : Optional.empty();
  }
}
