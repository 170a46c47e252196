package io.zo.auto.internal.gradient;

import io.zo.api.RunContext;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import io.zo.auto.internal.diagnosis.AxisSurvey;
import io.zo.auto.internal.diagnosis.Diagnosis;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Steps for smooth paths, as narrow as each axis's error ε and curvature allow: 2 √(ε / F″)
 * forward. An axis gets a central difference where a forward one would keep fewer than five digits.
 * Rough paths in too many variables for a model get wide central ones.
 */
final class AxisSteps implements Steps {

  /** A forward step's relative error is about its share of the size, so this keeps five digits. */
  private static final double WIDEST_FORWARD = 1e-5;

  /** The least forward step, in typical sizes: some thousands of ulps. A guess. */
  private static final double NARROWEST = 1e-12;

  /**
   * At a maximum or a saddle every narrow difference is zero; one of this width leads off it. A
   * guess.
   */
  private static final double OFF_A_PEAK = 1e-2;

  /** A path that has fallen to this share of its value is no longer as surveyed. A guess. */
  private static final double FALLEN = 1e-6;

  /** The root of a double's precision: the usual step, in sizes, where nothing is known. */
  private static final double CUSTOMARY = 1.5e-8;

  /** A peak counts if the path is lower on both sides at this share of a size. A guess. */
  private static final double PEAK_WITHIN = OFF_A_PEAK / 10;

  /** A size of fewer ulps has no room for a central difference. A guess. */
  private static final int ULPS_FOR_CENTRAL = 16;

  /** The most that a step across kinks and noise takes of a size; the least is half. A guess. */
  private static final double WIDE = 0.3;

  private final RunContext run;
  private final AxisSurvey survey;
  private final double[] steps;
  private final boolean[] central;
  private final AxisStencil.Design design;
  private AxisStencil.Design current;
  private boolean first = true;
  private double latest = Double.NaN;

  /** Chooses the steps; central ones throughout if full accuracy is wanted. */
  AxisSteps(Diagnosis diagnosis, double[] quantizationWidths, boolean fullAccuracy) {
    survey = diagnosis.survey();
    this.run = survey.path().run();
    double[] errors = survey.errors();
    double[] stiffness = survey.stiffness();
    double[] x = survey.path().x();
    steps = new double[errors.length];
    central = new boolean[errors.length];
    boolean rough = diagnosis.isRough();
    for (int j = 0; j < steps.length; j++) {
      double size = survey.axis(j).size();
      double forward =
          !survey.path().isKnown()
              ? CUSTOMARY * size
              : Math.max(NARROWEST * size, 2 * Math.sqrt(errors[j] / stiffness[j]));
      // In a box a few ulps wide, a step must still change x, and has room on one side only.
      double least = Math.ulp(x[j]);
      boolean wide = rough && (diagnosis.nonsmoothness() != null || diagnosis.seedsDiffer());
      central[j] =
          (fullAccuracy || wide || forward > WIDEST_FORWARD * size)
              && size > ULPS_FOR_CENTRAL * least;
      double step = central[j] ? Steps.central(errors[j], stiffness[j], size) : forward;
      step = wide ? Math.min(WIDE * size, Math.max(step, WIDE * size / 2)) : step;
      // An effect that is lost in the rounding of a huge value also has a width, but no steps.
      boolean rounded = survey.axis(j).quantizationError() > 0;
      step = rounded ? Math.max(step, 2 * quantizationWidths[j]) : step;
      // A power of two adds to x without rounding.
      steps[j] = Math.min(size, Math.scalb(1.0, Math.getExponent(Math.max(step, least))));
    }
    design = new AxisStencil.Design(steps, central, false, run.box(), value -> latest = value);
    current = design;
  }

  @Override
  public void revise(double[] x, double[] sizes, Diagnosis diagnosis) {
    current = first ? leadingOffPeaks(sizes) : design;
    first = false;
  }

  @Override
  public Stencil stencil(double[] x) {
    return new AxisStencil(current, x);
  }

  private AxisStencil.Design leadingOffPeaks(double[] sizes) {
    int[] peaks =
        IntStream.range(0, steps.length)
            .filter(j -> survey.axis(j).shape().peaksWithin(PEAK_WITHIN * sizes[j]))
            .toArray();
    // Once under way with noise, one path peaks by chance, and a wide step would empty the pool.
    boolean byChance =
        run.oracle().hasSeenNoise() && !Arrays.equals(survey.path().x(), run.start());
    if (peaks.length == 0 || byChance) {
      return design;
    }
    double[] leaning = steps.clone();
    boolean[] stillCentral = central.clone();
    for (int j : peaks) {
      leaning[j] = (run.random().nextBoolean() ? OFF_A_PEAK : -OFF_A_PEAK) * sizes[j];
      stillCentral[j] = false;
    }
    return new AxisStencil.Design(leaning, stillCentral, true, run.box(), value -> {});
  }

  @Override
  public boolean isOutdated(double[] sizes) {
    return (Math.abs(latest) < FALLEN * Math.abs(survey.path().value()))
        || survey.isOutgrown(sizes);
  }

  @Override
  public Terrain terrain(double[] sizes, Diagnosis diagnosis) {
    return Terrain.smooth(
        sizes,
        survey.axes().stream().mapToDouble(axis -> Math.abs(axis.shape().curvature())).toArray());
  }

  @Override
  public String describe() {
    long count = IntStream.range(0, central.length).filter(j -> central[j]).count();
    return (count == 0 ? "forward" : count == central.length ? "central" : "forward and central")
        + " differences with "
        + Steps.inWords(steps);
  }
}
