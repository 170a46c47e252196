package io.zo.bench.internal.data;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * One problem of a suite, with its budget.
 *
 * @param label unique within the suite; a user's text
 * @param startValue F at the start; the median over the runs, if each has its own
 * @param optimum the best F known beforehand
 * @param samplingLimit the least expected gap that the budget allows, where it is known
 * @param traits what a suite groups its cases by; see the constants
 */
public record Case(
    String label,
    int dimension,
    long budget,
    boolean maximize,
    double startValue,
    OptionalDouble optimum,
    OptionalDouble samplingLimit,
    Map<String, String> traits) {

  /** The built-in problem's name, such as chebyquad. */
  public static final String FUNCTION = "function";

  /** The kind, such as none or abs-normal; absent for a problem with noise of its own. */
  public static final String NOISE = "noise";

  /** The noise's σ, as a number. */
  public static final String SIGMA = "sigma";

  /** In the paper's suite: paper or standard. */
  public static final String START = "start";

  /** The heading under which the case is shown, and over which profiles are drawn. */
  public static final String GROUP = "group";

  /** Present if the case is scored by targets: {@link #IN_UNITS}, or shares of the start's gap. */
  public static final String TARGETS = "targets";

  /** The {@link #TARGETS} of a case whose gap and violations are measured in each run's units. */
  public static final String IN_UNITS = "units";

  /** The usual {@link #TARGETS}. */
  public static final String OF_THE_GAP = "gap";

  /** Present if the case is never to be looked at while a solver is tuned. */
  public static final String SET_ASIDE = "set-aside";

  /** Present if each run meets the case in a form of its own, and from its own start. */
  public static final String POSED = "posed";

  /** Present if the case is a user's study, which is reported by its values and not its gaps. */
  public static final String STUDY = "study";

  /** In the limit suite: the lowest median gap of six reference solvers, as a number. */
  public static final String BEST_REFERENCE = "best-reference";

  /** Returns the case with another value at the start. */
  public Case from(double value) {
    return new Case(label, dimension, budget, maximize, value, optimum, samplingLimit, traits);
  }
}
