package io.zo.core.internal.confirmation;

import io.zo.api.Box;
import io.zo.api.Vectors;
import io.zo.numerics.internal.programming.LeastDistance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The test for a path with kinks: a level bundle method. Each gradient gives a plane below a convex
 * path. It tries the nearest point at which all planes allow a given gain, and either gains or
 * learns another plane. Once the planes allow no gain anywhere near, the point is a minimum.
 */
final class CuttingPlaneTest {
  /**
   * The gain that may be left, as a share of the scale. Slopes beside kinks have about 7 digits.
   */
  static final double TOLERANCE = 1e-6;

  /** A plane is known to one error over one step, and is used thousands of steps away. */
  private static final double RESOLVED = 3e3;

  /** The count of misses begins again after a gain of this many tolerances. A guess. */
  private static final double HEADWAY = 100;

  /** A smooth path may curve this many times more than its variation suggests. A guess. */
  private static final double CURVED = 100;

  /** The least difference step, in typical sizes, and the digits that a difference should keep. */
  private static final double LEAST_STEP = 1e-8;

  private static final double DIGITS = 1e7;

  /** With a wider step, gradients are too blurred to tell the sides of a kink apart. A guess. */
  private static final double WIDEST_STEP = 1e-4;

  /** A gradient is taken this many steps off a point, at random, so that it straddles no kink. */
  private static final double JITTER = 30;

  /** And this many steps along a trial's direction at least, so that it is of that side. */
  private static final double LEAST_REACH = 1e3;

  /** A second difference above this share of the first ones straddles a kink. A guess. */
  private static final double STRADDLING = 1e-5;

  /** How far the planes must rule out a gain, in typical sizes. A guess. */
  private static final double HORIZON = 100;

  /** The factor on the gain that is aimed at, and the share of it that counts. Both are usual. */
  private static final double AMBITION = 4;

  private static final double ENOUGH = 0.25;

  /** Planes for each variable, and to keep. A guess: d + 1 can surround a minimum. */
  private static final int PLANES_PER_VARIABLE = 12;

  /** Beyond this many variables, that many gradients would take over 240,000 calls. */
  private static final int MOST_VARIABLES = 100;

  private final LocalPath path;
  private final Precision precision;
  private final RandomGenerator random;
  private final Box box;
  private final double step;
  private final List<Plane> planes = new ArrayList<>();
  private double[] center;
  private double level;

  @SuppressWarnings("ArrayRecordComponent")
  private record Plane(double[] at, double value, double[] slope) {
    double height(double[] offset) {
      return value + Vectors.dot(slope, Vectors.minus(offset, at));
    }
  }

  CuttingPlaneTest(LocalPath path, Precision precision, RandomGenerator random) {
    this.path = path;
    this.precision = precision;
    this.random = random;
    box = path.box();
    step = Math.max(LEAST_STEP, DIGITS * precision.error() / precision.variation());
    center = new double[path.dimension()];
  }

  double tolerance() {
    return Math.max(
        RESOLVED * precision.error(),
        TOLERANCE * Math.min(precision.variation(), precision.scale() + path.gain()));
  }

  /** Tells whether the path's lowest point is a minimum. */
  boolean confirms() {
    if (!(step <= WIDEST_STEP) || center.length > MOST_VARIABLES) {
      return false;
    }
    double aim = tolerance();
    double levelAtLastGain = 0;
    int most = PLANES_PER_VARIABLE * (center.length + 1);
    for (int misses = 0; misses < most; ) {
      Optional<double[]> move =
          planes.isEmpty() ? Optional.of(new double[center.length]) : nearestGaining(aim);
      if (move.isEmpty() && aim <= tolerance() && !planes.removeIf(this::belies)) {
        return true;
      }
      double[] trial = box.clamp(Vectors.plus(center, 1, move.orElse(new double[center.length])));
      double change = Arrays.equals(trial, center) ? level : path.change(trial);
      boolean gains = change <= level - ENOUGH * aim;
      boolean blurred = false;
      if (!gains && move.isPresent()) {
        misses++;
        Optional<Plane> plane = planeBeside(move.get());
        plane.ifPresent(planes::add);
        // A plane that would allow the same trial again is too inexact for so small an aim.
        blurred =
            plane.isPresent()
                && Vectors.dot(plane.get().slope(), move.get()) <= slack(plane.get()) - aim;
        planes.subList(0, Math.max(0, planes.size() - most)).clear();
      }
      if (change < level) {
        center = trial;
        level = change;
      }
      if (level < levelAtLastGain - HEADWAY * tolerance()) {
        levelAtLastGain = level;
        misses = 0;
      }
      aim =
          gains || blurred
              ? AMBITION * aim
              : Math.max(tolerance(), aim / (move.isEmpty() ? AMBITION : 2));
      if (Vectors.norm(center) > HORIZON) {
        return false;
      }
    }
    return false;
  }

  /** A plane above the center shows that the path is not convex, and counts as that far below. */
  private double slack(Plane plane) {
    return Math.abs(level - plane.height(center));
  }

  /** Tells whether the path fails to be convex on the way to a plane, which then bounds nothing. */
  private boolean belies(Plane plane) {
    double[] middle = Vectors.between(center, plane.at(), 0.5);
    double change = path.change(middle);
    return !(change >= plane.height(middle) - tolerance()
        && change <= (level + plane.value()) / 2 + tolerance());
  }

  /** Returns the shortest move after which every plane is this much below the center. */
  private Optional<double[]> nearestGaining(double gain) {
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder limits = DoubleStream.builder();
    for (Plane plane : planes) {
      rows.add(plane.slope());
      limits.add(slack(plane) - gain);
    }
    for (int j = 0; j < center.length; j++) {
      for (int side : new int[] {1, -1}) {
        double room = side > 0 ? box.upper(j) - center[j] : center[j] - box.lower(j);
        if (room < HORIZON) {
          double[] row = new double[center.length];
          row[j] = side;
          rows.add(row);
          limits.add(room);
        }
      }
    }
    return LeastDistance.solve(center.length, rows, limits.build().toArray())
        .map(LeastDistance.Solution::point)
        .filter(move -> Vectors.norm(move) <= HORIZON);
  }

  /** Returns the plane near the end of a move, unless its differences fail or straddle a kink. */
  private Optional<Plane> planeBeside(double[] move) {
    int n = center.length;
    double length = Vectors.norm(move);
    double stretch = length == 0 ? 0 : Math.max(1, LEAST_REACH * step / length);
    double[] at =
        Vectors.plus(
            Vectors.plus(center, stretch, move), JITTER * step, random.doubles(n, -1, 1).toArray());
    for (int j = 0; j < n; j++) {
      if (box.width(j) < 2 * JITTER * step) {
        return Optional.empty();
      }
      double margin = random.nextDouble(1, JITTER) * step;
      at[j] = Math.max(box.lower(j) + margin, Math.min(box.upper(j) - margin, at[j]));
    }
    double[] values =
        path.changes(
            2 * n + 1,
            k -> {
              double[] probe = at.clone();
              probe[k % n] += k == 2 * n ? 0 : k < n ? step : -step;
              return probe;
            });
    double[] slope =
        IntStream.range(0, n).mapToDouble(j -> (values[j] - values[n + j]) / (2 * step)).toArray();
    double bend =
        Vectors.norm(
            IntStream.range(0, n)
                .mapToDouble(j -> values[j] + values[n + j] - 2 * values[2 * n])
                .toArray());
    double usual =
        STRADDLING * step * Vectors.norm(slope)
            + n * (8 * precision.error() + CURVED * step * step * precision.variation());
    return bend <= usual ? Optional.of(new Plane(at, values[2 * n], slope)) : Optional.empty();
  }
}
