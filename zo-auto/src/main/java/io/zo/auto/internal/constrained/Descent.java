package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One search of a smooth path by sequential quadratic programming, with a line search on a merit
 * function and a second-order correction (Nocedal and Wright 2006, algorithm 18.3).
 */
final class Descent {
  /** Gains below this share of the objective's scale call for central differences. */
  private static final double COARSE_GAIN = 1e-9;

  /** And below this share they are rounding. */
  private static final double LEAST_GAIN = 1e-14;

  /** An objective that falls to zero keeps this share of its first scale. A guess. */
  private static final double LEAST_SCALE = 1e-6;

  /** Inequalities are aimed this share of their slope inside, so that rounding leaves them met. */
  private static final double MARGIN = 1e-13;

  private static final double ARMIJO = 1e-4;
  private static final double BACKTRACK = 0.3;
  private static final int TRIALS = 10;

  /** The next radius is this many times the last step, and falls by no more. A guess. */
  private static final double GROWTH = 4;

  /** So many short steps in a row are taken for a kink. A guess. */
  private static final int PATIENCE = 12;

  private final ExactPath path;
  private final SearchTask task;
  private final Differences differences;
  private final Merit merit;
  private final double[] sizes;
  private double[] x;
  private double[] values;
  private double[] multipliers;
  private double radius = 1;
  private double leastScale;
  private boolean central;
  private int shortSteps;

  Descent(ExactPath path, double[] from, double[] sizes) {
    this.path = path;
    this.sizes = sizes.clone();
    task = path.task;
    differences = new Differences(path);
    merit = new Merit(task.equalities());
    multipliers = new double[task.equalities().length];
    x = from;
    values = path.at(from);
  }

  /** Descends as far as it can, and returns where it ended unless the path gave out. */
  Optional<StationaryPoint> run(Runnable afterStep) {
    Linearization slopes = Vectors.isFinite(values) ? slopes() : null;
    DampedBfgs hessian = null;
    while (slopes != null && !path.isNoisy() && !path.hasRunAway(x) && shortSteps < PATIENCE) {
      Linearization planes = slopes.scaled(sizes);
      path.noteSlopes(planes);
      if (IntStream.range(1, values.length)
          .anyMatch(k -> planes.slope(k) == 0 && !merit.isSlack(k, values[k]))) {
        // Following the objective would lead further from a limit that shows no way back.
        return Optional.empty();
      }
      hessian =
          hessian == null
              ? new DampedBfgs(x.length, planes.slope(0) > 0 ? planes.slope(0) : 1)
              : hessian;
      Subproblem.Solution solution = solve(planes, hessian);
      merit.prepare(planes, solution);
      if (!solution.relaxed()) {
        multipliers = solution.multipliers();
        path.notePrices(multipliers);
      }
      double scale = Math.abs(values[0]) + planes.slope(0);
      leastScale = leastScale > 0 ? leastScale : LEAST_SCALE * scale;
      double promised = merit.of(values) - merit.of(planes.after(solution.step()));
      boolean worthwhile =
          promised > (central ? LEAST_GAIN : COARSE_GAIN) * (scale + leastScale)
              || (central && promised > 0 && !solution.relaxed() && !path.meetsLimits(values));

      double[] before = x;
      if (worthwhile && searchLine(planes, hessian, solution.step(), promised)) {
        path.screen(x, values, 1);
        afterStep.run();
        Linearization next = slopes();
        if (next != null) {
          learn(
              hessian,
              Vectors.minus(x, before),
              Vectors.minus(
                  next.lagrangianGradient(multipliers), slopes.lagrangianGradient(multipliers)));
        }
        slopes = next;
      } else if (!central) {
        central = true;
        slopes = slopes();
      } else if (!hessian.isFresh()) {
        hessian = null;
        radius = 1;
        shortSteps += PATIENCE / 4;
      } else {
        break;
      }
    }
    return slopes == null || path.isNoisy() || !path.meetsLimits(values)
        ? Optional.empty()
        : Optional.of(new StationaryPoint(x, values, multipliers, sizes, leastScale));
  }

  private @Nullable Linearization slopes() {
    return differences
        .at(x, values, sizes, central ? Differences.CENTRAL : Differences.FORWARD, central)
        .map(Differences.Derivatives::planes)
        .orElse(null);
  }

  private Subproblem.Solution solve(Linearization planes, DampedBfgs hessian) {
    double[] aimed = planes.values().clone();
    for (int k = 1; k < aimed.length; k++) {
      aimed[k] += task.equalities()[k - 1] ? 0 : MARGIN * planes.slope(k);
    }
    return new Subproblem(
            new Linearization(aimed, planes.gradients()),
            task.equalities(),
            task.region().around(x, sizes),
            radius)
        .solve(hessian.matrix());
  }

  /** Searches the arc t · step + t² · correction, which follows the limits' curvature. */
  private boolean searchLine(
      Linearization planes, DampedBfgs hessian, double[] step, double promised) {
    double[] correction = new double[x.length];
    double t = 1;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] u = Vectors.plus(Vectors.times(t, step), t * t, correction);
      double[] moved = task.region().move(x, u, sizes);
      double[] point = task.region().nearest(moved, sizes).orElse(moved);
      double[] reached = path.at(point);
      if (Vectors.isFinite(reached)
          && merit.of(reached) < merit.of(values) - ARMIJO * t * promised) {
        x = point;
        values = reached;
        radius = Math.max(GROWTH * Vectors.norm(u), radius / (t < 1 ? GROWTH : 2));
        shortSteps =
            t < BACKTRACK * BACKTRACK * BACKTRACK
                ? shortSteps + 1
                : Math.max(0, shortSteps - (central ? 0 : 1));
        return true;
      }
      if (trial == 0 && Vectors.isFinite(reached) && merit.penalty(reached) > 0) {
        double[] bend = Vectors.minus(solve(planes.through(step, reached), hessian).step(), step);
        if (Vectors.norm(bend) < Vectors.norm(step)) {
          correction = bend;
          continue;
        }
      }
      t *= BACKTRACK;
    }
    return false;
  }

  private void learn(DampedBfgs hessian, double[] step, double[] gradientChange) {
    double[] s = new double[x.length];
    Arrays.setAll(s, j -> step[j] / sizes[j]);
    hessian.update(s, Matrices.entrywise(gradientChange, sizes));
    double[] growth = new double[x.length];
    Arrays.setAll(growth, j -> Math.max(1, Math.abs(x[j]) / sizes[j]));
    hessian.rescale(growth);
    Arrays.setAll(sizes, j -> sizes[j] * growth[j]);
  }
}
