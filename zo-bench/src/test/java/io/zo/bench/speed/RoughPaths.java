package io.zo.bench.speed;

import io.zo.api.Problem;
import io.zo.core.Catalog;
import io.zo.core.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The CPU time per call of {@code auto} where no common seed cancels the noise, and its growth with
 * the budget. The objective's own time, under a microsecond, is charged to zo. A run may take many
 * seconds, so whole runs are timed without JMH.
 */
public final class RoughPaths {
  private RoughPaths() {}

  /**
   * Takes the smaller budget in multiples of d + 1 and the number of runs, or nothing for 100 and
   * 3.
   */
  public static void main(String... args) {
    long multiple = args.length > 0 ? Long.parseLong(args[0]) : 100;
    int runs = args.length > 1 ? Integer.parseInt(args[1]) : 3;
    System.out.println("CPU time of auto on a bowl with independent noise");
    for (int dimension : List.of(10, 100)) {
      measure(dimension, multiple * (dimension + 1), runs);
    }
  }

  private static void measure(int dimension, long budget, int runs) {
    Problem problem =
        Catalog.fromClassPath()
            .problem("bowl", Map.of("dim", "" + dimension, "noise", "abs-independent"));
    // Cold code would slow the short runs most, and so hide growth.
    for (long spent = 0; spent < 20_000; spent += budget) {
      microsPerCall(problem, budget, runs + 1 + spent);
    }
    double[] shorter = new double[runs];
    double[] longer = new double[runs];
    for (int run = 0; run < runs; run++) {
      shorter[run] = microsPerCall(problem, budget, run + 1);
      longer[run] = microsPerCall(problem, 10 * budget, run + 1);
    }
    String target = dimension == 10 ? "<= 100" : "<= 2,000";
    String what = "d = %d, us a call at %,d calls";
    Ratios.print(String.format(Locale.ROOT, what, dimension, budget), target, shorter);
    Ratios.print(String.format(Locale.ROOT, what, dimension, 10 * budget), target, longer);
    double[] growth = new double[runs];
    Arrays.setAll(growth, run -> 10 * longer[run] / shorter[run]);
    Ratios.print("  time of ten times the calls", "<= 11", growth);
  }

  private static double microsPerCall(Problem problem, long budget, long seed) {
    Solver solver = Solver.auto().budget(budget).seed(seed).validation(0);
    long began = Race.BUSY_CLOCK.getAsLong();
    long calls = solver.solve(problem).evaluations();
    return 1e-3 * (Race.BUSY_CLOCK.getAsLong() - began) / calls;
  }
}
