package org.plusminus.ui.part;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Progress;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.UserFolders;
import org.plusminus.text.Text;
import org.slf4j.LoggerFactory;

/**
 * Runs slow jobs away from the UI thread, one after the other, and hands each outcome back on it.
 * No exception reaches the user as such: each becomes a finding.
 */
public final class Work {
  private static final double UNKNOWN = -1;
  private static final double PROGRESS_STEP = 0.005;

  private final ExecutorService jobs = thread("work");
  private final ExecutorService quiet = thread("quiet-work");
  private final ObservableList<Job> waiting = FXCollections.observableArrayList();
  private final ObservableValue<Boolean> busy = Bindings.isNotEmpty(waiting);
  private final ObjectProperty<Text> status = new SimpleObjectProperty<>(Text.EMPTY);
  private final DoubleProperty progress = new SimpleDoubleProperty(UNKNOWN);
  private int quietJobs;

  public ObservableValue<Boolean> busy() {
    return busy;
  }

  /** What is being done, or the last thing that was said. */
  public ObservableValue<Text> status() {
    return status;
  }

  /** From 0 to 1; negative while it is not known. */
  public ObservableValue<Number> progress() {
    return progress;
  }

  /** Whether no job of any kind is under way. */
  public boolean isIdle() {
    return waiting.isEmpty() && quietJobs == 0;
  }

  public void say(Text message) {
    status.set(message);
  }

  /** Runs a job that changes nothing outside itself. After a cancel its outcome is dropped. */
  public <T> void run(
      Text title, Function<Progress, T> job, Consumer<T> done, Consumer<List<Finding>> refused) {
    start(new Job(title, true), job, done, refused);
  }

  /** Runs a job that writes. It stops at a cancel if it can; if it ends, the outcome counts. */
  <T> void write(
      Text title, Function<Progress, T> job, Consumer<T> done, Consumer<List<Finding>> refused) {
    start(new Job(title, false), job, done, refused);
  }

  /** Runs a short job without showing it, such as a fit that follows an edit. */
  public <T> void quietly(Supplier<T> job, Consumer<T> done, Consumer<List<Finding>> refused) {
    quietJobs++;
    quiet.execute(
        () -> {
          Runnable outcome = attempt(job, done, refused);
          Platform.runLater(
              () -> {
                quietJobs--;
                outcome.run();
              });
        });
  }

  public void cancel() {
    waiting.forEach(job -> job.cancelled = true);
  }

  /** Cancels what can be cancelled, and lets the threads end after that. */
  public void close() {
    cancel();
    jobs.shutdown();
    quiet.shutdown();
  }

  /** What to tell the user of a failure; one that we did not foresee is logged in full. */
  public static List<Finding> explain(Throwable failure) {
    if (failure instanceof RefusedException refusal) {
      return refusal.findings();
    }
    LoggerFactory.getLogger(Work.class).error("Unexpected failure", failure);
    return List.of(
        failure instanceof OutOfMemoryError
            ? WindowFinding.OUT_OF_MEMORY.with()
            : WindowFinding.UNEXPECTED_FAILURE.with(UserFolders.logs()));
  }

  private <T> void start(
      Job job, Function<Progress, T> task, Consumer<T> done, Consumer<List<Finding>> refused) {
    waiting.add(job);
    showFirst();
    jobs.execute(
        () -> {
          Runnable outcome =
              attempt(
                  () -> {
                    job.reached(UNKNOWN);
                    return task.apply(job);
                  },
                  done,
                  refused);
          Platform.runLater(
              () -> {
                waiting.remove(job);
                showFirst();
                if (job.cancelled && job.droppable) {
                  sayCancelled();
                } else {
                  outcome.run();
                }
              });
        });
  }

  private <T> Runnable attempt(Supplier<T> job, Consumer<T> done, Consumer<List<Finding>> refused) {
    try {
      T result = job.get();
      return () -> done.accept(result);
    } catch (CancellationException cancelled) {
      return this::sayCancelled;
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      List<Finding> findings = explain(failure);
      return () -> refused.accept(findings);
    }
  }

  private void sayCancelled() {
    say(Text.of("window.cancelled"));
  }

  private void showFirst() {
    status.set(waiting.isEmpty() ? Text.EMPTY : waiting.get(0).title);
    progress.set(waiting.isEmpty() ? 0 : UNKNOWN);
  }

  private static ExecutorService thread(String name) {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(task, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  private final class Job implements Progress {
    private final Text title;
    private final boolean droppable;
    private volatile boolean cancelled;
    private volatile double shown = UNKNOWN;

    Job(Text title, boolean droppable) {
      this.title = title;
      this.droppable = droppable;
    }

    @Override
    public void reached(double fraction) {
      if (cancelled) {
        throw new CancellationException();
      }
      if (Math.abs(fraction - shown) >= PROGRESS_STEP) {
        shown = fraction;
        Platform.runLater(() -> progress.set(fraction));
      }
    }
  }
}
