package io.zo.baselines.internal;

import io.zo.api.Oracle;
import io.zo.api.Setting;

/** The objective's mean over one set of seeds: a deterministic function, as the peers expect. */
final class SampleAverage {
  /** The default is the cheapest, and is right without noise. */
  static final Setting<Integer> SAMPLES =
      Setting.integer("samples", 1, "the seeds that are averaged at each point")
          .atLeast(1)
          .atMost(1_000_000);

  private final Oracle oracle;
  private final int[] seeds;

  /** How far each seed lay from the mean, at the last point where all of them worked. */
  private final double[] deviations;

  /** Draws seeds that the run has not used before. */
  SampleAverage(Oracle oracle, int size) {
    this.oracle = oracle;
    this.seeds = oracle.freshSeeds(size);
    this.deviations = new double[size];
  }

  int size() {
    return seeds.length;
  }

  /** Returns the mean at x, or NaN if every seed fails there. */
  double at(double[] x) {
    double[] values = oracle.values(x, seeds);
    double mean = 0;
    for (double value : values) {
      mean += value / values.length;
    }
    if (Double.isNaN(mean)) {
      return meanOfSurvivors(values);
    }
    for (int i = 0; i < values.length; i++) {
      deviations[i] = values[i] - mean;
    }
    return mean;
  }

  /** Without the deviations, a point would look good merely because a costly seed fails there. */
  private double meanOfSurvivors(double[] values) {
    double sum = 0;
    int survivors = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        sum += values[i] - deviations[i];
        survivors++;
      }
    }
    return sum / survivors;
  }
}
