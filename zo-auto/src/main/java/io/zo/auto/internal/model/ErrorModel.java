package io.zo.auto.internal.model;

/**
 * How far a value lies from the quadratic. Noise may grow with the value, and averages out; misfit
 * grows as the cube of the distance, and does not. Telling them apart is what sets the weights, the
 * probes' width and the step's length.
 *
 * @param noise one call's standard deviation at the center
 * @param growth the noise's relative growth for each unit that the value rises
 * @param misfit the standard deviation of what a quadratic leaves out, at one radius
 */
record ErrorModel(double noise, double growth, double misfit) {
  /** A lower value is credited with at least this share of the center's noise. Tuned. */
  private static final double QUIETEST = 0.5;

  /** Returns the noise where the value has risen by this much, over that at the center. */
  double relativeNoise(double rise) {
    return Math.max(QUIETEST, 1 + growth * rise);
  }

  /** Returns a row's variance over that of one call at the center, with its misfit's inflated. */
  double relativeVariance(Window.Row row, double rise, double inflation) {
    double ratio = misfit / noise;
    return noiseVariance(row, rise) + inflation * ratio * ratio * row.radiusToTheSixth();
  }

  double noiseVariance(Window.Row row, double rise) {
    double relative = relativeNoise(rise);
    return relative * relative * row.exposure() / row.observation().seeds;
  }

  /** Returns the errors around a center whose value differs by this much. */
  ErrorModel after(double rise) {
    return new ErrorModel(noise * relativeNoise(rise), growth / relativeNoise(rise), misfit);
  }

  /** Returns the errors in a frame that is larger by this factor. */
  ErrorModel widened(double factor) {
    return new ErrorModel(noise, growth, misfit * factor * factor * factor);
  }
}
