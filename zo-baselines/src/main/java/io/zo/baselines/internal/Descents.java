package io.zo.baselines.internal;

import io.zo.api.PeerSolver.Incumbents;
import io.zo.api.RunContext;
import io.zo.api.Vectors;
import java.util.function.BiConsumer;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;

/**
 * Minimizes one sample average with a deterministic method, which is restarted from the best point
 * for as long as that helps.
 */
final class Descents {
  /** Multiples of the first radius, tried in turn while restarts bring nothing. Guesses. */
  private static final double[] RADII = {1, 0.1, 10, 1e-3};

  /** A gain of this share of the value may be no more than rounding. */
  private static final double NEGLIGIBLE = 1e-14;

  private final RunContext run;
  private final Incumbents incumbents;
  private SampleAverage average;
  private double[] best;
  private double least;

  /** Fixes the seeds, at least one of which works at the first point. */
  Descents(RunContext run, double[] from, Incumbents incumbents) {
    this.run = run;
    this.incumbents = incumbents;
    best = from;
    do {
      average = new SampleAverage(run.oracle(), run.get(SampleAverage.SAMPLES));
      least = average.at(from);
    } while (Double.isNaN(least));
  }

  /**
   * Runs the method until no radius helps.
   *
   * @param radius the size of its first moves, as a share of each variable's typical size
   * @param method descends from zero in a frame, on values that a {@link Gauge} has read
   */
  void repeat(double radius, BiConsumer<DescentCoordinates, MultivariateFunction> method) {
    for (int fruitless = 0; fruitless < RADII.length; ) {
      double before = least;
      DescentCoordinates frame = new DescentCoordinates(run, best, radius * RADII[fruitless]);
      Gauge gauge = new Gauge();
      try {
        method.accept(frame, coordinates -> gauge.read(valueAt(frame.point(coordinates))));
      } catch (MathIllegalStateException breakdown) {
        // Rounding has ruined the method's model, and a restart builds a new one.
      }
      fruitless = before - least > NEGLIGIBLE * Math.abs(before) ? 0 : fruitless + 1;
    }
  }

  private double valueAt(double[] x) {
    if (!Vectors.isFinite(x)) {
      throw new MathIllegalStateException(LocalizedCoreFormats.OVERFLOW);
    }
    double value = average.at(x);
    if (value < least) {
      best = x;
      least = value;
      incumbents.accept(x, value, average.size());
    }
    return value;
  }
}
