package org.plusminus.ui.part;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** A page's last result or refusal, and whether it still holds. A subclass says when to run. */
@Internal
public abstract class LastResult<R> {
  private final ObservableValue<?> inputs;
  private final Work work;
  private final ObjectProperty<Optional<Kept<R>>> last =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<Finding>> refusal = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<Text> obstacle = new SimpleObjectProperty<>(Text.EMPTY);
  private final ObservableValue<Boolean> current;
  private final AtomicInteger round = new AtomicInteger();

  private record Kept<R>(Object inputs, R result) {}

  /**
   * @param inputs a result is current while this equals what it was when the calculation began
   */
  protected LastResult(ObservableValue<?> inputs, Work work) {
    this.inputs = inputs;
    this.work = work;
    current =
        Bindings.createBooleanBinding(
            () -> last.get().filter(kept -> kept.inputs().equals(inputs.getValue())).isPresent(),
            last,
            inputs);
    inputs.addListener(
        (property, before, after) -> {
          refusal.set(List.of());
          if (work.status().getValue().equals(obstacle.get())) {
            work.say(Text.EMPTY);
          }
          obstacle.set(Text.EMPTY);
        });
  }

  /** A part of the last result, even of a stale one; null while there is none. */
  public <T> ObservableValue<T> part(Function<R, Optional<T>> part) {
    return last.map(kept -> kept.map(Kept::result).flatMap(part).orElse(null));
  }

  /** Whether there is a result for the inputs as they are now. */
  public ObservableValue<Boolean> current() {
    return current;
  }

  public ObservableValue<Boolean> stale() {
    return last.flatMap(kept -> current.map(upToDate -> kept.isPresent() && !upToDate));
  }

  /** Why the present inputs gave no result, in words. */
  public ObservableValue<Text> obstacle() {
    return obstacle;
  }

  /** The findings with which the present inputs were refused. */
  public ObservableValue<List<Finding>> refusal() {
    return refusal;
  }

  /** Drops the result, and any on its way, so that none shows beside another document's data. */
  public void forget() {
    round.incrementAndGet();
    last.set(Optional.empty());
  }

  /** Makes the result stale for good, and drops any on its way. */
  protected void outdate() {
    round.incrementAndGet();
    last.set(last.get().map(kept -> new Kept<>(new Object(), kept.result())));
  }

  protected Optional<R> currentResult() {
    return last.get().filter(kept -> current.getValue()).map(Kept::result);
  }

  /** Holds until the inputs change. */
  protected void setObstacle(Text why) {
    obstacle.set(why);
  }

  /** Calculates away from the UI thread. A refusal counts only if the inputs are the same. */
  protected void run(
      Text title, Function<Progress, R> job, Consumer<R> done, Consumer<List<Finding>> refused) {
    Object used = inputs.getValue();
    int mine = round.get();
    obstacle.set(Text.EMPTY);
    work.run(
        title,
        progress -> unlessDropped(job, mine, progress),
        result -> {
          if (mine == round.get() && result.isPresent()) {
            last.set(Optional.of(new Kept<>(used, result.get())));
            done.accept(result.get());
          }
        },
        findings -> {
          if (mine == round.get() && used.equals(inputs.getValue())) {
            refusal.set(findings);
            refused.accept(findings);
          }
        });
  }

  /** Empty if the job was dropped meanwhile, which is no cancel to tell the user of. */
  private Optional<R> unlessDropped(Function<Progress, R> job, int mine, Progress progress) {
    Progress watched =
        fraction -> {
          if (mine != round.get()) {
            throw new CancellationException();
          }
          progress.reached(fraction);
        };
    try {
      watched.reached(-1);
      return Optional.of(job.apply(watched));
    } catch (CancellationException cancelled) {
      if (mine == round.get()) {
        throw cancelled;
      }
      return Optional.empty();
    }
  }
}
