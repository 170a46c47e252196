package io.zo.core.internal.run;

import io.zo.api.Evaluator;
import io.zo.api.Status;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.Cancellation;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.process.internal.Daemons;
import io.zo.text.internal.Durations;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The one place where a run meets the clock. From its own thread it reports progress, ends the
 * search early enough to validate within the time limit, and cuts short evaluations that outlast
 * the run.
 */
public final class Watchdog implements AutoCloseable {

  /** How late a limit may be noticed: too short to see, too long to cost anything. A guess. */
  private static final long TICK_MILLIS = 10;

  /** Listeners are promised about ten reports a second. */
  private static final int TICKS_PER_REPORT = 10;

  /** Validation may take this share of the time limit. The figure is a guess. */
  private static final double VALIDATION_SHARE = 0.1;

  /** Validation's calls are allowed this many times the search's mean time. A guess. */
  private static final double VALIDATION_MARGIN = 2;

  private final MeteredOracle oracle;
  private final Cancellation cancellation;
  private final Evaluator evaluator;
  private final Observers observers;
  private final double limitNanos;
  private final Stop searchTimeUp;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final BooleanSupplier replaying;
  private long began = System.nanoTime();
  private long spentBefore;
  private Allowance allowance = new Allowance(1, 0);
  private boolean searching;

  Watchdog(
      @Nullable Duration limit,
      MeteredOracle oracle,
      Cancellation cancellation,
      Evaluator evaluator,
      Observers observers,
      BooleanSupplier replaying) {
    this.oracle = oracle;
    this.cancellation = cancellation;
    this.evaluator = evaluator;
    this.observers = observers;
    this.replaying = replaying;
    limitNanos = limit == null ? Double.POSITIVE_INFINITY : (double) limit.toNanos();
    searchTimeUp =
        new Stop(
            Status.TIME_LIMIT,
            "The time limit of "
                + (limit == null ? "" : Durations.format(limit))
                + " was reached.");
    Daemons.start("zo-watchdog", this::watch);
  }

  public synchronized void searchBegins(Allowance current) {
    allowance = current;
    searching = true;
  }

  /** Lets evaluations go on until the limit itself. */
  synchronized void searchEnded() {
    searching = false;
    cancellation.release(searchTimeUp);
  }

  @Override
  public synchronized void close() {
    closed.countDown();
  }

  private void watch() {
    try {
      for (long tick = 1; !closed.await(TICK_MILLIS, TimeUnit.MILLISECONDS); tick++) {
        tick(tick % TICKS_PER_REPORT == 0);
      }
    } catch (InterruptedException shutdown) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void tick(boolean report) {
    if (closed.getCount() == 0) {
      return;
    }
    if (replaying.getAsBoolean()) {
      began = System.nanoTime();
      spentBefore = oracle.spent();
      return;
    }
    double elapsed = (double) (System.nanoTime() - began);
    double validating =
        VALIDATION_MARGIN
            * elapsed
            * allowance.reserve()
            / Math.max(1, oracle.spent() - spentBefore);
    if (elapsed >= limitNanos) {
      cancellation.replace(searchTimeUp, new Stop(Status.TIME_LIMIT, searchTimeUp.reason()));
    } else if (searching
        && elapsed + Math.min(validating, VALIDATION_SHARE * limitNanos) >= limitNanos) {
      cancellation.request(searchTimeUp);
    }
    if (cancellation.isRequestedOtherThan(searchTimeUp)) {
      evaluator.close();
    }
    if (report) {
      observers.tell(listener -> listener.progressed(oracle.spent(), allowance.budget()));
    }
  }
}
