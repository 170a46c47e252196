package io.zo.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Evaluator;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Slot;
import io.zo.api.Status;
import io.zo.cli.contract.Contracts;
import io.zo.cli.contract.Outcome;
import io.zo.core.IterationEvent;
import io.zo.core.Result;
import io.zo.core.RunListener;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In one JVM, where static fields let a test watch the executor. */
class LocalTest extends OnSpark {
  private static final AtomicInteger OPENED = new AtomicInteger();
  private static final AtomicInteger CLOSED = new AtomicInteger();
  private static final AtomicInteger CALLS = new AtomicInteger();
  private static final AtomicBoolean FIRST = new AtomicBoolean(true);
  private static final CountDownLatch OTHERS_REPORTED = new CountDownLatch(1);

  @Override
  SparkConf settings() {
    return new SparkConf().setMaster("local[2]");
  }

  @Test
  void keepsTheContractOfAnEvaluator() {
    assertThat(Contracts.<Evaluator>check(Slot.EVALUATOR, Spark.on(context)))
        .isNotEmpty()
        .allSatisfy(
            outcome ->
                assertThat(outcome.verdict()).as("%s", outcome).isEqualTo(Outcome.Verdict.PASSED));
  }

  @Test
  void aThreadSafeObjectiveIsOpenedAndClosedOnce() {
    OPENED.set(0);
    CLOSED.set(0);
    spark().solve(problem(new Possessive(true)).threadSafe());
    assertThat(OPENED).hasValue(1);
    assertThat(CLOSED).hasValue(1);
  }

  @Test
  void anyOtherIsCopiedForEachThread() {
    OPENED.set(0);
    CLOSED.set(0);
    assertThat(spark().evaluate(problem(new Possessive(false)), 40).failedEvaluations()).isZero();
    assertThat(CLOSED.get()).isEqualTo(OPENED.get()).isGreaterThan(1);
  }

  @Test
  void aSlowSimulationHoldsUpNeitherTheOthersNorTheirReports() {
    Objective oneIsSlow =
        (x, seed) ->
            !FIRST.getAndSet(false) || OTHERS_REPORTED.await(60, TimeUnit.SECONDS) ? 1 : Double.NaN;
    RunListener watcher =
        onProgress(
            evaluations -> {
              if (evaluations == 3) {
                OTHERS_REPORTED.countDown();
              }
            });
    Result result = spark().listener(watcher).evaluate(problem(oneIsSlow), 4);
    assertThat(result.failedEvaluations()).isZero();
  }

  @Test
  void theTimeLimitCutsABatchShort() {
    Objective slow =
        (x, seed) -> {
          Thread.sleep(200);
          return 1;
        };
    Result result = spark().timeLimit(Duration.ofMillis(500)).evaluate(problem(slow), 100);
    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.evaluations()).isLessThan(100);
  }

  @Test
  void aJobThatSparkGivesUpFailsTheRunAndLeavesItResumable(@TempDir Path folder) {
    RunListener canceller =
        onProgress(
            evaluations -> {
              if (CALLS.get() > 30) {
                context.cancelAllJobs();
              }
            });
    Problem stuck =
        problem(
            (x, seed) -> {
              Thread.sleep(CALLS.incrementAndGet() > 30 ? 1_000 : 0);
              return bowl(x, seed);
            });
    Result cut = spark().listener(canceller).solve(stuck, folder);
    assertThat(cut.status()).isEqualTo(Status.FAILED);
    assertThat(cut.message()).startsWith("Spark could not finish a batch: ");
    Result resumed = threads().resume(problem(OnSpark::bowl), folder);
    assertThat(resumed.status()).isEqualTo(Status.BUDGET);
    assertThat(resumed.iterations()).isGreaterThan(cut.iterations());
    assertThat(resumed.failedEvaluations()).isZero();
  }

  private static RunListener onProgress(LongConsumer action) {
    return new RunListener() {
      @Override
      public void iterated(IterationEvent event) {}

      @Override
      public void progressed(long evaluations, long budget) {
        action.accept(evaluations);
      }
    };
  }

  /** Unless it is shared, it fails on any thread but the first that calls it. */
  private static final class Possessive implements Objective {
    private final boolean shared;
    private transient Thread owner;

    Possessive(boolean shared) {
      this.shared = shared;
    }

    @Override
    public Objective open() {
      OPENED.incrementAndGet();
      return this;
    }

    @Override
    public synchronized double evaluate(double[] x, int seed) {
      owner = owner == null ? Thread.currentThread() : owner;
      return shared || owner.equals(Thread.currentThread()) ? bowl(x, seed) : Double.NaN;
    }

    @Override
    public void close() {
      CLOSED.incrementAndGet();
    }
  }
}
