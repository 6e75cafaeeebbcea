package org.plusminus.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Marked;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.setting.TypedNumber;
import org.plusminus.stats.Replicates;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * The measured values of field blanks, written as {@code 1.2; 0.7; <LOQ}.
 *
 * @param entries empty for one that was below a bound, which counts as 0
 */
@Internal
public record FieldBlanks(List<OptionalDouble> entries) implements Setting.Worded {
  private static final Marked NOT_FOUND = new Marked(Marked.Mark.LESS, null);

  public FieldBlanks {
    entries = List.copyOf(entries);
  }

  /** Those that are subtracted; empty if there are none, or all are below a bound. */
  public static Optional<FieldBlanks> of(Settings settings) {
    return settings
        .find(AirSettings.BLANK)
        .filter(blanks -> blanks.entries.stream().anyMatch(OptionalDouble::isPresent));
  }

  static FieldBlanks parse(String typed) {
    List<OptionalDouble> entries = new ArrayList<>();
    for (String part : typed.split(";", -1)) {
      OptionalDouble number = TypedNumber.parse(part);
      if (number.isPresent()
          || Marked.parse(part).filter(bound -> bound.mark() == Marked.Mark.LESS).isPresent()) {
        entries.add(number);
      } else if (!part.isBlank()) {
        throw new RefusedException(SampleFinding.BLANKS_INVALID.with(part.strip()));
      }
    }
    if (entries.isEmpty()) {
      throw new RefusedException(SampleFinding.BLANKS_INVALID.with(typed));
    }
    return new FieldBlanks(entries);
  }

  public List<Double> values() {
    return entries.stream().map(entry -> entry.orElse(0)).toList();
  }

  public int count() {
    return entries.size();
  }

  public double mean() {
    return new Replicates(0, values()).mean();
  }

  double deviation() {
    return Math.sqrt(new Replicates(0, values()).variance());
  }

  @Override
  public Text words() {
    return entries.stream()
        .map(
            entry ->
                entry.isEmpty()
                    ? NOT_FOUND.words()
                    : Text.literal(Digits.AS_GIVEN.of(entry.getAsDouble())))
        .reduce((first, next) -> Text.of("air.blanks.next", first, next))
        .orElseThrow();
  }

  @Override
  public String toString() {
    return entries.stream()
        .map(entry -> entry.isEmpty() ? NOT_FOUND.toString() : Digits.plain(entry.getAsDouble()))
        .collect(Collectors.joining("; "));
  }
}
