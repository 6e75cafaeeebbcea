package org.plusminus.gum;

/**
 * What stays the same about an input from one measurement to the next.
 *
 * @param dof the degrees of freedom of its standard uncertainty; may be infinite
 */
public record Input(String name, Distribution distribution, double dof) {
  public Input {
    if (!(dof > 0) || (distribution == Distribution.STUDENT && Double.isInfinite(dof))) {
      throw new IllegalArgumentException(name + " has " + dof + " degrees of freedom");
    }
  }

  public Input(String name, Distribution distribution) {
    this(name, distribution, Double.POSITIVE_INFINITY);
  }
}
