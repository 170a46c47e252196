package io.zo.core.internal.iteration;

import io.zo.api.Box;
import io.zo.api.CurvaturePair;
import io.zo.api.GradientEstimate;
import io.zo.core.internal.space.FreeSet;

/** The Hessian plugin's H, on the coordinates that no bound holds. */
final class ReducedHessian {
  private final CheckedPlugins plugins;
  private final Box box;
  private FreeSet free = FreeSet.ALL;

  ReducedHessian(CheckedPlugins plugins, Box box) {
    this.plugins = plugins;
    this.box = box;
  }

  /** Holds the coordinates that this gradient pushes against a bound. */
  void hold(double[] x, GradientEstimate gradient) {
    free = FreeSet.at(x, gradient.mean(), box);
  }

  int heldCount() {
    return free.heldCount();
  }

  GradientEstimate restrict(GradientEstimate gradient) {
    return free.restrict(gradient);
  }

  CurvaturePair restrict(CurvaturePair pair) {
    return free.restrict(pair);
  }

  /** Returns Hv. */
  double[] inverseTimes(double[] v) {
    return free.restrict(plugins.inverseHessianTimes(free.restrict(v)));
  }

  /** Returns −Hg, or the minimum of a model that knows the bounds. */
  double[] newtonDirection(double[] x, double[] gradient) {
    return plugins
        .modelStep()
        .orElseGet(() -> free.direction(x, gradient, plugins::inverseHessianTimes, box));
  }
}
