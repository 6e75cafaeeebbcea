package org.plusminus;

/** Starts the window, or a command if there are arguments. */
public final class Plusminus {
  private Plusminus() {}
}
