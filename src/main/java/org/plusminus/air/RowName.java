package org.plusminus.air;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plusminus.setting.TypedNumber;

/**
 * What the name of a Model Datasheet row says, in any letter case: the quantity at its beginning,
 * and at its end the volume, dilution or digestion to which it is limited.
 *
 * @param rest what follows the quantity and its underscore, in lower case
 */
record RowName(Quantity quantity, String rest) {
  private static final Pattern SIZE =
      Pattern.compile("(?:^|_)(?:1:)?(\\d+(?:[.,]\\d+)?)[ _]?(?:ml)?$");

  /** Empty if the name begins with none of the procedure's quantities. */
  static Optional<RowName> parse(String name, Procedure procedure) {
    return parse(name, Quantity.of(procedure));
  }

  static Optional<RowName> parse(String name, List<Quantity> quantities) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (Quantity quantity : quantities) {
      String prefix = quantity.symbol.toLowerCase(Locale.ROOT) + "_";
      if (lower.startsWith(prefix) && lower.length() > prefix.length()) {
        return Optional.of(new RowName(quantity, lower.substring(prefix.length())));
      }
    }
    return Optional.empty();
  }

  /** The extraction volume or dilution. */
  OptionalDouble size() {
    Matcher size = SIZE.matcher(rest);
    return size.find() ? TypedNumber.parse(size.group(1)) : OptionalDouble.empty();
  }

  /** The rest without its size, which rows for different volumes share. */
  String stem() {
    return SIZE.matcher(rest).replaceFirst("");
  }

  Optional<Digestion> digestion() {
    return switch (rest.substring(rest.lastIndexOf('_') + 1)) {
      case "offen", "open" -> Optional.of(Digestion.OPEN);
      case "mw", "microwave" -> Optional.of(Digestion.MICROWAVE);
      default -> Optional.empty();
    };
  }

  /** The fraction of a sampler row: s_E and s_E_* are inhalable, s_A and s_A_* respirable. */
  Optional<Fraction> fraction() {
    if (quantity != Quantity.SAMPLED_MASS) {
      return Optional.empty();
    }
    return switch (rest.split("_", -1)[0]) {
      case "e" -> Optional.of(Fraction.INHALABLE);
      case "a" -> Optional.of(Fraction.RESPIRABLE);
      default -> Optional.empty();
    };
  }

  /** Whether it counts only where dust is sampled, however the sampler is counted. */
  boolean needsDust() {
    return rest.endsWith("_if_dust");
  }

  SamplerChoice samplerChoice() {
    return rest.contains("_") ? SamplerChoice.COMPONENTS : SamplerChoice.COMPOSITE;
  }
}
