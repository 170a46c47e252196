package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The levels to which four products are restocked each day, at the least holding cost that serves
 * 95% of demand from stock. A replication is 20 days of exponential demand, and its fill rate is 1
 * less the lost sales over the expected demand. The start is overstocked.
 */
public final class FillRate extends ConstrainedModel {
  private static final double[] MEAN_DEMANDS = {100, 60, 30, 10};
  private static final double[] HOLDING_COSTS = {1, 2, 5, 12};
  private static final double ALL_DEMAND = Arrays.stream(MEAN_DEMANDS).sum();
  private static final int PRODUCTS = MEAN_DEMANDS.length;
  private static final int DAYS = 20;
  private static final double LEAST_FILL = 0.95;

  public FillRate() {
    super(
        "fill-rate",
        "Four stock levels under a limit on the share of demand that is served",
        List.of("stock_a", "stock_b", "stock_c", "stock_d"),
        List.of("cost", "fill"));
  }

  @Override
  double[] start() {
    return Vectors.filled(PRODUCTS, 400);
  }

  @Override
  Problem restrict(Problem problem) {
    return problem
        .within(new double[PRODUCTS], Vectors.filled(PRODUCTS, Double.POSITIVE_INFINITY))
        .subjectTo("fill >= " + LEAST_FILL)
        .nonsmooth();
  }

  @Override
  double[] simulate(double[] x, UniformRandomProvider random) {
    double cost = 0;
    double lost = 0;
    for (int j = 0; j < PRODUCTS; j++) {
      for (double draw : Draws.exponential(random, DAYS)) {
        double leftover = x[j] - MEAN_DEMANDS[j] * draw;
        cost += HOLDING_COSTS[j] * Math.max(0, leftover);
        lost += Math.max(0, -leftover);
      }
    }
    return new double[] {cost / DAYS, 1 - lost / DAYS / ALL_DEMAND};
  }

  @Override
  double[] expectations(double[] x) {
    double cost = 0;
    double lost = 0;
    for (int j = 0; j < PRODUCTS; j++) {
      double shortage = MEAN_DEMANDS[j] * Math.exp(-x[j] / MEAN_DEMANDS[j]);
      cost += HOLDING_COSTS[j] * (x[j] - MEAN_DEMANDS[j] + shortage);
      lost += shortage;
    }
    return new double[] {cost, 1 - lost / ALL_DEMAND};
  }

  /** The multiplier acts as a cost of each lost sale, which leaves four newsvendors. */
  @Override
  double[] solution() {
    return bestLevels(leastMultiplier(cost -> expectations(bestLevels(cost))[1] >= LEAST_FILL));
  }

  private static double[] bestLevels(double shortageCost) {
    double[] levels = new double[PRODUCTS];
    Arrays.setAll(levels, j -> MEAN_DEMANDS[j] * Math.log1p(shortageCost / HOLDING_COSTS[j]));
    return levels;
  }
}
