package io.zo.api;

/** What is believed about the gradient at the iterate, and how firmly. Immutable. */
public final class GradientEstimate {
  private final double[] mean;
  private final double sampleSize;
  private final Spread spread;
  private final GradientSample workingSet;

  private GradientEstimate(
      double[] mean, double sampleSize, Spread spread, GradientSample workingSet) {
    this.mean = mean;
    this.sampleSize = sampleSize;
    this.spread = spread;
    this.workingSet = workingSet;
  }

  /** Returns the estimate that rests on this sample alone. */
  public static GradientEstimate of(GradientSample sample) {
    return new GradientEstimate(sample.mean(), sample.size(), sample.spread(), sample);
  }

  /** Returns an estimate that rests on more than its working set. */
  public static GradientEstimate of(
      double[] mean, double sampleSize, Spread spread, GradientSample workingSet) {
    return new GradientEstimate(mean.clone(), sampleSize, spread, workingSet);
  }

  /** Returns the gradient g. */
  public double[] mean() {
    return mean.clone();
  }

  /** Returns the effective sample size |S|: the covariance of the mean is Σ / |S|. */
  public double sampleSize() {
    return sampleSize;
  }

  /** Returns the covariance Σ of one seed's gradient. */
  public Spread spread() {
    return spread;
  }

  /** Returns the seeds on which the line is searched and the curvature pair is measured. */
  public GradientSample workingSet() {
    return workingSet;
  }

  /** Returns Var(gᵢ) / ‖g‖²: zero where there is no variance, else infinite where g is zero. */
  public double relativeVariance() {
    double deviation = spread.standardDeviation();
    double ratio = deviation == 0 ? 0 : deviation / Vectors.norm(mean);
    return ratio * ratio;
  }
}
