package io.zo.auto.internal.gradient;

import io.zo.auto.internal.diagnosis.Parabola;

/** The means and scatters of the slopes and curvatures that seeds gave along one axis. */
final class AxisRecord {
  private double seeds;
  private double freedom;
  private double slope;
  private double curvature;
  private double slopeSquares;
  private double curvatureSquares;
  private double products;

  /** Adds one more seed at the same point, by Welford's recurrence. */
  void add(Parabola shape) {
    freedom = seeds++;
    double slopeExcess = shape.slope() - slope;
    double curvatureExcess = shape.curvature() - curvature;
    slope += slopeExcess / seeds;
    curvature += curvatureExcess / seeds;
    slopeSquares += slopeExcess * (shape.slope() - slope);
    curvatureSquares += curvatureExcess * (shape.curvature() - curvature);
    products += slopeExcess * (shape.curvature() - curvature);
  }

  /** Returns this record with its seeds counting for less. */
  AxisRecord faded(double weight) {
    return then(new AxisRecord(), weight);
  }

  /**
   * Returns this record, faded, pooled with one from a later point. Only the later slope is kept.
   */
  AxisRecord then(AxisRecord later, double weight) {
    AxisRecord sum = new AxisRecord();
    sum.seeds = weight * seeds + later.seeds;
    sum.freedom = weight * freedom + later.freedom;
    sum.slope = later.seeds > 0 ? later.slope : slope;
    sum.curvature =
        later.seeds > 0
            ? curvature + (later.curvature - curvature) * later.seeds / sum.seeds
            : curvature;
    sum.slopeSquares = weight * slopeSquares + later.slopeSquares;
    sum.curvatureSquares = weight * curvatureSquares + later.curvatureSquares;
    sum.products = weight * products + later.products;
    return sum;
  }

  double seeds() {
    return seeds;
  }

  double freedom() {
    return freedom;
  }

  Parabola mean() {
    return new Parabola(slope, curvature);
  }

  double slopeVariance() {
    return freedom > 0 ? slopeSquares / freedom : 0;
  }

  double curvatureVariance() {
    return freedom > 0 ? curvatureSquares / freedom : 0;
  }

  /** Returns the correlation of a seed's slope with its curvature. */
  double correlation() {
    double correlation = products / Math.sqrt(slopeSquares) / Math.sqrt(curvatureSquares);
    return Double.isFinite(correlation) ? correlation : 0;
  }

  boolean isFlat() {
    return seeds > 0 && slope == 0 && curvature == 0 && slopeSquares == 0 && curvatureSquares == 0;
  }
}
