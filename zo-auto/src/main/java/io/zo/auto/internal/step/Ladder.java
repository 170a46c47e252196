package io.zo.auto.internal.step;

import io.zo.api.Line;
import java.util.stream.DoubleStream;

/**
 * Tries several steps in one batch. Interpolation needs one trial's value to place the next, so a
 * batch brackets the guess by factors of two instead, and takes the lowest.
 */
final class Ladder {
  /** Between neighbouring steps: that of the paper's backtracking, where τ = 0.5. */
  private static final double RATIO = 2;

  private Ladder() {}

  /**
   * Returns the best of the steps tried.
   *
   * @param longest the limit for the steps beside the guess
   */
  static double best(Line line, double guess, double longest) {
    // 1, 1/2, 2, 1/4, 4, ... times the guess.
    double[] steps =
        DoubleStream.iterate(1, factor -> factor < 1 ? 1 / factor : 1 / (RATIO * factor))
            .limit(2L * line.trialsPerBatch())
            .map(factor -> factor * guess)
            .filter(step -> step == guess || isWorthTrying(line, step, longest))
            .limit(line.trialsPerBatch())
            .toArray();
    double best = guess;
    for (double step : line.tryTogether(steps)) {
      if (line.change(step) < line.change(best)) {
        best = step;
      }
    }
    return best;
  }

  private static boolean isWorthTrying(Line line, double step, double longest) {
    return step <= longest && step >= line.shortestResolvedStep() && line.moves(step);
  }
}
