package io.zo.baselines.internal;

import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The Nelder–Mead simplex from Hipparchus, with Gao and Han's coefficients, which keep it moving in
 * many dimensions. It knows no bounds, so a vertex outside the box is evaluated at its projection.
 */
public final class NelderMead extends DescendingPeer {
  /** The first simplex's edge, in typical sizes. A guess. */
  private static final double RADIUS = 0.5;

  /**
   * A descent ends when no vertex moves by more than this share of the first simplex: near
   * rounding, so that the budget decides.
   */
  private static final double LAST_MOVE = 1e-12;

  public NelderMead() {
    super(RADIUS, NelderMead::descend);
  }

  @Override
  public String name() {
    return "nelder-mead";
  }

  @Override
  public String description() {
    return "Hipparchus's Nelder-Mead on a fixed sample average, with restarts";
  }

  private static void descend(DescentCoordinates frame, MultivariateFunction objective) {
    double n = Math.max(2, frame.dimension());
    double expansion = 1 + 2 / n;
    double contraction = 0.75 - 0.5 / n;
    double shrinkage = 1 - 1 / n;
    new SimplexOptimizer(new SimplePointChecker<>(LAST_MOVE, LAST_MOVE))
        .optimize(
            new ObjectiveFunction(objective),
            GoalType.MINIMIZE,
            new InitialGuess(new double[frame.dimension()]),
            new NelderMeadSimplex(vertices(frame), 1, expansion, contraction, shrinkage),
            MaxEval.unlimited());
  }

  /** Steps along each axis, to a side with room. Hipparchus's own simplex is a skewed staircase. */
  private static double[][] vertices(DescentCoordinates frame) {
    double[][] vertices = new double[frame.dimension() + 1][frame.dimension()];
    for (int axis = 0; axis < frame.dimension(); axis++) {
      vertices[axis + 1][axis] = frame.upper(axis) >= 1 ? 1 : -1;
    }
    return vertices;
  }
}
