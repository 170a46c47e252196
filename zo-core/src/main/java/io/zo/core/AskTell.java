package io.zo.core;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.evaluation.Desk;
import io.zo.core.internal.evaluation.Untold;
import io.zo.core.internal.folder.RecordedResults;
import io.zo.process.internal.Daemons;
import io.zo.text.internal.Figures;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A run that you drive: ask for the calls that it waits for, make them wherever you like, and tell
 * their results. It gives the same bits as {@link Solver#solve}. Any thread may use it, but not a
 * listener of its own.
 *
 * <pre>{@code
 * try (AskTell run = Solver.auto().start(Problem.minimize(AskTell.TOLD).from(3, 3))) {
 *   for (List<AskTell.Call> calls = run.ask(); !calls.isEmpty(); calls = run.ask()) {
 *     calls.forEach(call -> run.tell(call.id(), simulate(call.x(), call.seed())));
 *   }
 *   Result result = run.result().orElseThrow();
 * }
 * }</pre>
 *
 * <p>The solver runs on a thread of its own, which ends with the run, on {@link #close}, or soon
 * after this object has been collected. A method that waits for the solver and is interrupted
 * closes the run, and leaves the thread's flag set.
 */
public final class AskTell implements AutoCloseable {
  /** The objective to give a problem that has none in Java. Any other is not called either. */
  public static final Objective TOLD = Untold.OBJECTIVE;

  private final Desk desk;
  private final FutureTask<Result> run;
  private final Thread thread;

  /** One call that the run waits for. Immutable. */
  public static final class Call {
    private final long id;
    private final int seed;
    private final double[] x;

    private Call(long id, int seed, double[] x) {
      this.id = id;
      this.seed = seed;
      this.x = x;
    }

    /** Returns its number within the run, from 1. It stays the same when a folder is reopened. */
    public long id() {
      return id;
    }

    /** Returns the seed from which the simulator should take all its randomness. */
    public int seed() {
      return seed;
    }

    /** Returns a copy of the point. */
    public double[] x() {
      return x.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Call call
          && id == call.id
          && seed == call.seed
          && Arrays.equals(x, call.x);
    }

    @Override
    public int hashCode() {
      return Long.hashCode(id);
    }

    @Override
    public String toString() {
      return "call " + id + " at " + Figures.point(x) + " with seed " + seed;
    }
  }

  /** Starts the run, and waits for its first calls, so that a refusal is thrown from here. */
  AskTell(Problem problem, Optional<Path> folder, Function<Desk, Result> solve) {
    // Nothing that the thread holds may lead back to this object, or it would never be dropped.
    WeakReference<AskTell> owner = new WeakReference<>(this);
    Desk opened =
        new Desk(
            problem,
            () -> owner.refersTo(null),
            ids -> folder.map(path -> RecordedResults.find(path, ids)).orElse(Map.of()));
    FutureTask<Result> task = new FutureTask<>(() -> solve.apply(opened));
    desk = opened;
    run = task;
    thread =
        Daemons.start(
            "zo-ask-tell",
            () -> {
              task.run();
              opened.end();
            });
    result();
  }

  /**
   * Returns the calls that the run waits for and that have not been told, so asking twice gives the
   * same ones. None depends on another. The list is empty once the run has ended.
   */
  public List<Call> ask() {
    List<Call> calls = waiting(() -> desk.ask(Call::new));
    if (calls.isEmpty()) {
      outcome();
    }
    return calls;
  }

  /**
   * Tells one call's result. Telling the same again is harmless.
   *
   * @param outputs the value, or all of the problem's outputs in order; NaN if the call failed
   * @throws io.zo.api.InvalidInputException if the id is unknown, or was told another result
   */
  public void tell(long id, double... outputs) {
    tell(Map.of(id, outputs), "");
  }

  /** Tells several results by id, as {@link #tell(long, double...)} does: all of them, or none. */
  public void tell(Map<Long, double[]> results) {
    tell(results, "");
  }

  /** Tells that a call failed, with a cause for the result's warnings and the run folder. */
  public void fail(long id, String cause) {
    tell(Map.of(id, new double[] {Double.NaN}), cause);
  }

  /** Returns the result once the run has ended or is closed; empty while it waits for calls. */
  public Optional<Result> result() {
    return waiting(desk::hasEnded) ? Optional.of(outcome()) : Optional.empty();
  }

  /**
   * Ends the solver's thread. A run that had not ended gives an {@link Status#INTERRUPTED} result.
   * Its folder keeps all that was told, and {@link Solver#start(Problem, Path)} goes on with it.
   */
  @Override
  public void close() {
    desk.leave();
    boolean interrupted = false;
    while (thread.isAlive() && !thread.equals(Thread.currentThread())) {
      try {
        thread.join();
      } catch (InterruptedException later) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void tell(Map<Long, double[]> results, String cause) {
    waiting(
        () -> {
          desk.tell(results, cause);
          return true;
        });
  }

  private interface Wait<T> {
    T get() throws InterruptedException;
  }

  private <T> T waiting(Wait<T> wait) {
    if (thread.equals(Thread.currentThread())) {
      throw new IllegalStateException(
          "a run's listener cannot ask or tell, as the run waits for it");
    }
    try {
      return wait.get();
    } catch (InterruptedException interrupt) {
      close();
      Thread.currentThread().interrupt();
      // The run has ended, so this no longer waits.
      return waiting(wait);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Returns the result of a run that has ended, or throws what it threw. */
  private Result outcome() {
    try {
      return run.get();
    } catch (ExecutionException | InterruptedException fault) {
      if (fault.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new IllegalStateException("the run broke down", fault);
    }
  }
}
