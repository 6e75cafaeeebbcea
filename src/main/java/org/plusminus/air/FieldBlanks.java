package org.plusminus.air;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Marked;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.setting.TypedNumber;
import org.plusminus.stats.Replicates;
import org.plusminus.text.Digits;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The measured values of field blanks, written as {@code 1.2; 0.7; <LOQ}. */
@Internal
public record FieldBlanks(List<Blank> entries) implements Setting.Worded {
  /**
   * @param value 0 for one that was below a bound
   * @param bound null for one that was measured
   */
  public record Blank(double value, @Nullable Marked bound) {
    static Blank below(@Nullable Double number) {
      return new Blank(0, new Marked(Marked.Mark.LESS, number));
    }

    private Text words() {
      return bound == null ? Text.literal(Digits.AS_GIVEN.of(value)) : bound.words();
    }

    @Override
    public String toString() {
      return bound == null ? Digits.plain(value) : bound.toString();
    }
  }

  public FieldBlanks {
    entries = List.copyOf(entries);
  }

  /** Those that are subtracted; empty if there are none, or all are below a bound. */
  public static Optional<FieldBlanks> of(Settings settings) {
    return settings
        .find(AirSettings.BLANK)
        .filter(blanks -> blanks.entries.stream().anyMatch(blank -> blank.bound() == null));
  }

  static FieldBlanks parse(String typed) {
    List<Blank> entries =
        Stream.of(typed.split(";", -1))
            .filter(part -> !part.isBlank())
            .map(FieldBlanks::blank)
            .toList();
    if (entries.isEmpty()) {
      throw new RefusedException(SampleFinding.BLANKS_INVALID.with(typed));
    }
    return new FieldBlanks(entries);
  }

  private static Blank blank(String typed) {
    OptionalDouble number = TypedNumber.parse(typed);
    return number.isPresent()
        ? new Blank(number.getAsDouble(), null)
        : Marked.parse(typed)
            .filter(bound -> bound.mark() == Marked.Mark.LESS)
            .map(bound -> Blank.below(bound.number()))
            .orElseThrow(
                () -> new RefusedException(SampleFinding.BLANKS_INVALID.with(typed.strip())));
  }

  public List<Double> values() {
    return entries.stream().map(Blank::value).toList();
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

  /** Semicolons part them in every language, as they are typed. */
  @Override
  public Text words() {
    return words(entries);
  }

  /** By halves, so that thousands of blanks nest only a few levels deep. */
  private static Text words(List<Blank> blanks) {
    int half = blanks.size() / 2;
    return half == 0
        ? blanks.get(0).words()
        : Text.of(
            "air.blanks.next",
            words(blanks.subList(0, half)),
            words(blanks.subList(half, blanks.size())));
  }

  @Override
  public String toString() {
    return entries.stream().map(Blank::toString).collect(Collectors.joining("; "));
  }
}
