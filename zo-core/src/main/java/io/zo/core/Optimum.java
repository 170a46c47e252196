package io.zo.core;

import io.zo.core.internal.inference.AnswerText;
import io.zo.core.internal.inference.Outlook;

/**
 * Where the optimum near a run's answer lies, and how much is left to gain. It comes from a model
 * of the run's own calls, and says nothing of optima farther away. Immutable.
 */
public final class Optimum {
  private final Outlook.Location location;

  Optimum(Outlook.Location location) {
    this.location = location;
  }

  /**
   * Returns the lower end of a 95% interval for each variable's best value. A variable that hardly
   * matters may get its bounds, which may be infinite.
   */
  public double[] low() {
    return location.low().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the upper end of each interval. */
  public double[] high() {
    return location.high().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns how much better F is at the optimum than at the answer: as likely more as less. */
  public double gainLeft() {
    return location.gainLeft();
  }

  /** Returns a figure that the gain left is below, with 95% confidence. */
  public double gainLeftAtMost() {
    return location.gainLeftAtMost();
  }

  /** Returns the part of the gain left that four times the budget would likely get. */
  public double gainFromFourfoldBudget() {
    return location.gainFromFourfoldBudget();
  }

  /** Returns what is left to gain, in words. */
  @Override
  public String toString() {
    return AnswerText.gainLeft(location);
  }
}
