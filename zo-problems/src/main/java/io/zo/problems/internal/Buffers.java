package io.zo.problems.internal;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Five M/M/1/K queues that share 30 places, so as to lose the fewest arrivals in a unit of time. A
 * replication follows each queue's uniformized chain for 500 events from steady state.
 */
public final class Buffers extends ConstrainedModel {
  private static final double[] ARRIVAL_RATES = {9, 8, 6, 4, 2};
  private static final double SERVICE_RATE = 10;
  private static final List<String> NAMES = List.of("b1", "b2", "b3", "b4", "b5");
  private static final int QUEUES = ARRIVAL_RATES.length;
  private static final int PLACES = 30;
  private static final int EVENTS = 500;

  public Buffers() {
    super("buffers", "Five queues' whole buffers that share a fixed total", NAMES, List.of("lost"));
  }

  @Override
  double[] start() {
    return Vectors.filled(QUEUES, (double) PLACES / QUEUES);
  }

  @Override
  Problem restrict(Problem problem) {
    return problem
        .within(Vectors.filled(QUEUES, 1), Vectors.filled(QUEUES, PLACES))
        .integer(NAMES.toArray(String[]::new))
        .subjectTo(String.join(" + ", NAMES) + " = " + PLACES);
  }

  @Override
  double[] simulate(double[] x, UniformRandomProvider random) {
    double lossRate = 0;
    for (int j = 0; j < QUEUES; j++) {
      int places = (int) x[j];
      double eventRate = ARRIVAL_RATES[j] + SERVICE_RATE;
      double chanceOfArrival = ARRIVAL_RATES[j] / eventRate;
      int present = Draws.index(stationary(j, places), random.nextDouble());
      int lost = 0;
      for (int event = 0; event < EVENTS; event++) {
        int wanted = present + (random.nextDouble() < chanceOfArrival ? 1 : -1);
        lost += Math.max(0, wanted - places);
        present = Math.max(0, Math.min(places, wanted));
      }
      lossRate += eventRate * lost / EVENTS;
    }
    return new double[] {lossRate};
  }

  @Override
  double[] expectations(double[] x) {
    double lossRate = 0;
    for (int j = 0; j < QUEUES; j++) {
      int places = (int) x[j];
      lossRate += ARRIVAL_RATES[j] * stationary(j, places)[places];
    }
    return new double[] {lossRate};
  }

  @Override
  double[] solution() {
    return new double[] {10, 8, 6, 4, 2};
  }

  /** Returns the chance of each number present, which is truncated geometric. */
  private static double[] stationary(int queue, int places) {
    double load = ARRIVAL_RATES[queue] / SERVICE_RATE;
    double empty = (1 - load) / (1 - Math.pow(load, places + 1));
    double[] chances = new double[places + 1];
    Arrays.setAll(chances, n -> n == 0 ? empty : chances[n - 1] * load);
    return chances;
  }
}
