package org.plusminus.report.weighing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plusminus.present.Table;
import org.plusminus.report.parts.FigureIds;
import org.plusminus.report.study.Part;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/** A table with a row for each item, declared column by column with its id beside its value. */
final class Listing<T> {
  static final Digits COUNT = Digits.decimals(0);
  static final Digits MASS = Digits.decimals(4);
  static final Digits SCORE = Digits.decimals(2);
  static final Digits STATISTIC = Digits.decimals(3);

  private final String id;
  private final Table.Builder table;
  private final List<String> ids = new ArrayList<>();
  private final List<Function<T, ?>> values = new ArrayList<>();

  Listing(String id, Text title) {
    this.id = id;
    this.table = Table.titled(title);
  }

  static Text mg(String key) {
    return Text.of(key).withUnit("mg");
  }

  Listing<T> words(Text heading, Function<T, ?> value) {
    return verdicts("", heading, value);
  }

  /** A column of choices that verifying compares. */
  Listing<T> verdicts(String name, Text heading, Function<T, ?> value) {
    table.words(heading);
    return with(name, value);
  }

  /**
   * @param value a number, also an optional or a marked one
   */
  Listing<T> numbers(String name, Text heading, Digits digits, Function<T, ?> value) {
    table.numbers(heading, digits);
    return with(name, value);
  }

  Listing<T> note(Text note) {
    table.note(note);
    return this;
  }

  Part of(List<T> items) {
    items.forEach(
        item -> table.row(values.stream().map(value -> plain(value.apply(item))).toArray()));
    return new Part.Figures(table.build(), new FigureIds(id, List.of(), ids));
  }

  private Listing<T> with(String name, Function<T, ?> value) {
    ids.add(name);
    values.add(value);
    return this;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }
}
