package io.zo.core.internal.evaluation;

import io.zo.api.Status;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The one switch that halts a run from outside its loop: on cancellation, time or a fatal fault.
 */
public final class Cancellation {
  private final Thread owner = Thread.currentThread();
  private final AtomicReference<@Nullable Stop> cause = new AtomicReference<>();
  private final BooleanSupplier cancelled;
  private @Nullable Stop thrown;

  /**
   * Creates the cancellation of a run on this thread; interrupting the thread also cancels the run.
   */
  public Cancellation(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** Halts the run. The first cause stands. */
  public void request(Stop stop) {
    cause.compareAndSet(null, stop);
  }

  /** Exchanges one cause for another, with no moment in which the run is free. */
  public void replace(Stop old, Stop stop) {
    cause.updateAndGet(current -> current == null || current.equals(old) ? stop : current);
  }

  /** Withdraws one cause, once the part of the run that it was meant to halt is over. */
  public void release(Stop stop) {
    cause.compareAndSet(stop, null);
  }

  /**
   * Halts the run because the objective was interrupted, and passes the interrupt on. A helper may
   * have been interrupted by the halt itself; the owner never is, and must get its flag back even
   * if a helper saw the flag first.
   */
  void interrupt() {
    if (Thread.currentThread().equals(owner) || !isRequested()) {
      owner.interrupt();
    }
  }

  /** Tells whether the run must halt. Any thread may ask. */
  public boolean isRequested() {
    if (cause.get() == null && (owner.isInterrupted() || cancelled.getAsBoolean())) {
      request(new Stop(Status.INTERRUPTED, "The run was interrupted."));
    }
    return cause.get() != null;
  }

  /** Tells whether the run must halt for any cause but this one. */
  public boolean isRequestedOtherThan(Stop stop) {
    return isRequested() && !stop.equals(cause.get());
  }

  /** Throws the cause if the run must halt. */
  public void check() {
    if (isRequested()) {
      thrown = Objects.requireNonNull(cause.get());
      throw thrown;
    }
  }

  /** Tells whether a stop came from this cancellation, and not from the loop. */
  public boolean hasThrown(Stop stop) {
    return stop.equals(thrown);
  }
}
