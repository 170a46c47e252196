package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The shares of an order that go to five suppliers. Each one's unit price rises with its share, and
 * a replication multiplies it by a lognormal factor of mean 1. The dearest is best left out, so the
 * optimum lies on a bound as well as on the equality.
 */
public final class Shares extends ConstrainedModel {
  private static final double[] BASE_PRICES = {4, 6, 8, 10, 20};
  private static final double[] PRICE_SLOPES = {12, 14, 10, 16, 10};
  private static final int SUPPLIERS = BASE_PRICES.length;
  private static final double VOLATILITY = 0.4;

  public Shares() {
    super(
        "shares",
        "Five suppliers' shares of an order, which sum to 1",
        List.of("a", "b", "c", "d", "e"),
        List.of("cost"));
  }

  @Override
  double[] start() {
    return Vectors.filled(SUPPLIERS, 1.0 / SUPPLIERS);
  }

  @Override
  Problem restrict(Problem problem) {
    return problem
        .within(new double[SUPPLIERS], Vectors.filled(SUPPLIERS, 1))
        .subjectTo("a + b + c + d + e = 1");
  }

  @Override
  double[] simulate(double[] x, UniformRandomProvider random) {
    double[] factors = Draws.normal(random, SUPPLIERS);
    Arrays.setAll(factors, j -> StrictMath.exp(VOLATILITY * (factors[j] - VOLATILITY / 2)));
    return new double[] {Vectors.dot(factors, meanBills(x))};
  }

  @Override
  double[] expectations(double[] x) {
    return new double[] {Arrays.stream(meanBills(x)).sum()};
  }

  /** Water-filling: every supplier in use has the same marginal price. */
  @Override
  double[] solution() {
    return sharesAt(leastMultiplier(price -> Arrays.stream(sharesAt(price)).sum() >= 1));
  }

  private static double[] meanBills(double[] x) {
    double[] bills = new double[SUPPLIERS];
    Arrays.setAll(bills, j -> x[j] * (BASE_PRICES[j] + PRICE_SLOPES[j] * x[j]));
    return bills;
  }

  private static double[] sharesAt(double marginalPrice) {
    double[] x = new double[SUPPLIERS];
    Arrays.setAll(x, j -> Math.max(0, marginalPrice - BASE_PRICES[j]) / (2 * PRICE_SLOPES[j]));
    return x;
  }
}
