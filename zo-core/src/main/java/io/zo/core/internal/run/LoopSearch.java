package io.zo.core.internal.run;

import io.zo.api.Oracle;
import io.zo.api.Status;
import io.zo.api.internal.Figures;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.iteration.Loop;
import io.zo.core.internal.iteration.Step;
import java.util.function.Consumer;

/** Steps the loop until something stops it. */
record LoopSearch(Loop loop, Oracle oracle) implements Search {

  /** A loop that evaluates nothing would never meet its budget. */
  private static final int MAX_FREE_ITERATIONS = 10_000;

  @Override
  public void moveTo(double[] point) {
    loop.moveTo(point);
  }

  @Override
  public double[] iterate() {
    return loop.iterate();
  }

  @Override
  public void run(Consumer<Step> observer) {
    for (int free = 0; free < MAX_FREE_ITERATIONS; ) {
      long spent = oracle.spent();
      loop.step(observer);
      free = oracle.spent() == spent ? free + 1 : 0;
    }
    throw new Stop(
        Status.STALLED,
        "The solver made "
            + Figures.count(MAX_FREE_ITERATIONS)
            + " iterations without one evaluation.");
  }
}
