package io.zo.auto.internal.gradient;

import io.zo.api.RunContext;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Steps for smooth paths, as narrow as each axis's error ε and curvature allow: 2 √(ε / F″)
 * forward. An axis gets a central difference where a forward one would keep fewer than five digits.
 */
final class NarrowSteps implements Steps {
  private static final double WIDEST_FORWARD = 1e-5;
  private static final double NARROWEST = 1e-12;

  /** At a maximum or a saddle every narrow difference is zero; one of this width leads off it. */
  private static final double OFF_A_PEAK = 1e-2;

  /** A path that has fallen to this share of its value is no longer as surveyed. */
  private static final double FALLEN = 1e-6;

  /** The root of a double's precision: the usual step, in lengths, where nothing is known. */
  private static final double CUSTOMARY = 1.5e-8;

  private final RunContext run;
  private final AxisSurvey survey;
  private final double[] steps;
  private final boolean[] central;
  private final AxisStencil.Design design;
  private boolean first = true;
  private @Nullable Tally latest;

  /** Chooses the steps; central ones throughout if full accuracy is wanted. */
  NarrowSteps(AxisSurvey survey, boolean fullAccuracy) {
    this.run = survey.path.run;
    this.survey = survey;
    double[] errors = survey.errors();
    double[] stiffness = survey.stiffness();
    steps = new double[errors.length];
    central = new boolean[errors.length];
    for (int j = 0; j < steps.length; j++) {
      double length = survey.lengths[j];
      double forward =
          Double.isNaN(survey.path.value)
              ? CUSTOMARY * length
              : Math.max(NARROWEST * length, 2 * Math.sqrt(errors[j] / stiffness[j]));
      // In a box a few ulps wide, a step must still change x, and has room on one side only.
      double least = Math.ulp(survey.path.x[j]);
      central[j] = (fullAccuracy || forward > WIDEST_FORWARD * length) && length > 16 * least;
      double step = central[j] ? Steps.central(errors[j], stiffness[j], length) : forward;
      // A power of two adds to x without rounding.
      steps[j] = Math.min(length, Math.scalb(1.0, Math.getExponent(Math.max(step, least))));
    }
    design = new AxisStencil.Design(steps, central, false, run.box(), tally -> latest = tally);
  }

  @Override
  public Stencil stencil(double[] x, double[] lengths) {
    int[] peaks =
        first
            ? IntStream.range(0, x.length)
                .filter(j -> survey.shapes[j].peaksWithin(OFF_A_PEAK / 10 * lengths[j]))
                .toArray()
            : new int[0];
    first = false;
    if (peaks.length == 0) {
      return new AxisStencil(design, x);
    }
    double[] leaning = steps.clone();
    boolean[] stillCentral = central.clone();
    for (int j : peaks) {
      leaning[j] = (run.random().nextBoolean() ? OFF_A_PEAK : -OFF_A_PEAK) * lengths[j];
      stillCentral[j] = false;
    }
    return new AxisStencil(
        new AxisStencil.Design(leaning, stillCentral, true, run.box(), tally -> {}), x);
  }

  @Override
  public boolean isOutdated(double[] lengths) {
    return (latest != null && Math.abs(latest.value()) < FALLEN * Math.abs(survey.path.value))
        || survey.isOutgrown(lengths);
  }

  @Override
  public Terrain terrain(double[] lengths) {
    return Terrain.smooth(
        lengths,
        Arrays.stream(survey.shapes).mapToDouble(shape -> Math.abs(shape.curvature())).toArray());
  }

  @Override
  public String describe() {
    long count = IntStream.range(0, central.length).filter(j -> central[j]).count();
    return (count == 0 ? "forward" : count == central.length ? "central" : "forward and central")
        + " differences with "
        + Steps.inWords(steps);
  }
}
