package io.zo.core.internal.comparison;

import java.util.List;
import java.util.Locale;

/**
 * Whether repeated runs found the same optimum.
 *
 * @param groups the names of the runs, by the optimum or the place that they ended at; the best's
 *     group is first
 */
public record Agreement(Kind kind, String message, List<List<String>> groups) {

  /** What the evidence shows. */
  public enum Kind {
    /** The answers lie together. */
    AGREE,
    /** They lie apart, and are as good as each other so far as the seeds can tell. */
    EQUIVALENT,
    /** They lie apart and some are worse, but no ridge is known between them. */
    UNSETTLED,
    /** A ridge parts some of them. */
    DISTINCT,
    /** There are too few answers or estimates to say. */
    UNKNOWN;

    /** Returns the word that is stored and shown. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
