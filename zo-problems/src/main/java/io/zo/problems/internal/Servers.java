package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The numbers of servers in three M/M/c pools, at the least wages that keep a customer's mean wait
 * for service under 0.4 minutes. A replication follows 200 customers at each pool from steady
 * state.
 */
public final class Servers extends ConstrainedModel {
  /** The mean number of busy servers: the arrival rate times the mean service time. */
  private static final double[] LOADS = {18, 10, 5};

  private static final double[] WAGES = {30, 20, 15};
  private static final double ALL_LOADS = Arrays.stream(LOADS).sum();
  private static final double SERVICE_MINUTES = 4;
  private static final int POOLS = LOADS.length;
  private static final int CUSTOMERS = 200;

  public Servers() {
    super(
        "servers",
        "Whole numbers of servers in three pools, under a limit on the mean wait",
        List.of("phone", "chat", "mail"),
        List.of("cost", "wait"));
  }

  @Override
  double[] start() {
    return new double[] {30, 20, 12};
  }

  @Override
  Problem restrict(Problem problem) {
    // There is no steady state unless the servers outnumber the load.
    return problem
        .within(Arrays.stream(LOADS).map(load -> load + 1).toArray(), Vectors.filled(POOLS, 50))
        .integer("phone", "chat", "mail")
        .subjectTo("wait <= 0.4");
  }

  @Override
  double[] simulate(double[] x, UniformRandomProvider random) {
    double wait = 0;
    for (int j = 0; j < POOLS; j++) {
      // A pool's own stream keeps its backlog from shifting the next pool's numbers.
      wait += share(j) * sampleWait(LOADS[j], (int) x[j], Generators.seeded(random.nextLong()));
    }
    return new double[] {Vectors.dot(WAGES, x), SERVICE_MINUTES * wait};
  }

  @Override
  double[] expectations(double[] x) {
    double wait = 0;
    for (int j = 0; j < POOLS; j++) {
      int servers = (int) x[j];
      double chanceOfWaiting = 1 - Arrays.stream(chancesBelowFull(LOADS[j], servers)).sum();
      wait += share(j) * Math.max(0, chanceOfWaiting) / (servers - LOADS[j]);
    }
    return new double[] {Vectors.dot(WAGES, x), SERVICE_MINUTES * wait};
  }

  @Override
  double[] solution() {
    return new double[] {22, 13, 7};
  }

  /** Returns the customers' mean wait, in mean service times. */
  private static double sampleWait(double load, int servers, UniformRandomProvider random) {
    int present = stationaryCount(load, servers, random.nextDouble());
    double[] services = Draws.exponential(random, CUSTOMERS);
    double[] gaps = Draws.exponential(random, CUSTOMERS);
    var backlog = ZigguratSampler.Exponential.of(random);
    double[] freeAt = new double[servers];
    for (int i = 0; i < present; i++) {
      occupyFirst(freeAt, freeAt[0] + backlog.sample());
    }
    double now = 0;
    double waited = 0;
    for (int i = 0; i < CUSTOMERS; i++) {
      double begins = Math.max(now, freeAt[0]);
      waited += begins - now;
      occupyFirst(freeAt, begins + services[i]);
      now += gaps[i] / load;
    }
    return waited / CUSTOMERS;
  }

  /** Gives work to the server that is free first, and keeps the times in ascending order. */
  private static void occupyFirst(double[] freeAt, double until) {
    int i = 0;
    for (; i + 1 < freeAt.length && freeAt[i + 1] < until; i++) {
      freeAt[i] = freeAt[i + 1];
    }
    freeAt[i] = until;
  }

  /** Inverts the distribution of the number present, whose tail is geometric. */
  private static int stationaryCount(double load, int servers, double uniform) {
    double[] chances = chancesBelowFull(load, servers);
    double belowFull = Arrays.stream(chances).sum();
    return uniform < belowFull
        ? Draws.index(chances, uniform)
        : servers + (int) (Math.log((1 - uniform) / (1 - belowFull)) / Math.log(load / servers));
  }

  /** Returns the chance of each number present that leaves a server idle. The rest is Erlang C. */
  private static double[] chancesBelowFull(double load, int servers) {
    double[] weights = new double[servers];
    Arrays.setAll(weights, n -> n == 0 ? 1 : weights[n - 1] * load / n);
    double total = Arrays.stream(weights).sum() + weights[servers - 1] * load / (servers - load);
    Arrays.setAll(weights, n -> weights[n] / total);
    return weights;
  }

  private static double share(int pool) {
    return LOADS[pool] / ALL_LOADS;
  }
}
