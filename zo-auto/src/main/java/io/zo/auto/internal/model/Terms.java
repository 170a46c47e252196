package io.zo.auto.internal.model;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a regression: 1, each uᵢ, and products of two coordinates. With few variables these
 * are all the products. With many they are the squares, and the products with the directions along
 * which the iterate has lately moved, as in a secant update; each fit then corrects the last one's
 * Hessian in a new basis.
 */
final class Terms {
  /** A fit takes time as the cube of the count. This admits every product up to 20 variables. */
  private static final int MOST = 240;

  /** Moves count for less beyond this many radii. A guess. */
  private static final double RECENT = 4;

  private final int dimension;
  private final int leading;
  private final @Nullable DMatrixRMaj basis;

  Terms(int dimension, List<double[]> pastCenters, RandomGenerator random) {
    this.dimension = dimension;
    leading = leading(dimension);
    basis = leading == dimension ? null : basisAlong(pastCenters, random);
  }

  static int count(int dimension) {
    return count(dimension, leading(dimension));
  }

  /** Tells whether one fit has a term for every entry of the Hessian. */
  static boolean areComplete(int dimension) {
    return leading(dimension) == dimension;
  }

  /** Returns each term's value at u. */
  double[] at(double[] u) {
    double[] terms = new double[count(dimension, leading)];
    terms[0] = 1;
    System.arraycopy(u, 0, terms, 1, dimension);
    double[] v = basis == null ? u : Matrices.times(basis, u);
    int k = firstProduct();
    for (int i = 0; i < dimension; i++) {
      terms[firstSquare() + i] = v[i] * v[i] / 2;
      for (int j = 0; j < Math.min(i, leading); j++) {
        terms[k++] = v[i] * v[j];
      }
    }
    return terms;
  }

  int firstSquare() {
    return 1 + dimension;
  }

  int firstProduct() {
    return 1 + 2 * dimension;
  }

  /** Returns the function that has these coefficients. */
  Quadratic toQuadratic(double[] coefficients) {
    DMatrixRMaj hessian = new DMatrixRMaj(dimension, dimension);
    int k = firstProduct();
    for (int i = 0; i < dimension; i++) {
      hessian.set(i, i, coefficients[firstSquare() + i]);
      for (int j = 0; j < Math.min(i, leading); j++, k++) {
        hessian.set(i, j, coefficients[k]);
        hessian.set(j, i, coefficients[k]);
      }
    }
    return new Quadratic(
        coefficients[0],
        Arrays.copyOfRange(coefficients, 1, firstSquare()),
        basis == null ? hessian : Matrices.congruence(hessian, basis));
  }

  /** Two power iterations lean each leading direction toward the centers' principal axes. */
  private DMatrixRMaj basisAlong(List<double[]> centers, RandomGenerator random) {
    List<double[]> directions = new ArrayList<>();
    for (int k = 0; k < dimension; k++) {
      double[] v = Matrices.orthonormal(Matrices.gaussian(dimension, random), directions);
      for (int pass = 0; pass < 2 && k < leading; pass++) {
        // A trace of v stands in where the centers span too few directions.
        double[] next = Vectors.times(1e-9, v);
        for (double[] center : centers) {
          double damping = 1 + Vectors.dot(center, center) / (RECENT * RECENT);
          Vectors.addTo(next, Vectors.dot(center, v) / (damping * damping), center);
        }
        v = Matrices.orthonormal(next, directions);
      }
      directions.add(v);
    }
    return new DMatrixRMaj(directions.toArray(double[][]::new));
  }

  private static int leading(int dimension) {
    int leading = dimension;
    while (leading > 1 && count(dimension, leading) > MOST) {
      leading--;
    }
    return leading;
  }

  private static int count(int dimension, int leading) {
    return 1 + 2 * dimension + leading * (2 * dimension - leading - 1) / 2;
  }
}
