package io.zo.core.internal.iteration;

import io.zo.api.Settings;
import io.zo.api.Status;
import io.zo.core.internal.confirmation.Confirmation;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.wiring.Pipeline;
import io.zo.text.internal.Figures;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Repeats the {@link Iteration} until it ends, and backs away from points where the objective
 * fails. Limits, listeners and results belong to its caller.
 */
public final class Loop implements Search {
  /** A loop that evaluates nothing would never meet its budget. Any large count would do. */
  private static final int MAX_FREE_ITERATIONS = 10_000;

  private final MeteredOracle oracle;
  private final Iterate iterate;
  private final Sampling sampling;
  private final Iteration iteration;

  /** Creates a loop at the start; the plugins must have been started. */
  public Loop(Pipeline pipeline, MeteredOracle oracle, Settings settings, boolean nonsmooth) {
    this.oracle = oracle;
    CheckedPlugins plugins = new CheckedPlugins(pipeline, oracle.space().box().dimension());
    ReducedHessian hessian = new ReducedHessian(plugins, oracle.space().box());
    iterate = new Iterate(oracle);
    sampling = new Sampling(plugins, oracle, iterate, hessian);
    iteration =
        new Iteration(
            plugins,
            iterate,
            sampling,
            hessian,
            new Lines(oracle, sampling, hessian, settings.get(LoopSettings.TRIALS_PER_BATCH)),
            SkipRules.of(settings, nonsmooth),
            new Termination(
                plugins,
                oracle,
                iterate,
                sampling,
                hessian,
                new Confirmation(oracle, settings.get(LoopSettings.CONFIRM_SHARE))));
  }

  @Override
  public void moveTo(double[] point) {
    iterate.moveTo(point.clone());
  }

  @Override
  public double[] iterate() {
    return iterate.x().clone();
  }

  @Override
  public Stop run(Consumer<Step> observer) {
    iterate.reportTo(observer);
    try {
      for (int free = 0; free < MAX_FREE_ITERATIONS; ) {
        long spent = oracle.spent();
        Optional<Stop> end = stepOrRetreat();
        if (end.isPresent()) {
          return end.get();
        }
        free = oracle.spent() == spent ? free + 1 : 0;
      }
      return new Stop(
          Status.STALLED,
          "The solver made "
              + Figures.count(MAX_FREE_ITERATIONS)
              + " iterations without one evaluation.");
    } finally {
      // Should the run go on, the memory may have missed the last step.
      sampling.interrupt();
      iterate.settle();
    }
  }

  private Optional<Stop> stepOrRetreat() {
    try {
      return iteration.step();
    } catch (StencilSampler.NoGradient nowhere) {
      sampling.interrupt();
      return iterate.retreat()
          ? Optional.empty()
          : Optional.of(
              new Stop(
                  Status.FAILED,
                  "No seed gives a gradient. The objective failed " + oracle.failures().latest()));
    }
  }
}
