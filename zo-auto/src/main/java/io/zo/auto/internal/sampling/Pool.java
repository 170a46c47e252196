package io.zo.auto.internal.sampling;

import io.zo.api.GradientSample;
import io.zo.api.Spread;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * One gradient that stands for many seeds: its mean, its effective sample size, and one seed's
 * covariance.
 */
final class Pool {
  /**
   * Outer products in the covariance's sketch; each costs a product with H. The value is a guess.
   */
  static final int RANK = 24;

  /**
   * Degrees of freedom kept of the old covariance: 30 give a normal variance to about a quarter.
   */
  private static final int REMEMBERED_FREEDOM = 30;

  /**
   * Standard deviations by which fresh seeds must disagree before the pool is doubted: the
   * customary two.
   */
  private static final double SIGNIFICANT = 2;

  /**
   * Fresh seeds a quarter of the pool's size can halve it; a chance outlier or two cannot. The
   * value is a guess.
   */
  private static final double MOST_DOUBT = 4;

  private final RandomGenerator random;
  private double[] mean;
  private double effectiveSize;
  private Spread covariance = Spread.NONE;
  private double freedom;
  private boolean rareEvents;

  Pool(int dimension, RandomGenerator random) {
    this.mean = new double[dimension];
    this.random = random;
  }

  double[] mean() {
    return mean;
  }

  double effectiveSize() {
    return effectiveSize;
  }

  Spread covariance() {
    return covariance;
  }

  /** Tells whether seeds have been compared and found to agree. */
  boolean isNoiseless() {
    return freedom > 0 && covariance.standardDeviation() == 0;
  }

  /** From now on fresh seeds that all agree, or one that does not, cast no doubt on the rest. */
  void expectRareEvents() {
    rareEvents = true;
  }

  /** Tells whether a few seeds say nothing of the mean, so that they must never empty the pool. */
  boolean hasRareEvents() {
    return rareEvents;
  }

  void discount(double factor) {
    effectiveSize *= factor;
  }

  /** Forgets everything but this sample. */
  void reset(GradientSample sample) {
    mean = sample.mean();
    effectiveSize = sample.size();
  }

  /**
   * Falls back on a sample from the iterate if the pool has come to count for no more seeds than
   * it.
   */
  void atLeast(GradientSample sample) {
    if (effectiveSize <= sample.size()) {
      reset(sample);
    }
  }

  /** Moves the gradient by an uncertain change, given the error of that and one seed's variance. */
  void carry(double[] change, double error, double variance) {
    mean = Vectors.plus(mean, 1, change);
    addError(error, variance);
  }

  /** Blends in fresh seeds by their count, after discounting the pool if they contradict it. */
  void add(GradientSample fresh, Metric metric) {
    int count = fresh.size();
    double variance = metric.variance(covariance);
    // The metric is blind to variables that a bound holds, but their noise is still noise.
    if (covariance.standardDeviation() == 0) {
      discount(Arrays.equals(mean, fresh.mean()) ? 1 : 0);
    } else if (variance > 0 && effectiveSize > 0 && !rareEvents) {
      double usual = variance * (1 / effectiveSize + 1.0 / count);
      // The squared distance is about χ² with d degrees of freedom, and its scale is estimated too.
      double margin =
          1 + SIGNIFICANT * Math.sqrt(2.0 / mean.length + 2 / (freedom * mean.length + 1));
      double excess = metric.squared(Vectors.minus(fresh.mean(), mean)) - margin * usual;
      addError(
          Math.min(excess, MOST_DOUBT * (count / effectiveSize) * (variance / effectiveSize)),
          variance);
    }
    mean =
        effectiveSize == 0
            ? fresh.mean()
            : Vectors.between(mean, fresh.mean(), count / (effectiveSize + count));
    effectiveSize += count;
  }

  /**
   * Learns the covariance from a sample at the iterate. The old covariance counts only as far as
   * the pool still rests on other seeds, so it is soon forgotten while the iterate travels.
   */
  void learnCovariance(GradientSample sample, int alreadyPooled) {
    if (sample.size() > 1) {
      // Seeds that agree exactly, where earlier ones differed by as much as the gradient itself.
      rareEvents |=
          sample.spread().standardDeviation() == 0
              && covariance.standardDeviation() > Vectors.norm(sample.mean())
              && Vectors.norm(sample.mean()) > 0;
      double kept =
          Math.max(
              0,
              Math.min(
                  (rareEvents ? freedom : Math.min(freedom, REMEMBERED_FREEDOM)),
                  effectiveSize - alreadyPooled));
      freedom = kept + sample.size() - 1;
      covariance =
          covariance
              .blend(sample.spread().sketch(RANK, random), 1 - kept / freedom)
              .sketch(RANK, random);
    }
  }

  /** Variances add, and the pool's is one seed's over its effective sample size. */
  private void addError(double error, double variance) {
    if (error > 0) {
      effectiveSize =
          variance > 0 && effectiveSize > 0 ? 1 / (1 / effectiveSize + error / variance) : 0;
    }
  }
}
