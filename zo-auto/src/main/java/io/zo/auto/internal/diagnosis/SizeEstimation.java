package io.zo.auto.internal.diagnosis;

import io.zo.auto.internal.diagnosis.AxisSurvey.Axis;
import java.util.ArrayList;
import java.util.List;

/** Estimates a variable's typical size from its effect, against a standard that the others set. */
final class SizeEstimation {
  /** A size over which a variable has under this share of the standard is too small. A guess. */
  private static final double NEGLIGIBLE = 3e-4;

  /** A guessed size that is too small grows until the standard is this many effects. A guess. */
  private static final double EFFECTS_IN_STANDARD = 10;

  /** A size that the start gave grows less: to this share of the standard. A guess. */
  private static final double GROWN_EFFECT = 1e-2;

  /** A size is at most this many times the distance that has the standard effect. A guess. */
  private static final double OUTSIZE = 3;

  /** An estimate of this many times the guess is not believed. The figure is a guess. */
  private static final double INCREDIBLE = 1e9;

  private SizeEstimation() {}

  /** Keeps the guess unless the variable's effect over it is negligible, or outsize. */
  static double fromShape(Parabola shape, double standard, double guess) {
    double size = shape.vertexDistance();
    if (standard > 0) {
      boolean negligible = shape.effectOver(guess) < NEGLIGIBLE * standard;
      double larger =
          negligible ? Math.min(size, shape.distanceFor(standard / EFFECTS_IN_STANDARD)) : guess;
      size = Math.min(Math.max(guess, larger), OUTSIZE * shape.distanceFor(standard));
    }
    return size > 0 && size < INCREDIBLE * guess ? size : guess;
  }

  /**
   * Enlarges each variable that is straight and has next to no effect over its size: a start of
   * 1e-9 may stand for zero. Slopes set the standard, since one probe across a kink inflates
   * curvature.
   */
  static AxisSurvey withNegligibleSizesGrown(AxisSurvey survey) {
    double steepest =
        survey.axes().stream()
            .mapToDouble(axis -> Math.abs(axis.shape().slope()) * axis.size())
            .max()
            .orElseThrow();
    double standard = Math.min(Math.abs(survey.path().value()), steepest);
    List<Axis> axes = new ArrayList<>(survey.axes());
    for (int j = 0; j < axes.size(); j++) {
      Axis axis = axes.get(j);
      double vertex = axis.shape().vertexDistance();
      if (axis.effect() > PathNoise.CLEAR * survey.noise().level()
          && axis.effect() < NEGLIGIBLE * standard
          && vertex > AxisProbing.WIDENING * axis.size()) {
        double grown = Math.min(vertex, axis.shape().distanceFor(GROWN_EFFECT * standard));
        axes.set(j, axis.withSize(Math.min(survey.path().run().box().width(j), grown)));
      }
    }
    return new AxisSurvey(survey.path(), survey.noise(), axes);
  }
}
