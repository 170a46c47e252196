package io.zo.bench.internal.run;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.core.internal.evaluation.SeedStream;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * F at any point: exact where the problem knows it, else a mean over seeds that every point shares.
 */
final class Scorer implements AutoCloseable {
  /** Any constant will do, so long as no run's seed is likely to be it. */
  private static final long SCORING_STREAM = 0x5c04e5eed5L;

  private final Problem problem;
  private final int[] seeds;
  private final BooleanSupplier cancelled;
  private @Nullable Objective opened;

  Scorer(Problem problem, int seeds, BooleanSupplier cancelled) {
    this.problem = problem;
    this.seeds = SeedStream.forChecks(SCORING_STREAM).next(seeds);
    this.cancelled = cancelled;
  }

  /** Returns F, or NaN if the objective fails there on every seed. */
  double at(double[] x) {
    return problem.trueValue(x).orElseGet(() -> estimate(x));
  }

  /** Tells whether scoring has had to call the simulator. */
  boolean isCostly() {
    return opened != null;
  }

  @Override
  public void close() {
    if (opened != null) {
      opened.close();
    }
  }

  private double estimate(double[] x) {
    Objective objective = opened == null ? problem.objective().open() : opened;
    opened = objective;
    return Arrays.stream(seeds)
        .takeWhile(seed -> !cancelled.getAsBoolean())
        .mapToDouble(seed -> value(objective, x, seed))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private static double value(Objective objective, double[] x, int seed) {
    try {
      return objective.evaluate(x.clone(), seed);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Double.NaN;
    } catch (Exception failure) {
      return Double.NaN;
    }
  }
}
