package io.zo.core.internal.evaluation;

import io.zo.api.Evaluator;
import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.process.internal.Daemons;
import io.zo.process.internal.Remarking;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates on the calling thread, joined by helper threads when a batch is worth waking them for.
 * Threads claim runs of indices from a shared counter, so a slow evaluation holds up only itself.
 */
public final class ThreadEvaluator implements Evaluator {
  /** Waking a thread takes tens of microseconds; a shorter batch is over before it pays. */
  private static final double WORTH_SHARING_NANOS = 60_000;

  /** Long enough to make the shared counter's cost vanish, short enough to balance the load. */
  private static final double CLAIM_NANOS = 20_000;

  private volatile @Nullable Objective objective;
  private @Nullable ExecutorService helpers;
  private int workers = 1;
  private boolean severalOutputs;
  private double nanosPerEvaluation = Double.POSITIVE_INFINITY;

  @Override
  public String name() {
    return "threads";
  }

  @Override
  public String description() {
    return "Evaluates on this machine, on as many threads or processes as there are workers";
  }

  @Override
  public void open(Objective objective, boolean threadSafe, int workers) {
    if (workers > 1 && !threadSafe) {
      throw new InvalidInputException(
          workers
              + " workers would call the objective from several threads at once; if that is safe,"
              + " declare it with Problem.threadSafe()");
    }
    this.objective = objective.open();
    this.workers = workers;
    if (workers > 1) {
      helpers = Executors.newFixedThreadPool(workers - 1, Daemons.named("zo-worker"));
    }
  }

  @Override
  public void openForOutputs(Objective objective, boolean threadSafe, int workers) {
    open(objective, threadSafe, workers);
    severalOutputs = true;
  }

  /** Returns the objective that an evaluator has opened in this JVM, if it makes remarks. */
  public static Optional<Remarking> remarksOf(Evaluator evaluator) {
    return evaluator instanceof ThreadEvaluator threads
            && threads.objective instanceof Remarking remarking
        ? Optional.of(remarking)
        : Optional.empty();
  }

  @Override
  public void evaluate(Batch batch, Results results) {
    Share share = new Share(Objects.requireNonNull(objective), severalOutputs, batch, results);
    ExecutorService pool = helpers;
    if (pool == null) {
      share.work(batch.size());
      return;
    }
    long began = System.nanoTime();
    int done;
    if (nanosPerEvaluation * batch.size() < WORTH_SHARING_NANOS) {
      done = share.work(batch.size());
    } else {
      done =
          share.workWith(
              pool,
              Math.min(workers, batch.size()) - 1,
              (int) Math.max(1, CLAIM_NANOS / nanosPerEvaluation));
    }
    if (done > 0) {
      nanosPerEvaluation = Math.max(1, (double) (System.nanoTime() - began) / done);
    }
  }

  @Override
  public void close() {
    if (helpers != null) {
      helpers.shutdownNow();
    }
    Objective opened = objective;
    if (opened != null) {
      opened.close();
    }
  }

  /** One batch, as the threads that share it see it. */
  private static final class Share {
    private final Objective objective;
    private final boolean severalOutputs;
    private final Batch batch;
    private final Results results;
    private final AtomicInteger next = new AtomicInteger();

    Share(Objective objective, boolean severalOutputs, Batch batch, Results results) {
      this.objective = objective;
      this.severalOutputs = severalOutputs;
      this.batch = batch;
      this.results = results;
    }

    /**
     * Works beside the helpers, and waits only for those that joined in before the work ran out.
     */
    int workWith(ExecutorService pool, int helperCount, int claim) {
      Phaser working = new Phaser(1);
      try {
        for (int i = 0; i < helperCount; i++) {
          pool.execute(() -> help(working, claim));
        }
      } catch (RejectedExecutionException closed) {
        // The run is halting, which the work below notices.
      }
      int done = work(claim);
      working.arriveAndAwaitAdvance();
      return done;
    }

    private void help(Phaser working, int claim) {
      if (working.register() == 0) {
        try {
          work(claim);
        } finally {
          working.arriveAndDeregister();
        }
      }
    }

    /** Returns the number of evaluations that this thread made. */
    int work(int claim) {
      Objective.SamplePath path = null;
      int pathSeed = 0;
      int done = 0;
      for (int first = next.getAndAdd(claim); first < batch.size(); first = next.getAndAdd(claim)) {
        int end = Math.min(batch.size(), first + claim);
        for (int index = first; index < end; index++, done++) {
          if (results.isHalted()) {
            return done;
          }
          if (severalOutputs) {
            reportOutputs(index);
            continue;
          }
          double value;
          try {
            int seed = batch.seed(index);
            if (path == null || seed != pathSeed) {
              path = objective.prepare(seed);
              pathSeed = seed;
            }
            value = path.at(batch.point(index));
          } catch (Exception | Error failure) {
            path = null;
            results.threw(index, failure);
            continue;
          }
          results.returned(index, value);
        }
      }
      return done;
    }

    private void reportOutputs(int index) {
      double[] outputs;
      try {
        outputs = objective.outputs(batch.point(index), batch.seed(index));
      } catch (Exception | Error failure) {
        results.threw(index, failure);
        return;
      }
      results.returnedOutputs(index, outputs);
    }
  }
}
