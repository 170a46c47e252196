package io.zo.auto.internal.model;

import io.zo.numerics.internal.algebra.Rounding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The calls of one batch at one point, and what the latest fit made of them. */
final class Observation {
  final double[] x;
  final double mean;

  final int seeds;

  /** The same for observations on the same seeds, whose noise is partly common. */
  final long group;

  /** One seed's variance about the mean, less what is common to its group; 0 for a single seed. */
  final double pureError;

  /** The squared residual of the latest fit, in its own standard deviations; NaN before one. */
  double surprise = Double.NaN;

  Observation(double[] x, double mean, int seeds, long group, double pureError) {
    this.x = x;
    this.mean = mean;
    this.seeds = seeds;
    this.group = group;
    this.pureError = pureError;
  }

  /** Tells whether no two calls on the same seeds differ. */
  static boolean areLevel(List<Observation> observations) {
    Map<Long, Double> levels = new HashMap<>();
    return observations.stream()
        .noneMatch(
            each ->
                Rounding.differ(each.mean, levels.computeIfAbsent(each.group, group -> each.mean)));
  }
}
