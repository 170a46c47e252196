package io.zo.auto.internal.constrained;

import io.zo.api.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Calls at several points on the same seeds. Points that failed on any of them are left out. */
final class Batch {
  private final List<double[]> points = new ArrayList<>();

  /** By point, then by response. */
  private final List<double[]> means = new ArrayList<>();

  private final List<double[]> variances = new ArrayList<>();
  private final List<double[]> ownVariances = new ArrayList<>();
  private final double[] commonVariances;
  private final int seeds;

  /**
   * Summarizes the calls.
   *
   * @param calls by seed, then by point, then by response
   */
  Batch(List<double[]> at, double[][][] calls) {
    List<double[][]> working =
        Arrays.stream(calls)
            .filter(seed -> Arrays.stream(seed).anyMatch(Vectors::isFinite))
            .toList();
    seeds = working.size();
    int[] kept =
        IntStream.range(0, at.size())
            .filter(p -> seeds > 0 && working.stream().allMatch(seed -> Vectors.isFinite(seed[p])))
            .toArray();
    commonVariances = new double[calls[0][0].length];
    if (kept.length == 0) {
      return;
    }
    List<double[]> common =
        working.stream()
            .map(seed -> Vectors.mean(Arrays.stream(kept).mapToObj(p -> seed[p]).toList()))
            .toList();
    Vectors.addTo(commonVariances, 1, variance(common));
    for (int p : kept) {
      List<double[]> here = working.stream().map(seed -> seed[p]).toList();
      points.add(at.get(p));
      means.add(Vectors.mean(here));
      variances.add(variance(here));
      double[] own =
          variance(
              IntStream.range(0, seeds)
                  .mapToObj(s -> Vectors.minus(here.get(s), common.get(s)))
                  .toList());
      ownVariances.add(Vectors.times(kept.length / Math.max(1.0, kept.length - 1), own));
    }
  }

  int seeds() {
    return seeds;
  }

  int size() {
    return points.size();
  }

  double[] point(int p) {
    return points.get(p);
  }

  double[] means(int p) {
    return means.get(p);
  }

  /** Returns one call's variance at a point. */
  double variance(int p, int response) {
    return variances.get(p)[response];
  }

  /** Returns the part of it that the other points on the same seed do not share. */
  double ownVariance(int p, int response) {
    return ownVariances.get(p)[response];
  }

  /** Returns the variance of a seed's mean over the points. */
  double commonVariance(int response) {
    return commonVariances[response];
  }

  private static double[] variance(List<double[]> samples) {
    double[] mean = Vectors.mean(samples);
    double[] variance = new double[mean.length];
    for (double[] sample : samples) {
      for (int k = 0; k < mean.length; k++) {
        variance[k] += Math.pow(sample[k] - mean[k], 2) / Math.max(1, samples.size() - 1);
      }
    }
    return variance;
  }
}
