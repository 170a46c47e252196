package io.zo.core.internal.iteration;

import io.zo.api.Vectors;
import io.zo.api.internal.Standstill;
import io.zo.api.internal.Verdict;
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

  Termination(
      CheckedPlugins plugins,
      MeteredOracle oracle,
      Iterate iterate,
      Sampling sampling,
      ReducedHessian hessian) {
    this.plugins = plugins;
    this.iterate = iterate;
    this.sampling = sampling;
    this.hessian = hessian;
    progress = new ProgressWatch(oracle);
    rays = new RayWatch(oracle, plugins.safeguards());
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
    if (verdict instanceof Verdict.End end) {
      return Optional.of(new Stop(end.status(), end.reason()));
    }
    iterate.jump((Verdict.GoOn) verdict, stride.line().gradientNorm());
    sampling.interrupt();
    progress.resume();
    plugins.refine(iterate.x());
    return Optional.empty();
  }
}
