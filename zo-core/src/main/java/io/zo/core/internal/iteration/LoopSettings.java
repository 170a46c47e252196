package io.zo.core.internal.iteration;

import io.zo.api.Extension;
import io.zo.api.Problem;
import io.zo.api.Setting;
import io.zo.api.Settings;
import java.util.List;

/** The settings of the loop itself, which every solver has. */
public final class LoopSettings implements Extension {
  static final Setting<Double> MIN_CURVATURE =
      Setting.real("min-curvature", 1e-3, "a pair is skipped unless y's > this times |s|^2 (beta1)")
          .atLeast(0);
  static final Setting<Double> MIN_STEP =
      Setting.real("min-step", 0, "a pair is skipped unless |s| > this (beta2)").atLeast(0);
  static final Setting<Double> MAX_CURVATURE =
      Setting.real(
              "max-curvature",
              1e6,
              "in nonsmooth mode, a pair is skipped unless |y| <= this times |s| (M)")
          .above(0);
  private static final Setting<String> NONSMOOTH =
      Setting.choice(
          "nonsmooth",
          List.of("declared", "true", "false"),
          "the paper's mode for kinked sample paths; by default, as the problem declares");

  /** How often a failed evaluation is tried again. */
  public static final Setting<Integer> RETRIES =
      Setting.integer("retries", 2, "the most times that a failed evaluation is tried again")
          .atLeast(0)
          .atMost(100);

  /** How many steps a line search may try at once. */
  static final Setting<Integer> TRIALS_PER_BATCH =
      Setting.integer(
              "trials-per-batch",
              1,
              "the steps that the line search tries at once, for workers that would sit idle")
          .atLeast(1)
          .atMost(Trials.REMEMBERED);

  /** An event that the whole budget would meet 100 times is missed once in a thousand runs. */
  static final Setting<Double> CONFIRM_SHARE =
      Setting.real(
              "confirm-share",
              0.07,
              "the share of the budget spent on other seeds before a run is called converged")
          .atLeast(0)
          .below(1);

  /** Tells whether a run is in nonsmooth mode. */
  public static boolean isNonsmooth(Settings settings, Problem problem) {
    String mode = settings.get(NONSMOOTH);
    return mode.equals("declared") ? problem.isNonsmooth() : mode.equals("true");
  }

  @Override
  public String name() {
    return "loop";
  }

  @Override
  public String description() {
    return "The iteration that every solver shares";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        MIN_CURVATURE,
        MIN_STEP,
        MAX_CURVATURE,
        NONSMOOTH,
        RETRIES,
        TRIALS_PER_BATCH,
        CONFIRM_SHARE);
  }
}
