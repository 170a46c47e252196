package io.zo.core.internal.iteration;

import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.core.internal.confirmation.Confirmation;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.numerics.internal.statistics.Samples;
import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.Optional;

/**
 * Notices an objective that falls without limit. After a streak of steps along which the slope
 * never eased, it follows the last one outward by powers of ten. The iterate is left where it is.
 */
final class RayWatch {
  /** A step that gains this share of what the gradient predicted has met no curvature. */
  private static final double UNCURVED = 0.999;

  /** Ten strides of a thousand reach 1e30 steps out, beyond any optimum that is meant. */
  private static final double STRIDE = 1e3;

  private static final int STRIDES = 10;

  /**
   * The first streak that is followed, and the factor to the next. A guess, to keep checks rare.
   */
  private static final int STREAK = 8;

  private final MeteredOracle oracle;
  private final Confirmation confirmation;
  private double[] previousStep;
  private double firstLength;
  private int streak;
  private int streakToCheck = STREAK;

  RayWatch(MeteredOracle oracle, Confirmation confirmation) {
    this.oracle = oracle;
    this.confirmation = confirmation;
    this.previousStep = new double[oracle.space().box().dimension()];
  }

  /** Returns the end of the run, if this step shows that the objective is unbounded. */
  Optional<Stop> check(Stride stride) {
    if (stride.length() == 0) {
      return Optional.empty();
    }
    double[] step = stride.displacement();
    boolean uncurved =
        stride.wasTried()
            ? stride.change() <= UNCURVED * stride.line().predictedChange(stride.length())
                || grows(step)
            : keepsGoing(step);
    streak = uncurved ? streak + 1 : 0;
    previousStep = step;
    if (streak == 0) {
      firstLength = Vectors.norm(step);
    }
    int[] seeds = stride.line().seeds();
    int[] few = Arrays.copyOf(seeds, Math.min(2, seeds.length));
    if (streak < streakToCheck || oracle.remaining() <= (STRIDES + 1L) * few.length) {
      return Optional.empty();
    }
    streakToCheck *= STREAK;
    return follow(stride.point(), oracle.space().recession(step), few);
  }

  /** Noise may hide that the slope never eased, but not that the steps keep growing. */
  private boolean grows(double[] step) {
    return Vectors.dot(step, previousStep) > 0 && Vectors.norm(step) > Vectors.norm(previousStep);
  }

  /** Where no trial measured the gain, curvature shows as steps that turn back or shrink. */
  private boolean keepsGoing(double[] step) {
    return Vectors.dot(step, previousStep) > 0 && Vectors.norm(step) >= firstLength / 2;
  }

  private Optional<Stop> follow(double[] x, double[] ray, int[] seeds) {
    if (Vectors.norm(ray) == 0) {
      return Optional.empty();
    }
    double value = mean(x, seeds);
    double lastFall = 0;
    double distance = 1;
    for (int stride = 0; stride < STRIDES; stride++) {
      distance *= STRIDE;
      double next = mean(Vectors.plus(x, distance, ray), seeds);
      // Falls that shrink may be leading to a limit.
      if (!(value - next > lastFall)) {
        return Optional.empty();
      }
      lastFall = value - next;
      value = next;
    }
    if (!confirmation.confirmsFall(x, Vectors.plus(x, distance, ray))) {
      return Optional.empty();
    }
    return Optional.of(
        new Stop(
            Status.UNBOUNDED,
            "The objective is unbounded: "
                + Figures.brief(distance * Vectors.norm(ray))
                + " further along the last step it has reached "
                + Figures.brief(oracle.inUserSign(value))
                + " and is still improving. Set bounds, or check its sign."));
  }

  private double mean(double[] x, int[] seeds) {
    return Samples.mean(oracle.values(x, seeds));
  }
}
