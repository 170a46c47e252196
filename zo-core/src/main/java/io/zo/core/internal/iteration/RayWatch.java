package io.zo.core.internal.iteration;

import io.zo.api.Box;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.Figures;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import java.util.Arrays;

/**
 * Notices an objective that falls without limit. After a streak of steps along which the slope
 * never eased, it follows the last one outward by powers of ten. The iterate is left where it is.
 */
final class RayWatch {
  /** A step that gains this share of what the gradient predicted has met no curvature. */
  private static final double UNCURVED = 0.999;

  private static final double STRIDE = 1e3;
  private static final int STRIDES = 10;
  private static final int CONFIRMING_SEEDS = 32;

  private final MeteredOracle oracle;
  private double[] previousStep;
  private double firstLength;
  private int streak;
  private int streakToCheck = 8;

  RayWatch(MeteredOracle oracle) {
    this.oracle = oracle;
    this.previousStep = new double[oracle.space().box().dimension()];
  }

  /**
   * Judges a step.
   *
   * @param confirm whether fresh seeds must agree: a few paths can fall where their mean does not
   */
  void check(
      double[] x, double[] step, SampleLine line, double length, int[] seeds, boolean confirm) {
    boolean uncurved =
        line.wasTried(length)
            ? line.knownChange(length) <= UNCURVED * line.predictedChange(length)
            : keepsGoing(step);
    streak = uncurved ? streak + 1 : 0;
    previousStep = step;
    if (streak == 0) {
      firstLength = Vectors.norm(step);
    }
    int[] few = Arrays.copyOf(seeds, Math.min(2, seeds.length));
    if (streak >= streakToCheck && oracle.remaining() > (STRIDES + 1L) * few.length) {
      streakToCheck *= 8;
      follow(x, step, few, confirm && oracle.hasSeenNoise());
    }
  }

  /** Where no trial measured the gain, curvature shows as steps that turn back or shrink. */
  private boolean keepsGoing(double[] step) {
    return Vectors.dot(step, previousStep) > 0 && Vectors.norm(step) >= firstLength / 2;
  }

  private void follow(double[] x, double[] step, int[] seeds, boolean confirm) {
    Box box = oracle.space().box();
    double[] ray = new double[x.length];
    Arrays.setAll(
        ray, j -> Double.isInfinite(step[j] > 0 ? box.upper(j) : box.lower(j)) ? step[j] : 0);
    if (Vectors.norm(ray) == 0) {
      return;
    }
    double value = mean(x, seeds);
    double lastFall = 0;
    double distance = 1;
    for (int stride = 0; stride < STRIDES; stride++) {
      distance *= STRIDE;
      double next = mean(Vectors.plus(x, distance, ray), seeds);
      // Falls that shrink may be leading to a limit.
      if (!(value - next > lastFall)) {
        return;
      }
      lastFall = value - next;
      value = next;
    }
    if (confirm && !fallsOnFreshSeeds(x, Vectors.plus(x, distance, ray))) {
      return;
    }
    throw new Stop(
        Status.UNBOUNDED,
        "The objective is unbounded: "
            + Figures.brief(distance * Vectors.norm(ray))
            + " further along the last step it has reached "
            + Figures.brief(oracle.inUserSign(value))
            + " and is still improving. Set bounds, or check its sign.");
  }

  private boolean fallsOnFreshSeeds(double[] x, double[] far) {
    int[] seeds = oracle.freshSeeds((int) Math.min(CONFIRMING_SEEDS, oracle.remaining() / 2));
    return Falls.areSignificant(oracle.values(x, seeds), oracle.values(far, seeds));
  }

  private double mean(double[] x, int[] seeds) {
    return Arrays.stream(oracle.values(x, seeds)).average().orElseThrow();
  }
}
