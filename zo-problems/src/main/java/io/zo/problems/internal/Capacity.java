package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The capacities of two plants, at the least cost that keeps the chance of a shortage at either
 * under 10%. A replication draws each plant's peak demand from a Gumbel law, and gives 1 for a
 * shortage or else 0. The start lies on a plateau, where that chance is below one in a million.
 */
public final class Capacity extends ConstrainedModel {
  private static final double[] MODES = {100, 60};
  private static final double[] SCALES = {12, 8};
  private static final double[] UNIT_COSTS = {2, 5};
  private static final int PLANTS = MODES.length;
  private static final double GREATEST_CHANCE = 0.1;

  public Capacity() {
    super(
        "capacity",
        "Two capacities under a limit on the chance of a shortage; the start is on a plateau",
        List.of("north", "south"),
        List.of("cost", "shortage"));
  }

  @Override
  double[] start() {
    return new double[] {300, 200};
  }

  @Override
  Problem restrict(Problem problem) {
    return problem
        .within(new double[PLANTS], Vectors.filled(PLANTS, Double.POSITIVE_INFINITY))
        .subjectTo("shortage <= " + GREATEST_CHANCE)
        .nonsmooth();
  }

  @Override
  double[] simulate(double[] x, UniformRandomProvider random) {
    double[] draws = Draws.exponential(random, PLANTS);
    boolean shortage = false;
    for (int j = 0; j < PLANTS; j++) {
      shortage |= MODES[j] - SCALES[j] * StrictMath.log(draws[j]) > x[j];
    }
    return new double[] {Vectors.dot(UNIT_COSTS, x), shortage ? 1 : 0};
  }

  @Override
  double[] expectations(double[] x) {
    double hazard = 0;
    for (int j = 0; j < PLANTS; j++) {
      hazard += Math.exp((MODES[j] - x[j]) / SCALES[j]);
    }
    return new double[] {Vectors.dot(UNIT_COSTS, x), -Math.expm1(-hazard)};
  }

  /** The plants share the allowed hazard in proportion to unit cost times scale. */
  @Override
  double[] solution() {
    double hazard = -Math.log1p(-GREATEST_CHANCE) / Vectors.dot(UNIT_COSTS, SCALES);
    double[] x = new double[PLANTS];
    Arrays.setAll(x, j -> MODES[j] - SCALES[j] * Math.log(hazard * UNIT_COSTS[j] * SCALES[j]));
    return x;
  }
}
