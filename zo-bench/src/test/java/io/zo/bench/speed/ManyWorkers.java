package io.zo.bench.speed;

import io.zo.api.Objective;
import io.zo.core.Solver;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;

/**
 * The speed-up of 32 workers over one, at d = 20 on a simulator that sleeps. One worker would take
 * minutes, so its time is taken to be the sum of the calls' measured times. That leaves out zo's
 * own time, and so understates the speed-up.
 */
public final class ManyWorkers {
  private static final int WORKERS = 32;
  private static final int DIMENSION = 20;

  private ManyWorkers() {}

  /** Takes the milliseconds of a call and the budget, or nothing for the target's 150 and 3,000. */
  public static void main(String... args) {
    Duration sleep = Duration.ofMillis(args.length > 0 ? Long.parseLong(args[0]) : 150);
    long budget = args.length > 1 ? Long.parseLong(args[1]) : 3_000;
    System.out.printf(
        Locale.ROOT,
        "Speed-up of %d workers over the sum of the calls' times, d = %d, %d ms a call%n",
        WORKERS,
        DIMENSION,
        sleep.toMillis());
    measure("smooth", Workloads::bowl, sleep, budget);
    measure("kinked", Workloads::kinkedBowl, sleep, budget);
  }

  private static void measure(String paths, Objective objective, Duration sleep, long budget) {
    LongAdder inCalls = new LongAdder();
    Objective sleepy =
        (x, seed) -> {
          long called = System.nanoTime();
          Thread.sleep(sleep.toMillis());
          inCalls.add(System.nanoTime() - called);
          return objective.evaluate(x, seed);
        };
    Solver solver = Solver.auto().budget(budget).workers(WORKERS);
    long began = System.nanoTime();
    long calls = solver.solve(Workloads.from(DIMENSION, sleepy)).evaluations();
    double speedUp = inCalls.doubleValue() / (System.nanoTime() - began);
    Ratios.print("auto, %s paths, %,d calls".formatted(paths, calls), ">= 22", speedUp);
  }
}
