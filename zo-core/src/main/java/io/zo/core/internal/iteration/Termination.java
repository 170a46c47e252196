package io.zo.core.internal.iteration;

import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.Standstill;
import io.zo.api.internal.Verdict;
import io.zo.core.internal.confirmation.Confirmation;
import io.zo.core.internal.evaluation.Failures;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.Optional;

/** The paper's "until convergence": decides after each step whether the run goes on. */
final class Termination {
  /** A variable that stays at zero keeps this share of its presumed size. A guess. */
  private static final double LEAST_SIZE = 1e-4;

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
    double[] seen = isConverged(outcome) ? sizesAt(standstill) : standstill.typicalSizes();
    if (!Arrays.equals(seen, standstill.typicalSizes())) {
      // Either guess at the sizes may hide a way down. The other seeds have been heard already.
      double[] x = outcome.lower().map(Verdict.GoOn::point).orElse(standstill.x());
      Confirmation.Outcome second = new Confirmation(oracle, 0).test(x, seen);
      outcome = isConverged(second) ? outcome : second;
    }
    outcome.lower().ifPresent(lower -> iterate.jump(lower, stride.line().gradientNorm()));
    if (outcome.seedsNeeded() > 0) {
      sampling.insistOn(Math.max(outcome.seedsNeeded(), 2 * stride.line().sampleSize()));
      progress.resume();
      return Optional.empty();
    }
    return outcome.end().map(this::stop).or(this::goOn);
  }

  /**
   * An estimator that measures no sizes leaves them at 1 or more. Over such a size a small variable
   * changes the objective so much that any gain would pass for nothing.
   */
  private double[] sizesAt(Standstill standstill) {
    double[] sizes = standstill.typicalSizes().clone();
    if (plugins.terrain().isEmpty()) {
      double[] start = oracle.space().start();
      for (int j = 0; j < sizes.length; j++) {
        double seen = Math.max(Math.abs(standstill.x()[j]), Math.abs(start[j]));
        sizes[j] *= Math.min(1, Math.max(LEAST_SIZE, seen / sizes[j]));
      }
    }
    return sizes;
  }

  private static boolean isConverged(Confirmation.Outcome outcome) {
    return outcome.end().filter(end -> end.status() == Status.CONVERGED).isPresent();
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
