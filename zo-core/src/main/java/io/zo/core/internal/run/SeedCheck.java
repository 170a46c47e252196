package io.zo.core.internal.run;

import io.zo.api.Status;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.SeedStream;
import io.zo.core.internal.evaluation.Stop;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.text.internal.Figures;

/** The first calls of a run: does the simulator work at the start, and does it honour its seed? */
final class SeedCheck {

  /**
   * Seeds that may fail at the start before the simulator is given up on. One that fails on half
   * its seeds is refused once in 32 runs.
   */
  private static final int TRIES = 5;

  /**
   * A count can repeat by chance, so it is asked for more often where the budget allows. The figure
   * is a guess.
   */
  private static final int REPEATS_OF_A_COUNT = 4;

  /** Above this, the repeats of a count cost less than 2% of the budget. */
  private static final int BUDGET_FOR_REPEATS = 200;

  private SeedCheck() {}

  static void run(MeteredOracle oracle, SeedStream seeds, double[] x, Observers observers) {
    for (int tries = 1; ; tries++) {
      int[] seed = seeds.next(1);
      double first = oracle.values(x, seed)[0];
      if (!Double.isNaN(first)) {
        repeat(oracle, x, seed, first, observers);
        return;
      }
      if (tries == TRIES || oracle.remaining() == 0) {
        throw new Stop(
            Status.FAILED,
            "The objective failed at the start on "
                + Figures.count(tries, "seed")
                + " out of "
                + tries
                + ", last "
                + oracle.failures().latest());
      }
    }
  }

  private static void repeat(
      MeteredOracle oracle, double[] x, int[] seed, double first, Observers observers) {
    int repeats =
        first == Math.rint(first) && oracle.remaining() > BUDGET_FOR_REPEATS
            ? REPEATS_OF_A_COUNT
            : 1;
    for (int i = 0; i < repeats && oracle.remaining() > 0; i++) {
      double again = oracle.values(x, seed)[0];
      if (Rounding.differ(again, first)) {
        observers.warn(
            "The simulator does not honour its seed: seed "
                + seed[0]
                + " gave "
                + oracle.inUserSign(first)
                + " and then "
                + oracle.inUserSign(again)
                + " at the same point. Take all its randomness from the seed, and the same budget"
                + " will go much further.");
        return;
      }
    }
  }
}
