package io.zo.core.internal.iteration;

import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.Figures;
import io.zo.api.internal.Standstill;
import io.zo.api.internal.Verdict;
import io.zo.core.internal.confirmation.Confirmation;
import io.zo.core.internal.evaluation.Failures;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import java.util.Optional;

/** The paper's "until convergence": decides after each step whether the run goes on. */
final class Termination {
  private final CheckedPlugins plugins;
  private final Iterate iterate;
  private final Sampling sampling;
  private final ReducedHessian hessian;
  private final ProgressWatch progress;
  private final RayWatch rays;
  private final Confirmation confirmation;
  private final MeteredOracle oracle;

  Termination(
      CheckedPlugins plugins,
      MeteredOracle oracle,
      Iterate iterate,
      Sampling sampling,
      ReducedHessian hessian,
      Confirmation confirmation) {
    this.oracle = oracle;
    this.confirmation = confirmation;
    this.plugins = plugins;
    this.iterate = iterate;
    this.sampling = sampling;
    this.hessian = hessian;
    progress = new ProgressWatch(oracle);
    rays = new RayWatch(oracle, confirmation);
  }

  /** Returns why the run ends after this step, if it does. */
  Optional<Stop> judge(Stride stride) {
    return rays.check(stride).or(() -> judgeProgress(stride));
  }

  private Optional<Stop> judgeProgress(Stride stride) {
    double[] x = iterate.x();
    double[] reach = sampling.reach();
    if (!progress.hasEnded(stride, reach, () -> plugins.refine(x))) {
      return Optional.empty();
    }
    Standstill standstill =
        new Standstill(
            x.clone(),
            stride.line().typicalSizes(),
            Vectors.norm(stride.direction()) == 0,
            progress.hasImproved());
    Verdict verdict =
        plugins
            .safeguards()
            .review(standstill, progress.verdict(stride, reach, hessian.heldCount()));
    if (verdict instanceof Verdict.GoOn lower) {
      iterate.jump(lower, stride.line().gradientNorm());
      return goOn();
    }
    Verdict.End end = (Verdict.End) verdict;
    return end.status() == Status.CONVERGED ? confirm(standstill, stride) : Optional.of(stop(end));
  }

  /** Whoever says "converged" only claims it. */
  private Optional<Stop> confirm(Standstill standstill, Stride stride) {
    Confirmation.Outcome outcome = confirmation.test(standstill.x(), standstill.typicalSizes());
    outcome.lower().ifPresent(lower -> iterate.jump(lower, stride.line().gradientNorm()));
    if (outcome.seedsNeeded() > 0) {
      sampling.insistOn(Math.max(outcome.seedsNeeded(), 2 * stride.line().sampleSize()));
      progress.resume();
      return Optional.empty();
    }
    return outcome.end().map(this::stop).or(this::goOn);
  }

  private Optional<Stop> goOn() {
    sampling.interrupt();
    progress.resume();
    plugins.refine(iterate.x());
    return Optional.empty();
  }

  /** Failures are the likeliest cause of a stall, and the one that a user can do most about. */
  private Stop stop(Verdict.End end) {
    Failures failures = oracle.failures();
    String failed =
        end.status() == Status.STALLED && failures.evaluations() > 0
            ? " "
                + Figures.count(failures.evaluations(), "call")
                + " failed, the last "
                + failures.latest()
            : "";
    return new Stop(end.status(), end.reason() + failed);
  }
}
