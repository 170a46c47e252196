package io.zo.estimators.internal;

import io.zo.api.RunContext;
import io.zo.api.Setting;
import java.util.List;

/** The difference step ν of the paper's estimators: given outright, or by the paper's formulas. */
final class DifferenceStep {
  /** The default is that of the paper's experiments. */
  private static final Setting<Double> STEP =
      Setting.real("step", 1e-8, "the difference step (nu), in the units of x").above(0);

  private static final Setting<String> RULE =
      Setting.choice(
          "step-rule",
          List.of("fixed", "formula"),
          "fixed takes step; formula takes 2 sqrt(epsilon / L), or 2 sqrt(epsilon / (L (1 +"
              + " kappa))) in nonsmooth mode");

  /** The default is the machine precision, as the paper takes it. */
  private static final Setting<Double> EPSILON =
      Setting.real("epsilon", 1e-16, "for the formula: the numerical error in one value").above(0);

  /** The default is a guess, for a well-scaled problem. */
  private static final Setting<Double> LIPSCHITZ =
      Setting.real("lipschitz", 1, "for the formula: the gradient's Lipschitz constant L").above(0);

  /** The default is the paper's θ₀. */
  private static final Setting<Double> KAPPA =
      Setting.real(
              "kappa",
              0.9,
              "for the formula: the gradient's relative sampling error, theta for the norm test")
          .atLeast(0);

  static final List<Setting<?>> SETTINGS = List.of(STEP, RULE, EPSILON, LIPSCHITZ, KAPPA);

  private DifferenceStep() {}

  static double of(RunContext run) {
    if (run.get(RULE).equals("fixed")) {
      return run.get(STEP);
    }
    double kappa = run.isNonsmooth() ? run.get(KAPPA) : 0;
    return 2 * Math.sqrt(run.get(EPSILON) / (run.get(LIPSCHITZ) * (1 + kappa)));
  }
}
