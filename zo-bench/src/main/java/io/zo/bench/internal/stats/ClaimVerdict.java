package io.zo.bench.internal.stats;

import java.util.List;

/**
 * Whether the trials bear a claim out.
 *
 * @param ofThePaper false for a claim about zo's own solver
 * @param test what a case must show for the claim to hold on it
 * @param evidence at least one part
 */
public record ClaimVerdict(String claim, boolean ofThePaper, String test, List<Evidence> evidence) {
  /** How {@link #outcome} is decided, for readers. */
  public static final String RULE =
      "A claim reproduces if it holds in at least 80% of the cases on each line of its evidence. It"
          + " does not if it holds in at most half of them on each line. Otherwise it partly"
          + " reproduces.";

  /** How far a claim holds. */
  public enum Outcome {
    HOLDS,
    PARTLY,
    FAILS
  }

  /**
   * The claim on one set of cases, such as those from one start.
   *
   * @param figures what was measured there
   * @param exceptions the labels of the cases on which it does not hold
   */
  public record Evidence(String scope, Share held, String figures, List<String> exceptions) {
    /** Returns the evidence as a sentence. */
    public String sentence() {
      String count =
          held.total() > 1
              ? "holds in " + held + " cases"
              : held.count() == 1 ? "holds" : "does not hold";
      return scope + ": " + count + "; " + figures + ".";
    }
  }

  /** Applies the {@link #RULE}. */
  public Outcome outcome() {
    if (evidence.stream().allMatch(part -> part.held().fraction() >= 0.8)) {
      return Outcome.HOLDS;
    }
    return evidence.stream().allMatch(part -> part.held().fraction() <= 0.5)
        ? Outcome.FAILS
        : Outcome.PARTLY;
  }

  /** Returns the outcome in words. */
  public String label() {
    return switch (outcome()) {
      case HOLDS -> ofThePaper ? "Reproduces" : "Yes";
      case PARTLY -> "Partly";
      case FAILS -> ofThePaper ? "Does not reproduce" : "No";
    };
  }
}
