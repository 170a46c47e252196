package io.zo.core.internal.run;

import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.folder.RunLog;
import io.zo.core.internal.iteration.Step;

/** Counts a run's steps, and shows each to the log and the listeners in the user's terms. */
final class Progress {
  private final MeteredOracle oracle;
  private final RunLog log;
  private final Observers observers;
  private long iterations;

  Progress(MeteredOracle oracle, RunLog log, Observers observers) {
    this.oracle = oracle;
    this.log = log;
    this.observers = observers;
    iterations = log.origin().iterations();
  }

  long iterations() {
    return iterations;
  }

  void announce(Step step, double[] reached) {
    Step shown =
        new Step(
            step.sampleSize(),
            step.length(),
            oracle.inUserSign(step.value()),
            step.gradientNorm(),
            step.residuals());
    Snapshot iterate =
        new Snapshot(++iterations, oracle.spent(), oracle.space().expand(reached), shown);
    log.accepted(iterations, iterate.evaluations(), shown, iterate.x());
    observers.tell(listener -> listener.iterated(iterate));
  }
}
