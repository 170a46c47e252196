package io.zo.core.internal.folder;

import io.zo.api.Status;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.Cancellation;
import io.zo.core.internal.evaluation.Journal;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.iteration.Step;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The record of a whole run: its evaluations, its iterates, and the stretches that resuming adds.
 */
public interface RunLog extends Journal {
  /** Records nothing. */
  RunLog NONE = new RunLog() {};

  /** Returns the run folder, if the record is kept in one. */
  default Optional<Path> folder() {
    return Optional.empty();
  }

  /** Returns where the run, or its replay, begins. */
  default Checkpoint origin() {
    return Checkpoint.START;
  }

  /** Gives the oracle the calls before the origin: the same ones, however often it is resumed. */
  default void restoreCalls(MeteredOracle oracle) {}

  /** Begins the run, and returns the allowance of its first stretch: the one on record, if any. */
  default Allowance start(
      Allowance requested, Cancellation cancellation, Consumer<String> warnings) {
    return requested;
  }

  /** Tells whether outcomes are still coming from the record. Any thread may ask. */
  default boolean isReplaying() {
    return false;
  }

  /** Tells whether the record runs to an end, and was not merely broken off. */
  default boolean hasEnded() {
    return false;
  }

  /** Tells whether the next entry on record is a request that zo 0.1.0 made. */
  default boolean isReplayingFormatOne() {
    return false;
  }

  /** Records an iterate. */
  default void accepted(long iteration, long evaluations, Step step, double[] x) {}

  /**
   * Closes the record at a halt from outside the loop, so that a resumed run goes on from this very
   * call. What follows, such as validating the point reached, is no part of the run to be resumed.
   */
  default void suspend() {}

  /** Suspends the run, and forgets the failures of the outage, which say nothing of the problem. */
  default void suspendBeforeOutage() {}

  /** Records the end of a stretch, and returns the allowance of the next if the run goes on. */
  default Optional<Allowance> ended(
      Status status, Supplier<String> result, Allowance current, Allowance requested) {
    return Optional.empty();
  }

  /** The run asks for other evaluations than those on record. */
  final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mismatch() {
      super(null, null, false, false);
    }
  }
}
