package io.zo.core.internal.iteration;

import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.Verdict;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The point xₖ, and the way back from it. A step that no line search tried may have landed where
 * the objective fails, so the last point that gave a gradient is kept until the new one has too.
 */
final class Iterate {
  /** Beyond this, squares of coordinates are about to overflow. */
  private static final double DIVERGED = 1e150;

  /** So many halvings leave a billionth of the step. */
  private static final int MAX_RETREATS = 30;

  private final MeteredOracle oracle;
  private Consumer<Step> observer = step -> {};
  private double[] x;
  private double[] lastMeasured;
  private boolean untried;
  private int retreats;
  private boolean hasEverRetreated;
  private long failuresBeforeStep;

  Iterate(MeteredOracle oracle) {
    this.oracle = oracle;
    x = oracle.space().start();
    lastMeasured = x;
  }

  /** Shows each step to this observer, as soon as it is made. */
  void reportTo(Consumer<Step> observer) {
    this.observer = observer;
  }

  double[] x() {
    return x;
  }

  /** Tells whether the objective has yet to give a value at x. */
  boolean isUntried() {
    return untried;
  }

  /** Takes note that x gave a gradient. */
  void confirm() {
    moveTo(x);
  }

  /** Moves to a point where the objective is known to work. */
  void moveTo(double[] point) {
    x = point;
    lastMeasured = point;
    untried = false;
    retreats = 0;
  }

  void advance(Stride stride) {
    SampleLine line = stride.line();
    x = finite(stride.point());
    untried = !stride.wasTried();
    failuresBeforeStep = oracle.failures().evaluations();
    observer.accept(
        new Step(
            line.sampleSize(), stride.length(), line.meanAt(stride.length()), line.gradientNorm()));
  }

  /** Makes a step that no gradient led to. */
  void jump(Verdict.GoOn lower, double gradientNorm) {
    moveTo(finite(oracle.space().project(lower.point())));
    observer.accept(new Step(1, 1, lower.value(), gradientNorm));
  }

  /** Takes back half of the last step, and tells whether there was any of it left. */
  boolean retreat() {
    if (retreats++ == MAX_RETREATS || Arrays.equals(x, lastMeasured)) {
      moveTo(lastMeasured);
      return false;
    }
    x = Vectors.between(lastMeasured, x, 0.5);
    untried = true;
    hasEverRetreated = true;
    return true;
  }

  /**
   * Gives up an untried point that the objective has given cause to doubt: no call can clear it.
   */
  void settle() {
    retreats = 0;
    if (untried && (hasEverRetreated || oracle.failures().evaluations() > failuresBeforeStep)) {
      x = lastMeasured;
    }
  }

  private static double[] finite(double[] point) {
    if (!(Vectors.norm(point) < DIVERGED)) {
      throw new Stop(
          Status.FAILED,
          "The iterates diverge: the next would have length "
              + Figures.brief(Vectors.norm(point))
              + ". Use a shorter step or set bounds.");
    }
    return point;
  }
}
