package io.zo.api.internal;

import io.zo.api.Plugin;
import io.zo.api.Terrain;
import java.util.List;

/**
 * A check that Algorithm 1 lacks. It takes no slot: it runs when the recipe, or one of the plugins,
 * {@linkplain Source names it}. Each method's default leaves the run as it is.
 */
public interface Safeguard extends Plugin {
  /** A recipe or a plugin that names safeguards. One that is named twice runs once. */
  interface Source {
    /** Returns new instances. */
    List<Safeguard> safeguards();
  }

  /** Shows what the estimator has measured, before each iteration. */
  default void observe(Terrain terrain) {}

  /** Shows the seeds' values at an iterate that gave a gradient. */
  default void accept(double[] values) {}

  /** Tells whether an iterate that no line search tried must be given up, from its values. */
  default boolean rulesOut(double[] values) {
    return false;
  }

  /**
   * Replaces with NaN the values of probes that must count as failed.
   *
   * @param probes indexed by seed and then by probe
   */
  default void screen(double[] centers, double[][] probes) {}

  /** Has the last word on a run that has stopped gaining. */
  default Verdict review(Standstill standstill, Verdict.End proposed) {
    return proposed;
  }
}
