package org.plusminus.air;

import org.jspecify.annotations.Nullable;
import org.plusminus.gum.Input;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * An input of the model equation, with what a reader needs to know of it.
 *
 * @param unit empty for a pure number; a text because the signal's unit is a word
 * @param stage null for an input without uncertainty, such as the flow rate as it was entered
 * @param value 0 for what the sample gives: signals, flow rate and duration
 * @param uncertainty the standard uncertainty, or its ratio to the quantity {@code relativeTo}
 * @param relativeTo the name of an input or step; empty if the uncertainty is absolute
 * @param origin what its uncertainty rests on
 */
public record Term(
    Input input,
    Text description,
    Text unit,
    @Nullable Stage stage,
    double value,
    double uncertainty,
    String relativeTo,
    @Internal Origin origin) {

  /** One that rests on the laboratory's data. */
  public Term(
      Input input,
      Text description,
      Text unit,
      @Nullable Stage stage,
      double value,
      double uncertainty,
      String relativeTo) {
    this(input, description, unit, stage, value, uncertainty, relativeTo, Origin.DATA);
  }

  Term ofData() {
    return new Term(input, description, unit, stage, value, uncertainty, relativeTo);
  }

  public String name() {
    return input.name();
  }
}
