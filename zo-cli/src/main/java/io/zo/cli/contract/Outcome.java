package io.zo.cli.contract;

/**
 * How a plugin fared in one check.
 *
 * @param title what was checked, in a few words
 * @param detail for a failure, what was expected and what was seen; for a skip, the reason; else
 *     empty
 */
public record Outcome(String title, Verdict verdict, String detail) {
  /** The ways a check can end. */
  public enum Verdict {
    PASSED,
    FAILED,
    SKIPPED
  }
}
