package io.zo.auto.internal.diagnosis;

import io.zo.api.Offsets;
import io.zo.api.RunContext;
import io.zo.numerics.internal.algebra.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The objective on one seed, seen from one point. */
public final class SamplePath {

  /** A point at which this many seeds fail is given up on. A guess. */
  private static final int TRIES = 8;

  /** What a step is taken to cost beyond its central differences. A guess. */
  private static final int STEP_COST = 4;

  private final RunContext run;
  private final double[] x;
  private final int seed;
  private final double value;
  private final List<Double> seen = new ArrayList<>();

  private double seedEffect;

  private SamplePath(RunContext run, double[] x, int seed, double value) {
    this.run = run;
    this.x = x;
    this.seed = seed;
    this.value = value;
  }

  /** Returns the path of a fresh seed: one that works at x, if a few tries find any. */
  static SamplePath fresh(double[] x, RunContext run) {
    for (int tries = 1; ; tries++) {
      // The second seed shows the oracle whether there is any noise.
      int[] seeds = run.oracle().freshSeeds(2);
      double[] values = run.oracle().values(x, seeds);
      double value = values[0];
      if (!Double.isNaN(value) || tries == TRIES) {
        SamplePath path = new SamplePath(run, x, seeds[0], value);
        path.seedEffect = Math.abs(values[1] - value);
        return path;
      }
    }
  }

  /** Returns a path on which nothing has been spent. */
  static SamplePath unseen(double[] x, RunContext run) {
    return new SamplePath(run, x, run.oracle().freshSeeds(1)[0], Double.NaN);
  }

  /** Returns the run that the path belongs to. */
  public RunContext run() {
    return run;
  }

  /** Returns the point from which the path is seen. */
  public double[] x() {
    return x.clone();
  }

  /** Returns the path's seed. */
  public int seed() {
    return seed;
  }

  /** Returns the value at x; NaN if it is not known. */
  public double value() {
    return value;
  }

  /** Returns how far another seed's value at x lay from this one's. */
  double seedEffect() {
    return seedEffect;
  }

  /** Tells whether the value at x is known; without it the path shows nothing. */
  public boolean isKnown() {
    return !Double.isNaN(value);
  }

  /** Tells whether a gradient and a step would still be paid for after these evaluations. */
  boolean canSpend(long evaluations) {
    return run.oracle().remaining() - evaluations >= 2L * x.length + STEP_COST;
  }

  /** Tells whether this very call gives another value when it is made again. */
  boolean differsWhenRepeated() {
    // Two rough values can agree by chance, but then the next survey asks again.
    return canSpend(1) && Rounding.differ(value, run.oracle().values(x, new int[] {seed})[0]);
  }

  SamplePath onAnotherSeed() {
    int[] other = run.oracle().freshSeeds(1);
    return new SamplePath(run, x, other[0], run.oracle().values(x, other)[0]);
  }

  /** Probes both sides of each of these axes, in one batch. The widths are indexed by axis. */
  Probe[] probe(int[] axes, double[] widths) {
    return probeEach(axes, Arrays.stream(axes).mapToDouble(j -> widths[j]).toArray());
  }

  Probe probe(int axis, double width) {
    return probeEach(new int[] {axis}, new double[] {width})[0];
  }

  /** Returns the values of all probes so far. */
  double[] valuesSeen() {
    return seen.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Probes both sides of each axis at the width in the same place, in one batch. */
  Probe[] probeEach(int[] axes, double[] widths) {
    if (axes.length == 0) {
      return new Probe[0];
    }
    double[] amounts =
        IntStream.range(0, axes.length)
            .mapToObj(i -> Parabola.offsets(x[axes[i]], widths[i], run.box(), axes[i]))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    int[] twice = IntStream.range(0, amounts.length).map(probe -> axes[probe / 2]).toArray();
    double[] values =
        run.oracle().values(x, Offsets.alongAxes(twice, amounts), new int[] {seed})[0];
    Probe[] probes = new Probe[axes.length];
    for (int i = 0; i < axes.length; i++) {
      double[] f = PenaltyDetection.asFailures(value, values[2 * i], values[2 * i + 1]);
      seen.add(f[1]);
      seen.add(f[2]);
      probes[i] =
          new Probe(
              widths[i],
              Parabola.through(value, amounts[2 * i], f[1], amounts[2 * i + 1], f[2]),
              Math.max(Math.abs(f[1] - value), Math.abs(f[2] - value)),
              Math.min(f[1], f[2]) - value);
    }
    return probes;
  }

  /**
   * What two values along one axis showed. The figures are NaN if either failed.
   *
   * @param change the larger of their distances from the value at x
   * @param rise how far the lower of them is above the value at x
   */
  public record Probe(double width, Parabola shape, double change, double rise) {}
}
