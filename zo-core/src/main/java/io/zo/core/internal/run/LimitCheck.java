package io.zo.core.internal.run;

import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.text.internal.Figures;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one limit stands at the answer: the value behind the public constraint.
 *
 * @param estimate of the side that holds the names; from no samples for a limit on variables, which
 *     is exact
 * @param violation how far the estimate lies on the wrong side of the bound; 0 on the right one,
 *     and NaN if nothing is known
 */
public record LimitCheck(
    String text,
    Optional<SampleMean> estimate,
    double bound,
    Verdict verdict,
    double violation,
    OptionalDouble price) {

  /** The public verdicts, by the same names. */
  public enum Verdict {
    MET,
    BORDERLINE,
    BROKEN;

    /** Returns the word that is stored and shown. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Tells whether the limit plainly does not hold. */
  public boolean isBroken() {
    return verdict == Verdict.BROKEN;
  }

  /** Returns the verdict, and the violation if the limit is broken. */
  public String standing() {
    return verdict.label()
        + (isBroken() && Double.isFinite(violation) ? " by " + Figures.brief(violation) : "");
  }

  @Override
  public String toString() {
    return text
        + " is "
        + standing()
        + estimate.map(side -> ": " + side).orElse(": not estimated")
        + (price.orElse(0) != 0 ? "; price " + Figures.brief(price.getAsDouble()) : "");
  }
}
