package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The service rates of three M/M/1 desks, at the least wages that keep a customer's mean wait,
 * service included, under two minutes. A replication follows 50 customers at each desk from steady
 * state. The start is understaffed.
 */
public final class Staffing extends ConstrainedModel {
  private static final double[] ARRIVAL_RATES = {1.5, 1, 0.5};
  private static final double[] WAGES = {30, 20, 10};
  private static final double ALL_ARRIVALS = Arrays.stream(ARRIVAL_RATES).sum();
  private static final int DESKS = WAGES.length;
  private static final int CUSTOMERS = 50;
  private static final int LONGEST_WAIT = 2;

  public Staffing() {
    super(
        "staffing",
        "Three desks' service rates under a limit on the mean wait; the start breaks it",
        List.of("phone", "chat", "mail"),
        List.of("cost", "wait"));
  }

  @Override
  double[] start() {
    return new double[] {1.7, 1.2, 0.7};
  }

  @Override
  Problem restrict(Problem problem) {
    // There is no steady state at or below the arrival rate.
    double[] lower = Arrays.stream(ARRIVAL_RATES).map(rate -> rate + 0.05).toArray();
    return problem
        .within(lower, Vectors.filled(DESKS, Double.POSITIVE_INFINITY))
        .subjectTo("wait <= " + LONGEST_WAIT)
        .nonsmooth();
  }

  @Override
  double[] simulate(double[] x, UniformRandomProvider random) {
    double wait = 0;
    for (int j = 0; j < DESKS; j++) {
      double[] draws = Draws.exponential(random, 2 * CUSTOMERS - 1);
      wait += share(j) * SingleServerQueue.meanSojourn(ARRIVAL_RATES[j], x[j], draws);
    }
    return new double[] {Vectors.dot(WAGES, x), wait};
  }

  @Override
  double[] expectations(double[] x) {
    double wait = 0;
    for (int j = 0; j < DESKS; j++) {
      wait += share(j) / (x[j] - ARRIVAL_RATES[j]);
    }
    return new double[] {Vectors.dot(WAGES, x), wait};
  }

  /** Kleinrock's square-root assignment of the spare capacity. */
  @Override
  double[] solution() {
    double sum = 0;
    for (int j = 0; j < DESKS; j++) {
      sum += Math.sqrt(share(j) * WAGES[j]);
    }
    double[] rates = ARRIVAL_RATES.clone();
    for (int j = 0; j < DESKS; j++) {
      rates[j] += Math.sqrt(share(j) / WAGES[j]) * sum / LONGEST_WAIT;
    }
    return rates;
  }

  private static double share(int desk) {
    return ARRIVAL_RATES[desk] / ALL_ARRIVALS;
  }
}
