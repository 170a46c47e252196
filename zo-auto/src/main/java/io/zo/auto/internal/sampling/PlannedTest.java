package io.zo.auto.internal.sampling;

import io.zo.api.GradientEstimate;
import io.zo.api.GradientSample;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.SampleSizeTest;
import io.zo.api.Vectors;
import io.zo.auto.internal.Horizon;
import java.util.function.UnaryOperator;

/**
 * The norm test in the metric of H, tr(HΣ) / |S| ≤ θ² gᵀHg, which compares what the error costs
 * with what the step gains. Near the optimum it asks for more than any budget, so growth is
 * rationed.
 */
public final class PlannedTest implements SampleSizeTest {
  /**
   * The range of θ². It rises as the working set becomes a smaller part of the sample: steps are
   * then cheap beside seeds, and a curved valley is followed further before more are bought. Both
   * ends are guesses.
   */
  private static final double STRICTEST = 0.5;

  private static final double LOOSEST = 2;

  /**
   * Growth in one iteration. Small batches let each be drawn nearer the optimum than the last, but
   * each costs a step and leaves workers idle. On noisy quadratic, cosh and Rosenbrock functions at
   * d = 10 and 20, this did better than 0.25.
   */
  private static final double GROWTH = 0.35;

  /**
   * A small sample may also grow by one part in this many of the horizon, so early steps need not
   * be rash. The value is a guess.
   */
  private static final double PLANNED_ITERATIONS = 200;

  /** θ² is 1 where the sample is this many times the working set. A guess. */
  private static final double SEEDS_PER_WORKING_SEED = 2;

  /** Rounding costs each axis about this many units in the value's last place. A guess. */
  private static final double ROUNDING_ULPS = 4;

  private Oracle oracle;
  private int dimension;

  @Override
  public String name() {
    return "planned";
  }

  @Override
  public String description() {
    return "Adds seeds when their error costs more than the step gains, as the budget allows";
  }

  @Override
  public void start(RunContext run) {
    oracle = run.oracle();
    dimension = run.dimension();
  }

  @Override
  public double requiredSize(GradientEstimate gradient, UnaryOperator<double[]> inverseHessian) {
    Metric metric = new Metric(inverseHessian);
    double size = gradient.sampleSize();
    double thetaSquared =
        Math.max(
            STRICTEST,
            Math.min(LOOSEST, size / gradient.workingSet().size() / SEEDS_PER_WORKING_SEED));
    double gain = Math.max(metric.squared(gradient.mean()), rounding(gradient.workingSet()));
    double required = metric.variance(gradient.spread()) / (thetaSquared * gain);
    double seedsLeft = (double) Horizon.remaining(oracle) / (dimension + 1);
    double ration = Math.max(Math.max(1, GROWTH * size), seedsLeft / PLANNED_ITERATIONS);
    return required > 0 ? Math.min(required, size + ration) : 0;
  }

  /** Returns the loss from rounding in narrow differences, which more seeds would chase in vain. */
  private double rounding(GradientSample sample) {
    return ROUNDING_ULPS * dimension * Math.ulp(Vectors.norm(sample.values()));
  }
}
