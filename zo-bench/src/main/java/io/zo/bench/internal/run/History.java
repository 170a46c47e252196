package io.zo.bench.internal.run;

import io.zo.bench.internal.data.Trial;
import io.zo.core.IterationEvent;
import io.zo.core.RunListener;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a run's iterates at a grid of evaluation counts, and a bounded number of its iterations.
 */
final class History implements RunListener {
  private static final int MAX_STEPS = 300;

  private final long budget;
  private final int marks;
  private final List<IterationEvent> held = new ArrayList<>();
  private final List<Trial.Iteration> steps = new ArrayList<>();
  private long stride = 1;
  private double heldUntil;

  /** The grid has about this many marks on a log scale, and half as many on a linear one. */
  History(long budget, int marks) {
    this.budget = budget;
    this.marks = marks;
  }

  /** Returns the most iterates that a grid of so many marks keeps. */
  static int mostIterates(int marks) {
    return marks + marks / 2;
  }

  @Override
  public void iterated(IterationEvent event) {
    // Between two marks only the last iterate is kept.
    if (event.evaluations() <= heldUntil) {
      held.set(held.size() - 1, event);
    } else {
      held.add(event);
      heldUntil = markAtOrAbove(event.evaluations());
    }
    if ((event.iteration() - 1) % stride == 0) {
      steps.add(new Trial.Iteration(event.iteration(), event.sampleSize(), event.stepLength()));
    }
    if (steps.size() > MAX_STEPS) {
      stride *= 2;
      steps.removeIf(step -> (step.number() - 1) % stride != 0);
    }
  }

  List<IterationEvent> iterates() {
    return held;
  }

  List<Trial.Iteration> steps() {
    return List.copyOf(steps);
  }

  private double markAtOrAbove(long evaluations) {
    double logSpacing = Math.log((double) budget + 1) / marks;
    double linearSpacing = 2.0 * budget / marks;
    return Math.max(
        (double) evaluations,
        Math.min(
            Math.exp(Math.ceil(Math.log((double) evaluations) / logSpacing) * logSpacing),
            Math.ceil(evaluations / linearSpacing) * linearSpacing));
  }
}
