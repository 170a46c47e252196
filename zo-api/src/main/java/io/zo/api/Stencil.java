package io.zo.api;

/** Probes around a center, and the rule that turns their values into a gradient. */
public interface Stencil {

  /** Returns a stencil with these probes and this rule. */
  static Stencil of(Offsets offsets, Rule rule) {
    return new Stencil() {
      @Override
      public Offsets offsets() {
        return offsets;
      }

      @Override
      public double[] gradient(double center, double[] values) {
        return rule.gradient(center, values);
      }
    };
  }

  /**
   * Returns where the probes lie, relative to the center. The center itself is always evaluated.
   */
  Offsets offsets();

  /**
   * Returns one seed's gradient, in a new array.
   *
   * @param center the value at the center; finite
   * @param values the value at each probe, in the order of the offsets; all finite
   */
  double[] gradient(double center, double[] values);

  /**
   * Shows one seed's values, just after {@link #gradient} was given them. An estimator that learns
   * from its differences does so here, so that computing a gradient changes nothing.
   */
  default void observe(double center, double[] values) {}

  /**
   * Returns the same design around this center. Override it only to fit the bounds in a way of your
   * own.
   */
  default Stencil at(double[] x) {
    return this;
  }

  /**
   * Returns how far gradients from an earlier stencil can be pooled with this one's: 1 for the same
   * stencil, and down to 0 for one that measures something else.
   */
  default double likeness(Stencil earlier) {
    return equals(earlier) ? 1 : 0;
  }

  /** {@link Stencil#gradient} as a function. */
  @FunctionalInterface
  interface Rule {
    /** Returns one seed's gradient, in a new array. */
    double[] gradient(double center, double[] values);
  }
}
