package io.zo.auto.internal.gradient;

import io.zo.api.Box;
import io.zo.api.Vectors;
import io.zo.auto.internal.gradient.SamplePath.Probe;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One sample path around one point: its noise, and its slope, curvature and length along each axis.
 */
final class AxisSurvey {
  /** Probes begin at this share of a length, which is far above rounding and still local. */
  private static final double NEAR = 1e-3;

  /** They widen up to this share, and beyond it only where the length is a guess. */
  static final double FAR = 0.2;

  static final double WIDENING = 30;
  private static final int ROUNDS = 8;

  /**
   * A change of this many times the noise is visible; one of {@link #CLEAR} times shows curvature
   * too.
   */
  static final double VISIBLE = 10;

  static final double CLEAR = 1e3;

  /** A change of this many times the value itself is a wall. */
  private static final double WALL = 100;

  /** A length over which a variable has less than this share of the usual effect is too short. */
  private static final double NEGLIGIBLE = 3e-4;

  /** Error within a path above this share of its variation rules out narrow steps. */
  private static final double ROUGH = 1e-7;

  private static final double GROWN = 10;

  final SamplePath path;
  final PathNoise noise;
  final double[] lengths;
  final Parabola[] shapes;

  /** The first probe of each axis that did not fail. */
  final Probe[] firstProbes;

  /** For each axis, the widest probe before the first that changed anything; else 0. */
  final double[] stillWithin;

  /** For each axis whose output stood still and then moved, a tenth of that move; else 0. */
  final double[] quanta;

  private final Box box;
  private final int dimension;
  private final boolean[] guessed;
  private final double[] treads;
  private final double[] widths;
  private final boolean[] stoodStill;
  private final boolean[] hasMoved;

  private AxisSurvey(SamplePath path, double[] lengths, Lengths known) {
    this.path = path;
    this.lengths = lengths.clone();
    box = path.run.box();
    dimension = lengths.length;
    guessed = known.guessed();
    treads = known.treads();
    noise =
        Double.isNaN(path.value)
            ? new PathNoise(0, false)
            : PathNoise.at(path.x, lengths, path.seed, path.value, path.run);
    shapes = new Parabola[dimension];
    Arrays.fill(shapes, Parabola.FLAT);
    firstProbes = new Probe[dimension];
    Arrays.fill(firstProbes, new Probe(0, Parabola.FLAT, Double.NaN, Double.NaN));
    stillWithin = new double[dimension];
    quanta = new double[dimension];
    hasMoved = new boolean[dimension];
    stoodStill = new boolean[dimension];
    widths = Vectors.times(NEAR, lengths);
  }

  /** Returns the evaluations that a fresh path and its survey take, if no probe is repeated. */
  static long leastCost(int dimension) {
    return 2L * dimension + 6;
  }

  /**
   * Surveys a path, and replaces guessed lengths with measured ones. A path without a value costs
   * nothing and shows nothing.
   */
  static AxisSurvey of(SamplePath path, double[] lengths, Lengths known) {
    AxisSurvey survey = new AxisSurvey(path, lengths, known);
    int[] pending = IntStream.range(0, Double.isNaN(path.value) ? 0 : lengths.length).toArray();
    for (int round = 0; round < ROUNDS && pending.length > 0; round++) {
      pending = survey.probe(pending);
      if (!survey.canSpend(2L * pending.length)) {
        return survey;
      }
    }
    survey.confirmQuanta();
    return survey;
  }

  /** Tells whether a gradient and a step would still be paid for after these evaluations. */
  boolean canSpend(long evaluations) {
    return path.run.oracle().remaining() - evaluations >= 2L * dimension + 4;
  }

  /** Returns the most that any one variable changes the path within its length. */
  double effect() {
    return effectAmong(j -> true);
  }

  /**
   * Returns each axis's curvature, or at least what it takes to turn its slope within its length.
   */
  double[] stiffness() {
    double least = 1e-4 * effect();
    double[] stiffness = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      double turning = Math.max(Math.abs(shapes[j].slope()), least / lengths[j]) / lengths[j];
      stiffness[j] =
          Math.max(Math.max(Math.abs(shapes[j].curvature()), turning), Double.MIN_NORMAL);
    }
    return stiffness;
  }

  /** Returns the error in one value along each axis. */
  double[] errors() {
    // Where the value happens to be zero, its rounding says nothing of the values to come.
    double rounding = path.value == 0 ? Math.ulp(effect()) : 0;
    return Arrays.stream(quanta)
        .map(quantum -> Math.max(Math.max(quantum, rounding), noise.level()))
        .toArray();
  }

  double largestError() {
    return Arrays.stream(errors()).max().orElseThrow();
  }

  boolean isRough() {
    return largestError() > ROUGH * effect();
  }

  /** Tells whether some variable has grown too much for this survey to describe it. */
  boolean isOutgrown(double[] current) {
    return IntStream.range(0, dimension).anyMatch(j -> current[j] > GROWN * lengths[j]);
  }

  boolean isStepwise() {
    return noise.stepwise() || Vectors.norm(quanta) > 0;
  }

  /**
   * Lengthens each variable that is straight and has next to no effect over its length: a start of
   * 1e-9 may stand for zero. Slopes set the standard, since one probe across a kink inflates
   * curvature.
   */
  void growNegligibleLengths() {
    double steepest =
        IntStream.range(0, dimension)
            .mapToDouble(j -> Math.abs(shapes[j].slope()) * lengths[j])
            .max()
            .orElseThrow();
    double standard = Math.min(Math.abs(path.value), steepest);
    for (int j = 0; j < dimension; j++) {
      double effect = shapes[j].effectOver(lengths[j]);
      double vertex = shapes[j].vertexDistance();
      if (effect > CLEAR * noise.level()
          && effect < NEGLIGIBLE * standard
          && vertex > WIDENING * lengths[j]) {
        lengths[j] =
            Math.min(box.width(j), Math.min(vertex, shapes[j].distanceFor(1e-2 * standard)));
      }
    }
  }

  /** Probes these axes at their present widths, and returns those that need another width. */
  private int[] probe(int[] axes) {
    Probe[] probes = path.probe(axes, widths);
    double size = Math.abs(path.value);
    double wall = size == 0 ? Double.POSITIVE_INFINITY : WALL * Math.max(size, effect());
    BitSet walled = new BitSet();
    for (int i = 0; i < axes.length; i++) {
      int j = axes[i];
      boolean seenBefore = firstProbes[j].width() > 0;
      double change = probes[i].change();
      if (seenBefore && (Double.isNaN(change) || (change > wall && !guessed[j]))) {
        // The wider probe met a wall, which says nothing of the ground here.
        walled.set(i);
      } else if (probes[i].shape().isFinite()) {
        shapes[j] = probes[i].shape();
        firstProbes[j] = seenBefore ? firstProbes[j] : probes[i];
      }
    }
    double known = effectAmong(j -> !guessed[j]);
    double standard = known > 0 ? known : size;
    IntStream.Builder again = IntStream.builder();
    for (int i = walled.nextClearBit(0); i < axes.length; i = walled.nextClearBit(i + 1)) {
      int j = axes[i];
      double change = probes[i].change();
      if (probes[i].shape().isFinite()
          ? widen(j, change) || measureLength(j, change, standard)
          : narrow(j)) {
        again.add(j);
      }
    }
    return again.build().toArray();
  }

  /**
   * An axis whose effect is lost in the rounding of a huge value also stands still, and then moves.
   * But its first change is as small as that rounding, so the largest supposed step is sought by
   * bisection.
   */
  private void confirmQuanta() {
    int j =
        IntStream.range(0, dimension)
            .boxed()
            .max(Comparator.comparingDouble(axis -> quanta[axis]))
            .orElseThrow();
    if (quanta[j] <= CLEAR * noise.level() || noise.stepwise() || !canSpend(10)) {
      return;
    }
    double still = 0;
    double moved = widths[j];
    double least = Double.POSITIVE_INFINITY;
    for (int halving = 0; halving < 5; halving++) {
      double width = (still + moved) / 2;
      double change = path.probe(j, width).change();
      still = change > 0 ? still : width;
      moved = change > 0 ? width : moved;
      least = change > 0 ? Math.min(least, change) : least;
    }
    if (least < quanta[j] / VISIBLE / VISIBLE) {
      Arrays.fill(quanta, 0);
    }
  }

  /** After a failed probe. Like the two below, it tells whether to probe the axis again. */
  private boolean narrow(int j) {
    widths[j] /= WIDENING;
    lengths[j] = guessed[j] ? Math.max(lengths[j] / WIDENING, Double.MIN_VALUE) : lengths[j];
    return widths[j] > NEAR * NEAR * lengths[j];
  }

  /** Widens a probe whose change is too faint to show a shape. */
  private boolean widen(int j, double change) {
    if (stoodStill[j] && change > 0) {
      quanta[j] = change / VISIBLE;
    }
    stoodStill[j] = change == 0;
    hasMoved[j] |= change > 0;
    stillWithin[j] = !hasMoved[j] ? widths[j] : stillWithin[j];
    boolean hidden = change <= VISIBLE * noise.level();
    double far = Math.max(FAR * lengths[j], treads[j]);
    double before = widths[j];
    if (before < far && change <= CLEAR * noise.level()) {
      widths[j] = hidden ? far : Math.min(far, WIDENING * before);
    } else if (hidden && guessed[j]) {
      widths[j] = Math.min(FAR * box.width(j), WIDENING * before);
    }
    return widths[j] > before;
  }

  /** Replaces a guessed length, and draws in a probe that went well beyond it. */
  private boolean measureLength(int j, double change, double standard) {
    if (!guessed[j] || change == 0) {
      return false;
    }
    double length = naturalLength(shapes[j], standard, lengths[j]);
    // A probe that had to be this wide to see anything shows that the length is no shorter.
    boolean overreached = widths[j] > FAR * length && change > CLEAR * noise.level();
    lengths[j] = Math.min(box.width(j), overreached ? length : Math.max(length, widths[j] / FAR));
    widths[j] = overreached ? NEAR * lengths[j] : widths[j];
    return overreached;
  }

  /**
   * Keeps the guess unless the variable's effect over it is negligible, or outsize, by the
   * standard.
   */
  private static double naturalLength(Parabola shape, double standard, double guess) {
    double length = shape.vertexDistance();
    if (standard > 0) {
      boolean negligible = shape.effectOver(guess) < NEGLIGIBLE * standard;
      double longer = negligible ? Math.min(length, shape.distanceFor(standard / 10)) : guess;
      length = Math.min(Math.max(guess, longer), 3 * shape.distanceFor(standard));
    }
    return length > 0 && length < 1e9 * guess ? length : guess;
  }

  private double effectAmong(IntPredicate axes) {
    return IntStream.range(0, dimension)
        .filter(axes)
        .mapToDouble(j -> shapes[j].effectOver(lengths[j]))
        .max()
        .orElse(0);
  }
}
