package org.plusminus.finding;

import java.util.concurrent.CancellationException;

/** How long work tells of its progress and learns that it should stop. Called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /**
   * Tells how far the work is.
   *
   * @param fraction the share that is done, from 0 to 1; negative if it is not known
   * @throws CancellationException if the user has cancelled; the work lets it pass
   */
  void reached(double fraction);
}
