package io.zo.api.internal;

import io.zo.api.Oracle;
import io.zo.api.Status;
import java.util.Locale;

/** What every search spends on other seeds before it says "converged", and how it words that. */
public final class OtherSeeds {
  /** An event that n seeds miss has, with 95% confidence, a probability below 3 / n. */
  public static final int RULE_OF_THREE = 3;

  /** How a run ends that cannot pay for them. */
  public static final Verdict.End UNAFFORDABLE =
      new Verdict.End(
          Status.BUDGET, "The budget is spent: too little is left to confirm an optimum.");

  /** A cap, so that a budget that stands for "no limit" is not spent. */
  private static final int MOST_CALLS = 10_000;

  private OtherSeeds() {}

  /** Returns the calls that this share of the search's budget allows. */
  public static int allowance(Oracle oracle, double share) {
    return (int) Math.min(MOST_CALLS, Math.ceil(share * (oracle.spent() + oracle.remaining())));
  }

  /**
   * Returns the end of a run whose claim, a sentence without its full stop, so many seeds bore out.
   */
  public static Verdict.End agree(String claim, int seeds) {
    String others =
        seeds < 2 * RULE_OF_THREE
            ? ". Too few other seeds were tried to rule out rare events."
            : String.format(
                Locale.ROOT,
                ", and %,d other seeds agree. An event rarer than 1 in %,d could have been missed.",
                seeds,
                seeds / RULE_OF_THREE);
    return new Verdict.End(Status.CONVERGED, claim + others);
  }
}
