package io.zo.auto.internal.constrained;

import io.zo.api.Box;
import io.zo.api.Offsets;
import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.programming.Polytope;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finite differences of every response, from probes that all lie within the region. */
final class Differences {
  /** About the square root of the precision of a value that has lost a digit or two. */
  static final double FORWARD = 5e-8;

  /** About its cube root. */
  static final double CENTRAL = 1e-5;

  /** A variable is probed on its own size, until that falls below this share of its usual one. */
  private static final double LEAST_SIZE = 0.1;

  /** The factor on the size of a variable that shows no effect, and how often. Guesses. */
  private static final double WIDENING = 100;

  private static final int WIDENINGS = 4;

  private final ExactPath path;
  private final Polytope region;

  /** The slopes, and for central differences each response's curvature along each variable. */
  @SuppressWarnings("ArrayRecordComponent")
  record Derivatives(Linearization planes, double[][] curvatures) {}

  Differences(ExactPath path) {
    this.path = path;
    region = path.task.region();
  }

  /** Returns the sizes, grown where a forward difference is lost in rounding. */
  double[] perceptible(double[] x, double[] values, double[] sizes) {
    double[] grown = sizes.clone();
    double[] found = sizes.clone();
    boolean[] felt = new boolean[x.length];
    for (int round = 0; round <= WIDENINGS; round++) {
      int[] axes =
          IntStream.range(0, x.length)
              .filter(j -> !felt[j] && (grown[j] == sizes[j] || grown[j] <= region.box().width(j)))
              .toArray();
      for (int j : axes) {
        for (int side = 1; side >= -1 && !felt[j]; side -= 2) {
          double[] probe = x.clone();
          probe[j] += side * FORWARD * grown[j];
          double[] near =
              path.at(x, Offsets.of(Vectors.minus(region.nearest(probe, grown).orElse(x), x)))[0];
          felt[j] =
              IntStream.range(0, near.length)
                  .anyMatch(k -> Math.abs(near[k] - values[k]) > WIDENING * Rounding.at(values[k]));
        }
        found[j] = felt[j] ? grown[j] : sizes[j];
        grown[j] *= felt[j] ? 1 : WIDENING;
      }
    }
    return found;
  }

  /** Returns nothing if a probe fails. */
  Optional<Derivatives> at(
      double[] x, double[] values, double[] sizes, double share, boolean central) {
    int d = x.length;
    double[] steps = new double[d];
    for (int j = 0; j < d; j++) {
      steps[j] =
          Math.min(
              share * Math.max(Math.abs(x[j]), LEAST_SIZE * sizes[j]), region.box().width(j) / 4);
      steps[j] *= !central && x[j] + steps[j] > region.box().upper(j) ? -1 : 1;
    }
    Optional<double[]> inward = centerFor(x, steps, central);
    if (inward.isEmpty()) {
      return share > FORWARD / WIDENING
          ? at(x, values, sizes, share / 10, central)
          : Optional.empty();
    }
    double[] center = inward.get();
    boolean shifted = !Arrays.equals(center, x);
    int probes = central ? 2 * d : d;
    // The last probe moves nothing, and gives the center's own values.
    double[] amounts = new double[probes + (shifted ? 1 : 0)];
    Arrays.setAll(
        amounts,
        p -> p == probes ? 0 : (center[p % d] + (p < d ? 1 : -1) * steps[p % d]) - center[p % d]);
    double[][] probed =
        path.at(
            center,
            Offsets.alongAxes(
                IntStream.range(0, amounts.length).map(p -> p % d).toArray(), amounts));
    if (!Arrays.stream(probed).allMatch(Vectors::isFinite)) {
      return Optional.empty();
    }
    double[] middle = shifted ? probed[probes] : values;
    double[][] gradients = new double[values.length][d];
    double[][] curvatures = new double[values.length][d];
    for (int k = 0; k < values.length; k++) {
      for (int j = 0; j < d; j++) {
        double ahead = (probed[j][k] - middle[k]) / amounts[j];
        double behind = central ? (probed[d + j][k] - middle[k]) / amounts[d + j] : ahead;
        gradients[k][j] = (ahead + behind) / 2;
        curvatures[k][j] = (ahead - behind) / amounts[j];
      }
    }
    if (shifted && central) {
      // A shifted center errs to first order. One shifted twice as far shows by how much.
      double[] further = Vectors.between(x, center, 2);
      if (centerFor(further, steps, true)
          .filter(same -> Arrays.equals(same, further))
          .isPresent()) {
        extrapolate(gradients, further, steps);
      }
    }
    return Optional.of(new Derivatives(new Linearization(values, gradients), curvatures));
  }

  private void extrapolate(double[][] gradients, double[] further, double[] steps) {
    int d = steps.length;
    double[] amounts =
        IntStream.range(0, 2 * d).mapToDouble(p -> p < d ? steps[p] : -steps[p - d]).toArray();
    double[][] probed =
        path.at(
            further,
            Offsets.alongAxes(IntStream.range(0, 2 * d).map(p -> p % d).toArray(), amounts));
    for (int k = 0;
        k < gradients.length && Arrays.stream(probed).allMatch(Vectors::isFinite);
        k++) {
      for (int j = 0; j < d; j++) {
        gradients[k][j] = 2 * gradients[k][j] - (probed[j][k] - probed[d + j][k]) / (2 * steps[j]);
      }
    }
  }

  /** Returns the nearest point from which every step stays within the region. */
  private Optional<double[]> centerFor(double[] x, double[] steps, boolean bothWays) {
    double[] bounds = region.bounds().clone();
    for (int i = 0; i < bounds.length; i++) {
      double reach =
          Arrays.stream(Matrices.entrywise(region.rows().get(i), steps))
              .map(rise -> bothWays ? Math.abs(rise) : Math.max(0, rise))
              .max()
              .orElse(0);
      // A little more, so that no probe is moved for coming within rounding of a wall.
      bounds[i] -= 1.01 * reach;
    }
    Box box = region.box();
    double[] lengths = Arrays.stream(steps).map(Math::abs).toArray();
    Box inner =
        Box.of(
            IntStream.range(0, x.length)
                .mapToDouble(j -> box.lower(j) + (bothWays || steps[j] < 0 ? lengths[j] : 0))
                .toArray(),
            IntStream.range(0, x.length)
                .mapToDouble(j -> box.upper(j) - (bothWays || steps[j] > 0 ? lengths[j] : 0))
                .toArray());
    return new Polytope(inner, region.rows(), bounds).nearest(x, lengths);
  }
}
