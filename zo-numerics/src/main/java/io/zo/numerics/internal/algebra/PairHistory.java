package io.zo.numerics.internal.algebra;

import io.zo.api.CurvaturePair;
import io.zo.api.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The newest curvature pairs, and the two-loop recursion over them (Nocedal and Wright, 7.4). */
public final class PairHistory {
  private final List<Pair> pairs = new ArrayList<>();

  /** Returns yᵀs / yᵀy, the usual scale of H₀, without squaring a large y. */
  public static double scaleOf(CurvaturePair pair) {
    double length = Vectors.norm(pair.gradientChange());
    return pair.curvature() / length / length;
  }

  /** Adds the pair (s, y), and drops the oldest if there are more than the capacity. */
  public void add(double[] s, double[] y, int capacity) {
    if (pairs.size() == capacity) {
      pairs.remove(0);
    }
    pairs.add(new Pair(s, y));
  }

  /** Returns Hv, given the product with H₀. */
  public double[] multiply(double[] v, UnaryOperator<double[]> initial) {
    double[] q = v.clone();
    double[] alpha = new double[pairs.size()];
    for (int i = pairs.size() - 1; i >= 0; i--) {
      Pair pair = pairs.get(i);
      alpha[i] = Vectors.dot(pair.s, q) / pair.curvature;
      Vectors.addTo(q, -alpha[i], pair.y);
    }
    double[] r = initial.apply(q);
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      double beta = Vectors.dot(pair.y, r) / pair.curvature;
      Vectors.addTo(r, alpha[i] - beta, pair.s);
    }
    return r;
  }

  private static final class Pair {
    final double[] s;
    final double[] y;
    final double curvature;

    Pair(double[] s, double[] y) {
      this.s = s;
      this.y = y;
      this.curvature = Vectors.dot(s, y);
    }
  }
}
