package io.zo.core.internal.iteration;

import io.zo.core.internal.evaluation.Stop;
import java.util.function.Consumer;

/** What moves a run's iterate: zo's loop, or a peer solver. */
public interface Search {

  /** Begins from this point instead of the start. */
  void moveTo(double[] point);

  /** Returns a copy of the last accepted point. */
  double[] iterate();

  /**
   * Shows each step to the observer, and returns why the search ended. The oracle may cut it short
   * by throwing its {@link Stop}.
   */
  Stop run(Consumer<Step> observer);
}
