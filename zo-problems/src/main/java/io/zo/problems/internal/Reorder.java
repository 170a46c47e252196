package io.zo.problems.internal;

import io.zo.api.Problem;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * An (s, S) inventory in units, with Poisson demand and no lead time: stock at or below s is
 * brought up to S. A replication is the mean cost of 100 periods from steady state.
 */
public final class Reorder extends ConstrainedModel {
  private static final double MEAN_DEMAND = 10;
  private static final double ORDER_COST = 64;
  private static final double HOLDING_COST = 1;
  private static final double BACKORDER_COST = 9;
  private static final int PERIODS = 100;
  private static final int MOST_STOCK = 150;

  /** The chance of each demand. That of 60 or more is below 1e-26. */
  private static final double[] DEMAND = poisson(60);

  /** By j, the mean number of periods between two orders that begin j units below S. */
  private static final double[] VISITS = renewalDensity();

  public Reorder() {
    super(
        "reorder",
        "An (s, S) inventory in whole units",
        List.of("reorder", "target"),
        List.of("cost"));
  }

  @Override
  double[] start() {
    return new double[] {40, 100};
  }

  @Override
  Problem restrict(Problem problem) {
    return problem
        .within(new double[] {0, 1}, new double[] {100, MOST_STOCK})
        .integer("reorder", "target")
        .subjectTo("target - reorder >= 1");
  }

  @Override
  double[] simulate(double[] x, UniformRandomProvider random) {
    double stock = x[1] - Draws.index(visits(x), random.nextDouble() * cycleLength(x));
    double cost = 0;
    for (int period = 0; period < PERIODS; period++) {
      stock -= Draws.index(DEMAND, random.nextDouble());
      cost += stockCost(stock);
      if (stock <= x[0]) {
        cost += ORDER_COST;
        stock = x[1];
      }
    }
    return new double[] {cost / PERIODS};
  }

  /** By renewal reward: the cost of a cycle between two orders, over its length. */
  @Override
  double[] expectations(double[] x) {
    double[] visits = visits(x);
    double cost = ORDER_COST;
    for (int j = 0; j < visits.length; j++) {
      for (int demand = 0; demand < DEMAND.length; demand++) {
        cost += visits[j] * DEMAND[demand] * stockCost(x[1] - j - demand);
      }
    }
    return new double[] {cost / cycleLength(x)};
  }

  @Override
  double[] solution() {
    return new double[] {6, 40};
  }

  private static double stockCost(double stock) {
    return stock >= 0 ? HOLDING_COST * stock : -BACKORDER_COST * stock;
  }

  /** Returns the visits to each level above s, of which S is always one. */
  private static double[] visits(double[] x) {
    return Arrays.copyOf(VISITS, (int) Math.max(1, Math.ceil(x[1] - x[0])));
  }

  private static double cycleLength(double[] x) {
    double periods = 0;
    for (double visits : visits(x)) {
      periods += visits;
    }
    return periods;
  }

  private static double[] poisson(int count) {
    double[] chances = new double[count];
    Arrays.setAll(chances, k -> k == 0 ? Math.exp(-MEAN_DEMAND) : chances[k - 1] * MEAN_DEMAND / k);
    return chances;
  }

  private static double[] renewalDensity() {
    double[] visits = new double[MOST_STOCK];
    for (int j = 0; j < visits.length; j++) {
      double entries = j == 0 ? 1 : 0;
      for (int demand = 1; demand <= j && demand < DEMAND.length; demand++) {
        entries += DEMAND[demand] * visits[j - demand];
      }
      visits[j] = entries / (1 - DEMAND[0]);
    }
    return visits;
  }
}
