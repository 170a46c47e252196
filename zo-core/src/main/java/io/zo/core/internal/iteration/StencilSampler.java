package io.zo.core.internal.iteration;

import io.zo.api.GradientSample;
import io.zo.api.Status;
import io.zo.api.Stencil;
import io.zo.api.Vectors;
import io.zo.api.internal.FailureTolerant;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.core.internal.space.Placement;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.programming.HiddenConstraints;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Measures per-seed gradients at one point. A seed with any failed probe leaves the whole stencil,
 * unless that is {@link FailureTolerant}.
 */
final class StencilSampler {
  /** Large samples are evaluated in batches of this many values, to bound memory. */
  private static final int BATCH_VALUES = 1 << 20;

  /**
   * Rounds of replacing failed seeds, after which a short sample has to do. The count is a guess.
   */
  private static final int MAX_ROUNDS = 6;

  /** A difference quotient of larger values may overflow, through no fault of the estimator. */
  private static final double OVERFLOWING = 1e280;

  private final MeteredOracle oracle;
  private final Safeguards safeguards;
  private final Stencil stencil;
  private final double[] x;
  private final boolean untried;
  private final boolean tolerant;
  private @Nullable HiddenConstraints hidden;
  private Placement placement;
  private boolean pointWorks;
  private boolean ruledOut;
  private int failedSeeds;

  StencilSampler(
      MeteredOracle oracle,
      Safeguards safeguards,
      Stencil stencil,
      double[] x,
      boolean untried,
      boolean tolerant) {
    this.tolerant = tolerant;
    this.oracle = oracle;
    this.safeguards = safeguards;
    this.untried = untried;
    this.stencil = stencil;
    this.x = x;
    this.placement = new Placement(stencil.offsets(), x, oracle.space().box());
  }

  /** Returns the evaluations that one fresh seed costs. */
  int costPerSeed() {
    return placement.offsets().size() + (placement.isShifted() ? 2 : 1);
  }

  double[] reach() {
    return placement.reach();
  }

  GradientSample draw(int seeds) {
    if (seeds < 1) {
      throw new IllegalArgumentException("cannot draw " + seeds + " seeds");
    }
    oracle.require(
        (long) seeds * costPerSeed(), () -> "one gradient on " + Figures.count(seeds, "seed"));
    GradientSample sample = null;
    for (int round = 0; round < MAX_ROUNDS && !ruledOut; round++) {
      int missing = seeds - (sample == null ? 0 : sample.size());
      if (missing == 0 || (sample != null && (long) missing * costPerSeed() > oracle.remaining())) {
        break;
      }
      // While nothing works the simulator may be down, and a few seeds are enough to find out.
      int count = sample == null && round > 0 ? Math.min(2, missing) : missing;
      sample = join(sample, measure(oracle.freshSeeds(count), null));
    }
    if (sample == null) {
      throw new NoGradient();
    }
    return sample;
  }

  /**
   * Returns the sample of those seeds that do not fail, or null if all do.
   *
   * @param knownValues the seeds' values at x, where they are already paid for
   */
  @Nullable GradientSample measure(int[] seeds, double @Nullable [] knownValues) {
    int perBatch = Math.max(1, BATCH_VALUES / Math.max(x.length, costPerSeed()));
    GradientSample sample = null;
    for (int from = 0; from < seeds.length; from += perBatch) {
      int to = Math.min(seeds.length, from + perBatch);
      double[] known = knownValues == null ? null : Arrays.copyOfRange(knownValues, from, to);
      sample = join(sample, measureBatch(Arrays.copyOfRange(seeds, from, to), known));
    }
    return sample;
  }

  private @Nullable GradientSample measureBatch(int[] seeds, double @Nullable [] known) {
    double[] centers = known;
    double[][] rows;
    if (centers == null || placement.isShifted()) {
      rows = oracle.valuesWithCenter(placement.center(), placement.offsets(), seeds);
      centers = new double[seeds.length];
      for (int i = 0; i < seeds.length; i++) {
        centers[i] = rows[i][0];
        rows[i] = Arrays.copyOfRange(rows[i], 1, rows[i].length);
      }
    } else {
      rows = oracle.values(x, placement.offsets(), seeds);
    }
    double[] values =
        known != null ? known : placement.isShifted() ? oracle.values(x, seeds) : centers;
    if (untried && !pointWorks && safeguards.rulesOut(values)) {
      // A single seed's failure may be its own fault.
      ruledOut = seeds.length > 1;
      return null;
    }
    safeguards.screen(values, rows);
    for (int i = 0; i < rows.length && tolerant; i++) {
      double center = centers[i];
      rows[i] = Arrays.stream(rows[i]).map(value -> Double.isNaN(value) ? center : value).toArray();
    }
    return assemble(seeds, values, centers, rows);
  }

  private @Nullable GradientSample assemble(
      int[] seeds, double[] values, double[] centers, double[][] rows) {
    List<double[]> gradients = new ArrayList<>(seeds.length);
    int[] goodSeeds = new int[seeds.length];
    double[] goodValues = new double[seeds.length];
    int first = -1;
    for (int i = 0; i < seeds.length; i++) {
      if (!Double.isNaN(values[i]) && !Double.isNaN(centers[i]) && Vectors.isFinite(rows[i])) {
        goodSeeds[gradients.size()] = seeds[i];
        goodValues[gradients.size()] = values[i];
        first = first < 0 ? i : first;
        // Differences would magnify a last bit that depends on the seed into noise.
        int source = isRepeat(centers[i], rows[i], centers[first], rows[first]) ? first : i;
        gradients.add(gradient(centers[source], rows[source]));
      }
    }
    int good = gradients.size();
    if (good == 0 && Vectors.isFinite(values)) {
      avoidProbesThatAlwaysFail(rows);
    } else {
      countFailedSeeds(seeds.length - good, good > 0);
    }
    return good == 0
        ? null
        : GradientSample.of(
            Arrays.copyOf(goodSeeds, good), Arrays.copyOf(goodValues, good), gradients);
  }

  private boolean isRepeat(double center, double[] row, double otherCenter, double[] otherRow) {
    return !oracle.hasSeenNoise()
        && !Rounding.differ(center, otherCenter)
        && IntStream.range(0, row.length).noneMatch(k -> Rounding.differ(row[k], otherRow[k]));
  }

  /** Seeds count as dropped only once another has shown that the point is not to blame. */
  private void countFailedSeeds(int failed, boolean othersWorked) {
    failedSeeds += failed;
    pointWorks |= othersWorked;
    if (pointWorks) {
      oracle.failures().dropSeeds(failedSeeds);
      failedSeeds = 0;
    }
  }

  private double[] gradient(double center, double[] row) {
    if (Math.abs(center) > OVERFLOWING || Vectors.norm(row) > OVERFLOWING) {
      throw new Stop(
          Status.FAILED,
          "The objective reaches "
              + Figures.brief(Math.max(Math.abs(center), Vectors.norm(row)))
              + " in size, too large to take differences of. Rescale it, set bounds, or use a"
              + " shorter step.");
    }
    double[] gradient = stencil.gradient(center, row);
    placement.correct(gradient);
    return gradient;
  }

  /** Treats the edge of a region where the objective fails as a bound. */
  private void avoidProbesThatAlwaysFail(double[][] rows) {
    boolean[] failed = new boolean[placement.offsets().size()];
    for (int probe = 0; probe < failed.length; probe++) {
      failed[probe] = true;
      for (double[] row : rows) {
        failed[probe] &= Double.isNaN(row[probe]);
      }
    }
    hidden = hidden == null ? new HiddenConstraints(oracle.space().box()) : hidden;
    hidden.avoid(x, placement.center(), placement.offsets(), failed);
    placement = new Placement(stencil.offsets(), x, hidden.room());
  }

  private static @Nullable GradientSample join(
      @Nullable GradientSample first, @Nullable GradientSample second) {
    return first == null ? second : second == null ? first : first.plus(second);
  }

  /** No seed gave a gradient at this point. */
  static final class NoGradient extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoGradient() {
      super(null, null, false, false);
    }
  }
}
