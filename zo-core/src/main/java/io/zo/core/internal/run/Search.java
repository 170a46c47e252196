package io.zo.core.internal.run;

import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.iteration.Step;
import java.util.function.Consumer;

/** What moves a run's iterate: zo's loop, or a peer solver. */
interface Search {

  /** Begins from this point instead of the start. */
  void moveTo(double[] point);

  /** Returns a copy of the last accepted point. */
  double[] iterate();

  /** Shows each step to the observer, and ends by throwing {@link Stop}. */
  void run(Consumer<Step> observer);
}
