package io.zo.core.internal.iteration;

import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.Verdict;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Notices a run that has stopped improving, and says whether it may have converged. */
final class ProgressWatch {
  /** Idle iterations before a run ends. A guess; it lets a restarted Hessian try again. */
  private static final int PATIENCE = 4;

  /**
   * Noise can hold a point still by chance, but ten times running is rarer than one in a thousand.
   */
  private static final int PATIENCE_WITH_NOISE = 10;

  /** A decrease within a few units in the last place is rounding. */
  private static final double ROUNDING_ULPS = 4;

  /** A predicted decrease below this share of the value is one that differences cannot deliver. */
  private static final double NEGLIGIBLE = 1e-9;

  /**
   * A gradient whose variance is this many times its square is at the optimum of its own sample,
   * whatever a Hessian built from rounding promises. Chance gives it once in a thousand at most.
   */
  private static final double DROWNED = 1e6;

  /**
   * A forward difference's bias moves the predicted minimum by up to the condition number times ν.
   * The condition number allowed for is a guess.
   */
  private static final double BIAS_REACHES = 1e3;

  /** A biased gradient can gain a sliver for ever, with steps cut to below this share. A guess. */
  private static final double CREEPING_STEP = 0.01;

  /**
   * An estimator is first asked to do better; one that has done so gets this many more. A guess.
   */
  private static final int CREEPING_PATIENCE = 20;

  /** Wide probes reach far, so for them the allowance for bias is a hundredth of a typical size. */
  private static final double SIZES_PER_BIAS = 100;

  private final MeteredOracle oracle;
  private double changeSinceProgress;
  private double lowest = Double.POSITIVE_INFINITY;
  private int idle;
  private int creeping;
  private boolean hasRefined;
  private boolean hasImproved;

  ProgressWatch(MeteredOracle oracle) {
    this.oracle = oracle;
  }

  /**
   * Judges an iteration, and tells whether the run has been idle for too long.
   *
   * @param reach how far the probes go along each coordinate
   * @param refine gives the estimator a chance to do better, and tells whether it took it
   */
  boolean hasEnded(Stride stride, double[] reach, BooleanSupplier refine) {
    SampleLine line = stride.line();
    double length = stride.length();
    boolean noisy = oracle.hasSeenNoise();
    double value = line.meanAt(0);
    // A prediction is always of a gain, even where only the differences' bias moves x to and fro.
    boolean jitters =
        !line.wasTried(length)
            && !noisy
            && value >= lowest
            && isWithinBias(line.path().direction(), reach, line);
    lowest = Math.min(lowest, value);
    changeSinceProgress += jitters ? 0 : line.knownChange(length);
    boolean gains = changeSinceProgress < -ROUNDING_ULPS * Math.ulp(value);
    hasImproved |= gains;
    boolean creeps =
        gains
            && length < CREEPING_STEP
            && !noisy
            && isWithinBias(Vectors.times(length, line.path().direction()), reach, line);
    creeping = creeps ? creeping + 1 : 0;
    boolean refined = (!gains || creeping == PATIENCE) && refine.getAsBoolean();
    hasRefined |= refined;
    if (hasRefined && creeping >= CREEPING_PATIENCE) {
      idle = creeping;
      return true;
    }
    if (gains || refined) {
      changeSinceProgress = 0;
      idle = 0;
      return false;
    }
    return ++idle >= (noisy ? PATIENCE_WITH_NOISE : PATIENCE);
  }

  boolean hasImproved() {
    return hasImproved;
  }

  /** Takes note of progress that no iteration made. */
  void resume() {
    hasImproved = true;
    changeSinceProgress = 0;
    idle = 0;
    creeping = 0;
  }

  /** Says how a run has ended, from its last iteration. */
  Verdict.End verdict(Stride stride, double[] reach, int held) {
    SampleLine line = stride.line();
    return Vectors.norm(line.path().direction()) == 0
        ? withoutSlope(stride.point(), reach, held)
        : withSlope(reach, line);
  }

  private Verdict.End withoutSlope(double[] x, double[] reach, int held) {
    if (held == x.length) {
      return new Verdict.End(
          Status.CONVERGED,
          "Every variable is held at a bound, in each of the last " + idle + " iterations.");
    }
    boolean resolved = IntStream.range(0, x.length).allMatch(j -> reach[j] >= Math.ulp(x[j]));
    String differences =
        "Every difference at a step of "
            + Figures.brief(Arrays.stream(reach).max().orElseThrow())
            + " is zero";
    if (!resolved) {
      return new Verdict.End(
          Status.STALLED,
          differences + ", because x is too large for so small a step to change it.");
    }
    return hasImproved
        ? new Verdict.End(
            Status.CONVERGED, differences + (held > 0 ? ", or points out of the box." : "."))
        : new Verdict.End(
            Status.STALLED,
            differences
                + ": the objective is flat here, or its output is stepwise and needs a wider step."
                + " Set the estimator's step, or use adaptive-difference, which finds one.");
  }

  private static boolean isWithinBias(double[] step, double[] reach, SampleLine line) {
    double[] sizes = line.typicalSizes();
    return IntStream.range(0, reach.length)
        .allMatch(
            j ->
                Math.abs(step[j])
                    <= Math.max(
                        reach[j], Math.min(BIAS_REACHES * reach[j], sizes[j] / SIZES_PER_BIAS)));
  }

  private Verdict.End withSlope(double[] reach, SampleLine line) {
    double promised = -line.predictedChange(1);
    boolean negligible =
        promised <= NEGLIGIBLE * Math.abs(line.meanAt(0)) || line.relativeGradientError() > DROWNED;
    String figures =
        "The last " + idle + " iterations gained " + (creeping > 0 ? "next to nothing" : "nothing");
    return negligible || isWithinBias(line.path().direction(), reach, line)
        ? new Verdict.End(
            Status.CONVERGED,
            figures + ", and the gradient promises only " + Figures.brief(promised) + " more.")
        : new Verdict.End(
            Status.STALLED,
            figures
                + ", though the gradient promises "
                + Figures.brief(promised)
                + " more. The objective may be rough or badly scaled here"
                + (oracle.failures().evaluations() > 0
                    ? "."
                    : "; with a plugin of your own, try 'zo plugins check'."));
  }
}
