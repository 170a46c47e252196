package io.zo.auto.internal.diagnosis;

import static io.zo.auto.internal.diagnosis.PathNoise.CLEAR;
import static io.zo.auto.internal.diagnosis.PathNoise.VISIBLE;

import io.zo.api.Box;
import io.zo.api.Vectors;
import io.zo.auto.internal.diagnosis.AxisSurvey.Axis;
import io.zo.auto.internal.diagnosis.SamplePath.Probe;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Makes an {@link AxisSurvey}: widens or narrows each axis's probe until it shows a shape. */
final class AxisProbing {
  /**
   * Probes begin at this share of a typical size, which is far above rounding and still local. A
   * guess.
   */
  private static final double NEAR = 1e-3;

  /** They widen up to this share, and beyond it only where the size is a guess. A guess. */
  static final double FAR = 0.2;

  /** One round widens or narrows a probe by this factor. A guess. */
  static final double WIDENING = 30;

  /** An axis is probed at most this often. A guess. */
  private static final int ROUNDS = 8;

  /** A change of this many times the value itself is a barrier, not a shape. A guess. */
  private static final double BARRIER = 100;

  /** Two seeds at the center, and four values for the noise. */
  private static final int FIXED_COST = 6;

  private final SamplePath path;
  private final PathNoise noise;

  // What is found along each axis; AxisSurvey.Axis says what each means.
  private final double[] sizes;
  private final Parabola[] shapes;
  private final Probe[] firstProbes;
  private final double[] stillWithin;
  private final double[] quantizationErrors;

  private final Box box;
  private final int dimension;
  private final boolean[] guessed;
  private final double[] quantizationWidths;
  private final double[] widths;
  private final boolean[] stoodStill;
  private final boolean[] hasMoved;

  private AxisProbing(SamplePath path, double[] sizes, TypicalSizes known) {
    this.path = path;
    this.sizes = sizes.clone();
    box = path.run().box();
    dimension = sizes.length;
    guessed = known.guessed();
    quantizationWidths = known.quantizationWidths();
    noise =
        !path.isKnown()
            ? new PathNoise(0, false, false)
            : PathNoise.at(path.x(), sizes, path.seed(), path.value(), path.run());
    shapes = new Parabola[dimension];
    Arrays.fill(shapes, Parabola.FLAT);
    firstProbes = new Probe[dimension];
    Arrays.fill(firstProbes, new Probe(0, Parabola.FLAT, Double.NaN, Double.NaN));
    stillWithin = new double[dimension];
    quantizationErrors = new double[dimension];
    hasMoved = new boolean[dimension];
    stoodStill = new boolean[dimension];
    widths = Vectors.times(NEAR, sizes);
  }

  /** Returns the evaluations that a fresh path and its survey take, if no probe is repeated. */
  static long leastCost(int dimension) {
    return 2L * dimension + FIXED_COST;
  }

  /**
   * Surveys a path, and replaces guessed sizes with measured ones. A path without a value costs
   * nothing and shows nothing.
   */
  static AxisSurvey survey(SamplePath path, double[] sizes, TypicalSizes known) {
    AxisProbing probing = new AxisProbing(path, sizes, known);
    probing.probeAll();
    return probing.found();
  }

  /** Measures a path's noise, and probes no axis. */
  static AxisSurvey noiseAlone(SamplePath path, double[] sizes, TypicalSizes known) {
    return new AxisProbing(path, sizes, known).found();
  }

  private AxisSurvey found() {
    return new AxisSurvey(path, noise, IntStream.range(0, dimension).mapToObj(this::axis).toList());
  }

  private Axis axis(int j) {
    return new Axis(sizes[j], shapes[j], firstProbes[j], stillWithin[j], quantizationErrors[j]);
  }

  private void probeAll() {
    // Plain noise calls for a model, whose first probes show all but whether a tiny start stands
    // for zero.
    boolean plain = noise.plain();
    int[] pending =
        IntStream.range(0, path.isKnown() ? dimension : 0)
            .filter(j -> !plain || sizes[j] < NEAR || dimension > Diagnosis.MOST_MODELLED)
            .toArray();
    pending = path.canSpend(2L * pending.length) ? pending : new int[0];
    for (int round = 0; round < ROUNDS && pending.length > 0; round++) {
      pending = probe(pending);
      if (!path.canSpend(2L * pending.length)) {
        return;
      }
    }
    if (QuantizationCheck.refutes(path, noise, quantizationErrors, widths)) {
      Arrays.fill(quantizationErrors, 0);
    }
  }

  /** Probes these axes at their present widths, and returns those that need another width. */
  private int[] probe(int[] axes) {
    Probe[] probes = path.probe(axes, widths);
    double magnitude = Math.abs(path.value());
    double barrier =
        magnitude == 0
            ? Double.POSITIVE_INFINITY
            : BARRIER * Math.max(magnitude, effectAmong(j -> true));
    BitSet blocked = new BitSet();
    for (int i = 0; i < axes.length; i++) {
      int j = axes[i];
      boolean seenBefore = firstProbes[j].width() > 0;
      double change = probes[i].change();
      if (seenBefore && (Double.isNaN(change) || (change > barrier && !guessed[j]))) {
        // The wider probe met a barrier, which says nothing of the ground here.
        blocked.set(i);
      } else if (probes[i].shape().isFinite()) {
        shapes[j] = probes[i].shape();
        firstProbes[j] = seenBefore ? firstProbes[j] : probes[i];
      }
    }
    double known = effectAmong(j -> !guessed[j]);
    double standard = known > 0 ? known : magnitude;
    IntStream.Builder again = IntStream.builder();
    for (int i = blocked.nextClearBit(0); i < axes.length; i = blocked.nextClearBit(i + 1)) {
      int j = axes[i];
      double change = probes[i].change();
      if (probes[i].shape().isFinite()
          ? widen(j, change) || measureSize(j, change, standard)
          : narrow(j)) {
        again.add(j);
      }
    }
    return again.build().toArray();
  }

  /** After a failed probe. Like the two below, it tells whether to probe the axis again. */
  private boolean narrow(int j) {
    widths[j] /= WIDENING;
    sizes[j] = guessed[j] ? Math.max(sizes[j] / WIDENING, Double.MIN_VALUE) : sizes[j];
    return widths[j] > NEAR * NEAR * sizes[j];
  }

  /** Widens a probe whose change is too faint to show a shape. */
  private boolean widen(int j, double change) {
    if (stoodStill[j] && change > 0) {
      quantizationErrors[j] = change / VISIBLE;
    }
    stoodStill[j] = change == 0;
    hasMoved[j] |= change > 0;
    stillWithin[j] = !hasMoved[j] ? widths[j] : stillWithin[j];
    boolean hidden = change <= VISIBLE * noise.level();
    double far = Math.max(FAR * sizes[j], quantizationWidths[j]);
    double before = widths[j];
    if (before < far && change <= CLEAR * noise.level()) {
      widths[j] = hidden ? far : Math.min(far, WIDENING * before);
    } else if (hidden && guessed[j]) {
      widths[j] = Math.min(FAR * box.width(j), WIDENING * before);
    }
    return widths[j] > before;
  }

  /** Replaces a guessed size, and draws in a probe that went well beyond it. */
  private boolean measureSize(int j, double change, double standard) {
    if (!guessed[j] || change == 0) {
      return false;
    }
    double size = SizeEstimation.fromShape(shapes[j], standard, sizes[j]);
    // A probe that had to be this wide to see anything shows that the size is no shorter.
    boolean overreached = widths[j] > FAR * size && change > CLEAR * noise.level();
    sizes[j] = Math.min(box.width(j), overreached ? size : Math.max(size, widths[j] / FAR));
    widths[j] = overreached ? NEAR * sizes[j] : widths[j];
    return overreached;
  }

  private double effectAmong(IntPredicate axes) {
    return IntStream.range(0, dimension)
        .filter(axes)
        .mapToDouble(j -> shapes[j].effectOver(sizes[j]))
        .max()
        .orElse(0);
  }
}
