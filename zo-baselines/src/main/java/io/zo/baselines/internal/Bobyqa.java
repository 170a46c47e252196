package io.zo.baselines.internal;

import io.zo.api.Vectors;
import java.util.Arrays;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** Powell's BOBYQA from Hipparchus, with the 2d + 1 interpolation points that he recommends. */
public final class Bobyqa extends DescendingPeer {
  /** The first trust region, in typical sizes. A guess. */
  private static final double RADIUS = 0.2;

  /** The last trust region, as a share of the first: near rounding, so that the budget decides. */
  private static final double LAST_RADIUS = 1e-12;

  public Bobyqa() {
    super(RADIUS, Bobyqa::descend);
  }

  @Override
  public String name() {
    return "bobyqa";
  }

  @Override
  public String description() {
    return "Hipparchus's BOBYQA on a fixed sample average, with restarts";
  }

  private static void descend(DescentCoordinates frame, MultivariateFunction objective) {
    // A lone variable is joined by a dummy, which the frame ignores.
    int axes = Math.max(frame.dimension(), BOBYQAOptimizer.MINIMUM_PROBLEM_DIMENSION);
    int points = 2 * axes + 1;
    new BOBYQAOptimizer(points, 1, LAST_RADIUS)
        .optimize(
            new ObjectiveFunction(new Patched(objective, points)),
            GoalType.MINIMIZE,
            new InitialGuess(new double[axes]),
            frame.bounds(axes),
            MaxEval.unlimited());
  }

  /** Gives a failed point the worst of the recent values: a huge one would wreck the quadratic. */
  private static final class Patched implements MultivariateFunction {
    private final MultivariateFunction objective;
    private final double[] recent;
    private int next;

    Patched(MultivariateFunction objective, int memory) {
      this.objective = objective;
      this.recent = Vectors.filled(memory, Double.NaN);
    }

    @Override
    public double value(double[] coordinates) {
      double value = objective.value(coordinates);
      if (value == Gauge.CEILING) {
        return Arrays.stream(recent).filter(Double::isFinite).max().orElse(value);
      }
      recent[next] = value;
      next = (next + 1) % recent.length;
      return value;
    }
  }
}
