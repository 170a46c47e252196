package io.zo.bench;

import io.zo.api.Problem;
import io.zo.core.Solver;
import java.util.stream.LongStream;

/** How far runs end from a problem's optimum. */
final class Gaps {
  /** Beyond the seeds that auto was tuned on. */
  private static final long FIRST_HELD_OUT = 1001;

  private Gaps() {}

  static double at(Problem problem, double[] x) {
    double gap = problem.trueValue(x).orElseThrow() - problem.optimum().orElseThrow();
    return problem.isMaximization() ? -gap : gap;
  }

  /** Returns the median over the seeds from 1 to an odd number. */
  static double median(Solver solver, Problem problem, int runs) {
    return sorted(solver, problem, 1, runs)[runs / 2];
  }

  /** Returns the gaps of so many runs on held-out seeds, in rising order. */
  static double[] sorted(Solver solver, Problem problem, int runs) {
    return sorted(solver, problem, FIRST_HELD_OUT, runs);
  }

  private static double[] sorted(Solver solver, Problem problem, long firstSeed, int runs) {
    return LongStream.range(firstSeed, firstSeed + runs)
        .parallel()
        .mapToDouble(seed -> at(problem, solver.seed(seed).solve(problem).x()))
        .sorted()
        .toArray();
  }
}
