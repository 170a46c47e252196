package io.zo.baselines.internal;

import io.zo.api.PeerSolver;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import java.util.Arrays;
import java.util.List;

/**
 * Hansen's CMA-ES from Hipparchus. The incumbent is the mean of the distribution, since under noise
 * the best point seen is only the luckiest. When it stops it is restarted with twice the population
 * (IPOP), and a restart must then win a race to replace the incumbent.
 */
public final class Cmaes implements PeerSolver {
  /** The first standard deviation, in typical sizes. A guess. */
  private static final double RADIUS = 0.3;

  /** Restarts in a row that may fail to replace the incumbent. A guess. */
  private static final int MAX_FRUITLESS_RESTARTS = 4;

  /** Keeps the population within memory. The value is a guess. */
  private static final int MAX_DOUBLINGS = 9;

  /** A race takes this many times the sample, at each of two points. A guess. */
  private static final int RACE_SAMPLES = 16;

  /** Points that a restart evaluates between races, which therefore take a tenth of its budget. */
  private static final int POINTS_PER_RACE = 18 * RACE_SAMPLES;

  private RunContext run;
  private int samples;
  private int restarts = -1;
  private double[] incumbent = {};

  @Override
  public String name() {
    return "cmaes";
  }

  @Override
  public String description() {
    return "Hipparchus's CMA-ES on fresh common seeds each generation, with restarts";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SampleAverage.SAMPLES);
  }

  @Override
  public void start(RunContext run) {
    this.run = run;
    samples = run.get(SampleAverage.SAMPLES);
  }

  @Override
  public void minimize(double[] from, Incumbents incumbents) {
    incumbent = from;
    for (int fruitless = 0; fruitless < MAX_FRUITLESS_RESTARTS; ) {
      restarts++;
      double[] before = incumbent;
      descend(incumbents);
      fruitless = Arrays.equals(before, incumbent) ? fruitless + 1 : 0;
    }
  }

  private void descend(Incumbents incumbents) {
    int population = defaultPopulation(run.dimension()) << Math.min(restarts, MAX_DOUBLINGS);
    int generationsPerRace = Math.max(1, POINTS_PER_RACE / population);
    Evolution evolution =
        new Evolution(run, new DescentCoordinates(run, incumbent, RADIUS), population);
    evolution.run(
        (generation, mean, value) -> {
          if (restarts == 0) {
            incumbent = mean;
            incumbents.accept(mean, value, samples);
          } else if (generation % generationsPerRace == 0) {
            race(mean, incumbents);
          }
        });
    race(evolution.mean(), incumbents);
  }

  /** Hansen's default, λ = 4 + ⌊3 ln d⌋. */
  private static int defaultPopulation(int dimension) {
    return 4 + (int) (3 * Math.log(dimension));
  }

  private void race(double[] challenger, Incumbents incumbents) {
    SampleAverage average = new SampleAverage(run.oracle(), RACE_SAMPLES * samples);
    double value = average.at(challenger);
    if (!Double.isNaN(value) && !(value >= average.at(incumbent))) {
      incumbent = challenger;
      incumbents.accept(challenger, value, average.size());
    }
  }
}
