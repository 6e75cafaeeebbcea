package org.plusminus.air;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * A result against a limit value.
 *
 * @param verdict empty if a warning withholds it
 * @param reason why it is withheld or left undecided; null if β and U alone gave it
 */
@Internal
public record Judgement(double limit, Optional<LimitVerdict> verdict, @Nullable Text reason) {
  /** Whether it is undecided although the limit lies outside β ± U. */
  public boolean reserved() {
    return reason != null && verdict.isPresent();
  }

  /** The verdict in words, with its reason. */
  public Text sentence() {
    if (reason == null) {
      return verdict.orElseThrow().sentence(limit);
    }
    return Text.of(
        reserved() ? "air.limit-sentence.reserved" : "air.limit-sentence.withheld", limit, reason);
  }
}
