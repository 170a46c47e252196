package io.zo.auto.internal.gradient;

import org.jspecify.annotations.Nullable;

/** What the seeds of one stencil showed at one point. */
final class Tally {
  private final double[] x;
  private final @Nullable AxisRecord[] axes;
  private double value = Double.NaN;

  Tally(double[] x) {
    this.x = x.clone();
    axes = new AxisRecord[x.length];
  }

  double[] point() {
    return x;
  }

  boolean isEmpty() {
    return Double.isNaN(value);
  }

  void addSeed(double center) {
    value = center;
  }

  /** Returns the latest seed's value at the point. */
  double value() {
    return value;
  }

  /** Returns the record of an axis; an empty one if its difference is not central. */
  AxisRecord axis(int j) {
    AxisRecord record = axes[j];
    if (record == null) {
      record = new AxisRecord();
      axes[j] = record;
    }
    return record;
  }
}
