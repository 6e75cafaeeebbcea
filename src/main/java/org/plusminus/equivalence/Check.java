package org.plusminus.equivalence;

import java.util.Optional;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.text.Text;

/**
 * A line of the checklist with its outcome.
 *
 * @param figure what the data give; empty if they give none
 * @param unit of the figure
 * @param limit what is required, in words
 * @param detail where the figure comes from, or what is missing; may be {@link Text#EMPTY}
 */
public record Check(
    Requirement requirement,
    Status status,
    Optional<Digits.Figure> figure,
    String unit,
    Text limit,
    Text detail) {
  private static final int MOST_DECIMALS = 8;

  /** A bound on a figure, from which a line is made. */
  record Limit(Requirement requirement, double value, boolean upper, String unit, int decimals) {
    static Limit atMost(Requirement requirement, double value, String unit, int decimals) {
      return new Limit(requirement, value, true, unit, decimals);
    }

    static Limit atLeast(Requirement requirement, double value, String unit, int decimals) {
      return new Limit(requirement, value, false, unit, decimals);
    }

    boolean isMetBy(double figure) {
      return upper ? Day.tidy(figure) <= value : Day.tidy(figure) >= value;
    }

    Check judge(double figure, Text detail) {
      return with(Status.of(isMetBy(figure)), figure, detail);
    }

    /** For a figure that covers only some of what the line asks for: it may fail, and not pass. */
    Check judgeInPart(double figure, Text detail) {
      return with(isMetBy(figure) ? Status.NOT_ASSESSED : Status.FAILED, figure, detail);
    }

    Check with(Status status, double figure, Text detail) {
      return new Check(requirement, status, Optional.of(shown(figure)), unit, words(), detail);
    }

    Check notAssessed(Text why) {
      return new Check(requirement, Status.NOT_ASSESSED, Optional.empty(), unit, words(), why);
    }

    private Text words() {
      if (upper && value == 0) {
        return Text.literal(0);
      }
      Text bound =
          unit.isEmpty() ? Text.literal(value) : Text.of("equivalence.quantity", value, unit);
      return Text.of(upper ? "equivalence.at-most" : "equivalence.at-least", bound);
    }

    /** With more decimals where rounding would carry the figure across the limit. */
    Digits.Figure shown(double figure) {
      int places = decimals;
      while (places < MOST_DECIMALS
          && isMetBy(figure)
              != isMetBy(Double.parseDouble(Digits.decimals(places).format(figure, Language.EN)))) {
        places++;
      }
      return Digits.decimals(places).of(figure);
    }
  }

  /** The figure with its unit; empty if there is none. */
  public Text found() {
    return figure
        .map(
            value ->
                unit.isEmpty() ? Text.literal(value) : Text.of("equivalence.quantity", value, unit))
        .orElse(Text.EMPTY);
  }

  /** The line as a sentence. */
  public Text reason() {
    Text outcome =
        status == Status.NOT_ASSESSED || figure.isEmpty()
            ? Text.of("equivalence.reason.status", requirement, status)
            : Text.of("equivalence.reason.figure", requirement, found(), limit);
    return detail.equals(Text.EMPTY)
        ? Text.of("equivalence.reason.plain", outcome)
        : Text.of("equivalence.reason.detailed", outcome, detail);
  }
}
