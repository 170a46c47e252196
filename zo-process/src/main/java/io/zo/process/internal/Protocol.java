package io.zo.process.internal;

import java.io.IOException;
import java.util.Optional;

/**
 * One place in the pool: asks a simulator for values, one at a time, in one of the two protocols.
 */
interface Protocol {

  /**
   * How often a wait looks up to see whether something has gone wrong. An answer ends the wait at
   * once, so this delays only bad news. A guess.
   */
  long POLL_NANOS = 50_000_000;

  /** Returns the outputs, in the order of their names. */
  double[] evaluate(double[] x, int seed) throws IOException, InterruptedException, SimulatorFault;

  /** Clears up after an evaluation, given the cause if it is to count as failed. */
  default void conclude(Optional<String> failure) {}

  /** Tells whether the last evaluation failed by a signal such as Ctrl-C sends. */
  boolean wasAskedToStop();

  /** Asks a resting process to exit. Any thread may call. */
  void dismiss();

  /**
   * Ends whatever is still running, after this much grace for a dismissed process. Any thread may
   * call.
   */
  void end(long graceNanos);
}
