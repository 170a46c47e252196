package io.zo.api;

/**
 * The objective along the search direction p, as a function of the step length α. The path bends
 * along any bound that it meets. Implemented by zo.
 */
public interface Line {

  /**
   * Evaluates F<sub>S</sub>(x + αp) − F<sub>S</sub>(x) on the iteration's seeds, at one evaluation
   * per seed. Returns positive infinity where the trial fails.
   */
  double change(double step);

  /** Returns how many steps the user would have tried in one batch, to occupy idle workers. */
  default int trialsPerBatch() {
    return 1;
  }

  /**
   * Evaluates up to {@link #trialsPerBatch} steps in one batch, as far as the budget allows, so
   * that {@link #change} then knows them. List the steps that matter most first.
   *
   * @return the steps that it evaluated, which may be none
   */
  default double[] tryTogether(double... steps) {
    return new double[0];
  }

  /** Returns the change that the gradient predicts, α gᵀp away from bounds. Costs nothing. */
  double predictedChange(double step);

  /** Tells whether a step of this length changes x at all. Costs nothing. */
  boolean moves(double step);

  /** Returns the gradient's squared sampling error over its squared size, Var(gᵢ) / (|S| ‖g‖²). */
  double relativeGradientError();

  /**
   * Returns the standard error of {@link #change} at a step just tried; 0 with one seed. Costs
   * nothing.
   */
  default double standardError(double step) {
    return 0;
  }

  /**
   * Returns the step at which the first variable has moved by its {@link Terrain#lengths() typical
   * size}.
   */
  default double longStep() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the step below which trials tell nothing, by the {@link Terrain#resolution()
   * resolution}.
   */
  default double shortestResolvedStep() {
    return 0;
  }
}
