package io.zo.quasinewton.internal;

import io.zo.api.Line;
import io.zo.api.LineSearch;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The paper's line search: backtracking until F<sub>S</sub>(x + αp) ≤ F<sub>S</sub>(x) + c₁ α gᵀp +
 * c₂.
 *
 * <p>The first trial is α = 1 / (1 + Var(gᵢ) / (|S| ‖g‖²)), so that a noisy gradient is followed
 * less far. In nonsmooth mode no step need satisfy the condition, and α<sub>min</sub> is taken
 * instead.
 */
public final class Armijo implements LineSearch {
  /** This default and the next three are those of the paper's experiments. */
  private static final Setting<Double> C1 =
      Setting.real("c1", 1e-4, "the share of the predicted decrease that a step must achieve")
          .above(0)
          .below(0.5);

  private static final Setting<Double> C2 =
      Setting.real("c2", 1e-14, "the increase that is forgiven as numerical error").atLeast(0);
  private static final Setting<Double> TAU =
      Setting.real("tau", 0.5, "the factor on a rejected step").above(0).below(1);
  private static final Setting<Double> MIN_STEP =
      Setting.real(
              "min-step", 1e-8, "in nonsmooth mode, the step taken when no longer one is accepted")
          .above(0);

  private double requiredShare;
  private double forgiven;
  private double shrink;
  private double minStep;

  @Override
  public String name() {
    return "armijo";
  }

  @Override
  public String description() {
    return "Backtracks from a variance-based first step until the sample's mean falls enough";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(C1, C2, TAU, MIN_STEP);
  }

  @Override
  public void start(RunContext run) {
    requiredShare = run.get(C1);
    forgiven = run.get(C2);
    shrink = run.get(TAU);
    minStep = run.isNonsmooth() ? run.get(MIN_STEP) : 0;
  }

  @Override
  public double search(Line line) {
    double step = 1 / (1 + line.relativeGradientError());
    // Among subnormal numbers a product can round back to the step itself.
    for (int trial = 0; step >= Double.MIN_NORMAL && line.moves(step); trial++, step *= shrink) {
      if (step <= minStep) {
        return Double.isFinite(line.change(minStep)) ? minStep : 0;
      }
      if (line.trialsPerBatch() > 1 && trial % line.trialsPerBatch() == 0) {
        line.tryTogether(stepsFrom(step, line));
      }
      if (line.change(step) <= requiredShare * line.predictedChange(step) + forgiven) {
        return step;
      }
    }
    return 0;
  }

  /** Returns the steps that backtracking would try next, so that a batch changes no decision. */
  private double[] stepsFrom(double first, Line line) {
    return DoubleStream.iterate(
            first, step -> step > minStep && line.moves(step), step -> step * shrink)
        .limit(line.trialsPerBatch())
        .toArray();
  }
}
