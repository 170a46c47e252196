package io.zo.core.internal.space;

import io.zo.api.Box;
import io.zo.api.CurvaturePair;
import io.zo.api.GradientEstimate;
import io.zo.api.Vectors;
import java.util.BitSet;
import java.util.function.UnaryOperator;

/** The coordinates that no bound holds. Directions, pairs and sample-size tests work on these. */
public final class FreeSet {
  /**
   * A coordinate that would reach its bound within this share of a step is taken to be on it.
   * Otherwise the bent path soon stops descending, and the iterates creep toward the bound for
   * ever. The share is a guess.
   */
  private static final double IMMINENT = 0.05;

  public static final FreeSet ALL = new FreeSet(new BitSet());

  private final BitSet held;

  private FreeSet(BitSet held) {
    this.held = held;
  }

  /** Holds each coordinate that is on a bound and that the gradient pushes outward. */
  public static FreeSet at(double[] x, double[] gradient, Box box) {
    BitSet held = new BitSet();
    for (int j = 0; j < x.length; j++) {
      if (gradient[j] > 0 ? x[j] <= box.lower(j) : gradient[j] < 0 && x[j] >= box.upper(j)) {
        held.set(j);
      }
    }
    return new FreeSet(held);
  }

  public int heldCount() {
    return held.cardinality();
  }

  /** Returns v with its held coordinates zeroed. */
  public double[] restrict(double[] v) {
    if (held.isEmpty()) {
      return v;
    }
    double[] restricted = v.clone();
    held.stream().forEach(j -> restricted[j] = 0);
    return restricted;
  }

  public GradientEstimate restrict(GradientEstimate gradient) {
    return held.isEmpty()
        ? gradient
        : GradientEstimate.of(
            restrict(gradient.mean()),
            gradient.sampleSize(),
            gradient.spread().map(this::restrict),
            gradient.workingSet());
  }

  public UnaryOperator<double[]> restrict(UnaryOperator<double[]> matrix) {
    return v -> restrict(matrix.apply(restrict(v)));
  }

  /** Returns the pair within the free coordinates, from which H learns the reduced Hessian. */
  public CurvaturePair restrict(CurvaturePair pair) {
    return held.isEmpty() ? pair : CurvaturePair.of(pair.step(), restrict(pair.gradientChange()));
  }

  /** Returns −Hg on the free coordinates: Bertsekas's two-metric projection. */
  public double[] direction(
      double[] x, double[] gradient, UnaryOperator<double[]> inverseHessian, Box box) {
    double[] direction = Vectors.times(-1, restrict(inverseHessian).apply(gradient));
    BitSet landing = new BitSet();
    for (int j = 0; j < x.length; j++) {
      double soon = x[j] + IMMINENT * direction[j];
      if (gradient[j] * direction[j] < 0 && soon != box.clamp(j, soon)) {
        landing.set(j);
      }
    }
    if (landing.isEmpty()) {
      return direction;
    }
    double[] rest =
        Vectors.times(-1, new FreeSet(landing).restrict(restrict(inverseHessian)).apply(gradient));
    landing.stream().forEach(j -> rest[j] = direction[j]);
    return rest;
  }
}
