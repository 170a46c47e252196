package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;

/** The test of a step: the iterate and the new point, compared on common seeds. */
final class StepTrial {
  /** A step is taken back if it loses by this many standard errors. A guess. */
  private static final double PLAIN = 2.5;

  /**
   * Amid noise, the fit knows more of a step below this many radii than one trial does. A guess.
   */
  private static final double SHORT_STEP = 0.5;

  private StepTrial() {}

  /**
   * Tells whether the step plainly made things worse.
   *
   * @param calls by seed and then by point, with the iterate first and the new point last
   */
  static boolean isALoss(
      double[][][] calls, double[] step, Surfaces fitted, Merit merit, boolean noisy) {
    int last = calls[0].length - 1;
    Batch pair =
        new Batch(
            List.of(step, step),
            Arrays.stream(calls)
                .map(seed -> new double[][] {seed[0], seed[last]})
                .toArray(double[][][]::new));
    if (pair.size() < 2) {
      return failures(calls, last) > failures(calls, 0);
    }
    if (noisy && Vectors.norm(step) < SHORT_STEP) {
      return false;
    }
    // The fit knows the level better than these seeds do, and they know the change.
    double[] here = noisy ? fitted.at(new double[step.length]).values() : pair.means(0);
    double[] there = Vectors.plus(here, 1, Vectors.minus(pair.means(1), pair.means(0)));
    // Toward a broken limit, the objective may do as it must.
    boolean restoring = fitted.plainlyBreakALimit() && there[0] > here[0];
    double[] noise = new double[here.length];
    for (int k = restoring ? 1 : 0; k < noise.length; k++) {
      double scatter =
          Math.max(
              fitted.get(k).pairedNoise(Vectors.norm(step)), Math.sqrt(2 * pair.noise(k).own()));
      boolean slack = k > 0 && merit.isSlack(k, Math.max(here[k], there[k]) + PLAIN * scatter);
      noise[k] = slack ? 0 : merit.weight(k) * scatter;
    }
    double loss =
        restoring ? merit.penalty(there) - merit.penalty(here) : merit.of(there) - merit.of(here);
    // A step to the margin inside a limit is meant to cost something.
    double meant =
        restoring || !noisy ? 0 : Math.max(0, merit.of(fitted.at(step).values()) - merit.of(here));
    return loss - meant > PLAIN * Vectors.norm(noise) / Math.sqrt(pair.seeds());
  }

  private static long failures(double[][][] calls, int point) {
    return Arrays.stream(calls).filter(seed -> !Vectors.isFinite(seed[point])).count();
  }
}
