package io.zo.bench;

import io.zo.api.InvalidInputException;
import io.zo.bench.internal.data.Results;
import io.zo.bench.internal.report.BenchReport;
import io.zo.bench.internal.run.PlanRunner;
import io.zo.bench.internal.run.TrialStore;
import io.zo.text.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Runs a suite and writes its report. Immutable; each method that sets something returns a new
 * bench.
 */
public final class Bench {
  private static final int MAX_WORKERS = 4_096;

  private final Suite suite;
  private final int workers;
  private final Progress progress;
  private final BooleanSupplier cancelled;

  /** Hears how far a bench has come. */
  @FunctionalInterface
  public interface Progress {
    /** Called on the thread that runs the bench, about ten times a second. Tuning runs count. */
    void update(int runsDone, int runsInAll);

    /**
     * Called on the same thread before any call to a simulator.
     *
     * @param runs those that the folder does not hold yet
     * @param calls the most that the bench will make, with those that score the runs
     */
    default void starting(int runs, long calls) {}

    /** Called on the same thread with a warning, such as that the folder cannot be locked. */
    default void warned(String warning) {}
  }

  private Bench(Suite suite, int workers, Progress progress, BooleanSupplier cancelled) {
    this.suite = suite;
    this.workers = workers;
    this.progress = progress;
    this.cancelled = cancelled;
  }

  /** Returns the bench of a suite, on every core. */
  public static Bench of(Suite suite) {
    if (suite.problems().isEmpty() || suite.solvers().isEmpty()) {
      throw new InvalidInputException("a suite needs at least one problem and one solver");
    }
    return new Bench(
        suite, Runtime.getRuntime().availableProcessors(), (done, all) -> {}, () -> false);
  }

  /**
   * Makes this many runs at once. Runs on a command, or on a problem that is not thread-safe, take
   * turns.
   */
  public Bench workers(int count) {
    if (count < 1 || count > MAX_WORKERS) {
      throw new InvalidInputException(
          "workers must be from 1 to " + MAX_WORKERS + ", not " + count);
    }
    return new Bench(suite, count, progress, cancelled);
  }

  /** Reports progress here. */
  public Bench listener(Progress listener) {
    return new Bench(suite, workers, listener, cancelled);
  }

  /** Stops once the condition holds. It is asked often and from any thread. */
  public Bench cancelWhen(BooleanSupplier condition) {
    return new Bench(suite, workers, progress, condition);
  }

  /**
   * Makes the runs that the folder does not hold yet, and writes report.html and CSV files there.
   *
   * @param folder a new or empty folder, or that of an earlier bench
   * @return the result; nothing if the bench was cancelled, in which case running it again goes on
   * @throws InvalidInputException if the folder cannot be used
   */
  public Optional<BenchResult> run(Path folder) {
    try (TrialStore store = new TrialStore(folder)) {
      store.lockWarning().ifPresent(progress::warned);
      PlanRunner runner = new PlanRunner(suite.plan(), store, cancelled);
      PlanRunner.Work work = runner.workLeft();
      progress.starting(work.runs(), work.calls());
      Optional<Results> results = runner.run(workers, progress::update);
      if (results.isPresent()) {
        BenchReport.write(results.get(), folder);
      }
      return results.map(
          all -> new BenchResult(all, folder.resolve("report.html"), runner.reused()));
    } catch (IOException fault) {
      throw new InvalidInputException(
          "cannot use the folder " + folder + ": " + TextFiles.reason(fault), fault);
    }
  }
}
