package io.zo.auto.internal.model;

import io.zo.numerics.internal.statistics.Samples;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;

/**
 * The best place that the run has held, by the values at its iterates alone. A model that misfits
 * can lead uphill step by step, and only a comparison that relies on no model shows it.
 */
final class Incumbent {
  /** A place is judged by this many values in a row, and left by one fewer. A guess. */
  private static final int VALUES = 5;

  /**
   * And by this many of its standard deviations, since the best of many places was lucky. A guess.
   */
  private static final double PLAIN = 2.5;

  private final Deque<Double> recent = new ArrayDeque<>();
  private double[] x;
  private double[] values;

  /** Begins at the start, with the values known there. */
  Incumbent(double[] start, double[] values) {
    this.x = start;
    this.values = values.clone();
  }

  /** Takes the value at an iterate, and returns the place to go back to if it is plainly lower. */
  Optional<double[]> review(double[] iterate, double value) {
    recent.addFirst(value);
    if (recent.size() > VALUES) {
      recent.removeLast();
    }
    double[] latest = recent.stream().mapToDouble(Double::doubleValue).toArray();
    if (latest.length == VALUES
        && (values.length < VALUES - 1 || Samples.mean(latest) < Samples.mean(values))) {
      x = iterate;
      values = latest;
    } else if (latest.length >= VALUES - 1
        && values.length >= VALUES - 1
        && arePlainlyHigher(Arrays.copyOf(latest, VALUES - 1))) {
      // Fresh values there will take the place of those that made it the best.
      values = new double[0];
      recent.clear();
      return Optional.of(x);
    }
    return Optional.empty();
  }

  private boolean arePlainlyHigher(double[] latest) {
    double mean = Samples.mean(values);
    double deviation = Samples.scatter(values, mean) / Math.sqrt(values.length - 1);
    return Arrays.stream(latest).min().orElseThrow() > Arrays.stream(values).max().orElseThrow()
        && Samples.mean(latest) > mean + PLAIN * deviation;
  }
}
