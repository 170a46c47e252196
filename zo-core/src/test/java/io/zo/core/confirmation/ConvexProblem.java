package io.zo.core.confirmation;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A random convex problem with a known optimum. It is a sum of terms in rotated and scaled
 * coordinates that are each least at the optimum, plus a linear part that a bound, a penalty or a
 * rare event balances there.
 */
final class ConvexProblem {
  static final int BUDGET = 10_000;

  final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final SplittableRandom random;
  private final int dimension;
  private final double[] optimum;
  private final double[] units;
  private final double[] start;
  private final double[] lower;
  private final double[] upper;
  private final List<ToDoubleFunction<double[]>> terms = new ArrayList<>();
  private final double offset;
  private final double factor;
  private final int digits;
  private final double probability;
  private final double[] eventSlope;

  enum Trait {
    ROTATED,
    SCALED,
    KINKED,
    PENALIZED,
    BOUNDED,
    ROUNDED,
    RARE_EVENT
  }

  ConvexProblem(long seed) {
    random = new SplittableRandom(seed);
    for (Trait trait : Trait.values()) {
      if (random.nextDouble() < (trait.compareTo(Trait.SCALED) <= 0 ? 0.6 : 0.25)) {
        traits.add(trait);
      }
    }
    dimension = random.nextInt(1, 9);
    units =
        random
            .doubles(dimension)
            .map(u -> has(Trait.SCALED) ? Math.pow(10, 8 * u - 4) : 1)
            .toArray();
    optimum = gaussian();
    start = random.nextInt(4) == 0 ? new double[dimension] : Vectors.plus(optimum, 2, gaussian());
    lower = Vectors.filled(dimension, Double.NEGATIVE_INFINITY);
    upper = Vectors.filled(dimension, Double.POSITIVE_INFINITY);
    addBowl();
    if (has(Trait.PENALIZED)) {
      addPenalty();
    }
    if (has(Trait.BOUNDED)) {
      addBounds();
    }
    offset = random.nextBoolean() ? 0 : decades(-1, 3) * random.nextGaussian();
    factor = decades(-3, 3);
    digits = has(Trait.ROUNDED) ? random.nextInt(6, 13) : 0;
    probability = has(Trait.RARE_EVENT) ? decades(-1.7, -1) : 0;
    eventSlope = has(Trait.RARE_EVENT) ? gaussian() : new double[dimension];
  }

  Problem problem() {
    return Problem.minimize(this::simulate)
        .from(inUnits(start))
        .within(inUnits(lower), inUnits(upper));
  }

  boolean isSmoothAndExact() {
    return Collections.disjoint(
        traits, EnumSet.of(Trait.KINKED, Trait.PENALIZED, Trait.ROUNDED, Trait.RARE_EVENT));
  }

  /** Tells whether x leaves at most 1e-5 of the start's gap, or a few units in the last digit. */
  boolean isOptimal(double[] x) {
    double lastDigit = Math.abs(offset) * Math.pow(10, digits > 0 ? 1 - digits : -13);
    return gap(x) <= 1e-5 * gap(inUnits(start)) + 5 * lastDigit + 1e-18;
  }

  double gap(double[] x) {
    double[] away = away(x);
    return terms.stream().mapToDouble(term -> term.applyAsDouble(away)).sum();
  }

  /** The event's cost is balanced in the mean, so without it a path is least elsewhere. */
  private double simulate(double[] x, int seed) {
    double weight =
        new SplittableRandom(seed).nextDouble() < probability ? 1 / probability - 1 : -1;
    double value = factor * (offset + gap(x) + weight * Vectors.dot(eventSlope, away(x)));
    return digits == 0 || !Double.isFinite(value)
        ? value
        : BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  private void addBowl() {
    double spread = random.nextDouble(0, 6);
    List<double[]> axes = new ArrayList<>();
    for (int k = 0; k < dimension; k++) {
      double[] axis = has(Trait.ROTATED) ? gaussian() : unit(k);
      axes.forEach(earlier -> Vectors.addTo(axis, -Vectors.dot(axis, earlier), earlier));
      double[] normal = Vectors.times(1 / Vectors.norm(axis), axis);
      axes.add(normal);
      double weight = decades(0, spread + 1e-9);
      DoubleUnaryOperator shape =
          has(Trait.KINKED) && (k == 0 || random.nextBoolean()) ? kinkedShape() : smoothShape();
      terms.add(away -> weight * shape.applyAsDouble(Vectors.dot(normal, away)));
    }
  }

  private DoubleUnaryOperator smoothShape() {
    return switch (random.nextInt(5)) {
      case 0 -> t -> t * t + t * t * t * t;
      case 1 -> t -> t * t / (1 + Math.sqrt(1 + t * t));
      default -> t -> t * t;
    };
  }

  private DoubleUnaryOperator kinkedShape() {
    double left = decades(-2, 0);
    double curvature = random.nextInt(2);
    return t -> Math.max(t, -left * t) + curvature * t * t;
  }

  /** An exact penalty on a ball that touches the optimum, and a slope that presses against it. */
  private void addPenalty() {
    double[] inward = gaussian();
    double weight = decades(0.3, 6);
    double roundness = random.nextInt(2) * 0.1;
    terms.add(
        away -> {
          double depth = Vectors.dot(inward, away);
          return depth + weight * Math.max(0, roundness * Vectors.dot(away, away) - depth);
        });
  }

  private void addBounds() {
    for (int j = 0; j < dimension; j++) {
      int axis = j;
      double side = start[j] > optimum[j] ? 1 : -1;
      double slack = random.nextBoolean() ? 0 : decades(-6, 0);
      double multiplier = slack == 0 ? decades(-3, 1) : 0;
      (side > 0 ? lower : upper)[j] = optimum[j] - side * slack;
      (side > 0 ? upper : lower)[j] = start[j] + side * (random.nextBoolean() ? 0 : decades(-1, 3));
      terms.add(away -> multiplier * side * away[axis]);
    }
  }

  private double[] away(double[] x) {
    return IntStream.range(0, dimension).mapToDouble(j -> x[j] / units[j] - optimum[j]).toArray();
  }

  private double[] inUnits(double[] point) {
    return IntStream.range(0, dimension).mapToDouble(j -> point[j] * units[j]).toArray();
  }

  private double[] unit(int k) {
    return IntStream.range(0, dimension).mapToDouble(j -> j == k ? 1 : 0).toArray();
  }

  private double[] gaussian() {
    return DoubleStream.generate(random::nextGaussian).limit(dimension).toArray();
  }

  private double decades(double least, double most) {
    return Math.pow(10, random.nextDouble(least, most));
  }

  private boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
