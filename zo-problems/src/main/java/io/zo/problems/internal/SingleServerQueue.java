package io.zo.problems.internal;

import io.zo.api.Objective;
import io.zo.api.Problem;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The service rate μ of an M/M/1 queue with arrival rate λ. A replication is the mean sojourn of
 * 200 customers plus a cost of the rate. It has a kink wherever two busy periods merge.
 *
 * <p>The first sojourn has the steady-state law, exponential with rate μ − λ, and so do all others.
 */
public final class SingleServerQueue extends SimulationModel {
  private static final int CUSTOMERS = 200;
  private static final double ARRIVAL_RATE = 1.5;
  private static final double RATE_COST = 1;

  /** There is no steady state at or below the arrival rate. */
  private static final double LEAST_RATE = 1.6;

  public SingleServerQueue() {
    super("queue", "The service rate of an M/M/1 queue; paths have kinks", List.of("service_rate"));
  }

  @Override
  Problem pose(Objective objective) {
    return Problem.minimize(objective)
        .from(5)
        .within(new double[] {LEAST_RATE}, new double[] {Double.POSITIVE_INFINITY})
        .nonsmooth();
  }

  /** Draws the first sojourn, then each later customer's interarrival time and work. */
  @Override
  double[] draw(UniformRandomProvider random) {
    return Draws.exponential(random, 2 * CUSTOMERS - 1);
  }

  @Override
  double simulate(double[] x, double[] draws) {
    return meanSojourn(ARRIVAL_RATE, x[0], draws) + RATE_COST * x[0];
  }

  /** Follows n customers by Lindley's recursion, given 2n − 1 exponential draws. */
  static double meanSojourn(double arrivalRate, double rate, double[] draws) {
    int customers = (draws.length + 1) / 2;
    double sojourn = draws[0] / (rate - arrivalRate);
    double total = sojourn;
    for (int i = 1; i < customers; i++) {
      double wait = Math.max(0, sojourn - draws[2 * i - 1] / arrivalRate);
      sojourn = wait + draws[2 * i] / rate;
      total += sojourn;
    }
    return total / customers;
  }

  @Override
  double expectation(double[] x) {
    return 1 / (x[0] - ARRIVAL_RATE) + RATE_COST * x[0];
  }

  @Override
  double[] solution() {
    return new double[] {ARRIVAL_RATE + 1 / Math.sqrt(RATE_COST)};
  }
}
