package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * The terms of the model in u, by degree: a full quadratic, and then cubic and quartic ones. Those
 * take up the bias that wide probes leave in a slope, or show that it is unknown.
 */
final class Polynomial {
  private static final int DEGREE = 4;

  /** Above this, all higher terms are too many, and the radial ones stand in: uᵢ‖u‖² and ‖u‖⁴. */
  private static final int MOST_FOR_ALL_TERMS = 4;

  private final int dimension;
  private final int[] firstOfDegree = new int[DEGREE + 2];

  /** Each monomial but the constant: the term that it extends, and the variable that it adds. */
  private final int[][] monomials;

  Polynomial(int dimension) {
    this.dimension = dimension;
    List<int[]> monomials = new ArrayList<>();
    firstOfDegree[1] = 1;
    for (int degree = 1; degree <= (isFull() ? DEGREE : 2); degree++) {
      for (int term = firstOfDegree[degree - 1]; term < firstOfDegree[degree]; term++) {
        int last = term == 0 ? dimension - 1 : monomials.get(term - 1)[1];
        for (int variable = 0; variable <= last; variable++) {
          monomials.add(new int[] {term, variable});
        }
      }
      firstOfDegree[degree + 1] = 1 + monomials.size();
    }
    this.monomials = monomials.toArray(int[][]::new);
    if (!isFull()) {
      firstOfDegree[4] = firstOfDegree[3] + dimension;
      firstOfDegree[5] = firstOfDegree[4] + 1;
    }
  }

  int size() {
    return first(DEGREE + 1);
  }

  /** Returns the place of the first term of a degree, which is also the count of lower ones. */
  int first(int degree) {
    return firstOfDegree[degree];
  }

  double[] terms(double[] u) {
    double[] terms = new double[size()];
    terms[0] = 1;
    for (int k = 0; k < monomials.length; k++) {
      terms[k + 1] = terms[monomials[k][0]] * u[monomials[k][1]];
    }
    if (!isFull()) {
      double squared = Vectors.dot(u, u);
      System.arraycopy(Vectors.times(squared, u), 0, terms, first(3), dimension);
      terms[first(4)] = squared * squared;
    }
    return terms;
  }

  /** Returns the sum at u of the terms of each degree. */
  double[] byDegree(double[] coefficients, double[] u) {
    double[] terms = terms(u);
    double[] sums = new double[DEGREE + 1];
    for (int degree = 0; degree <= DEGREE; degree++) {
      for (int k = firstOfDegree[degree]; k < firstOfDegree[degree + 1]; k++) {
        sums[degree] += coefficients[k] * terms[k];
      }
    }
    return sums;
  }

  /** Returns the gradient at the answer. */
  double[] gradient(double[] coefficients) {
    return Arrays.copyOfRange(coefficients, first(1), first(2));
  }

  /** Returns the Hessian at the answer. */
  DMatrixRMaj hessian(double[] coefficients) {
    double[] entries = new double[dimension * dimension];
    for (int k = firstOfDegree[2]; k < firstOfDegree[3]; k++) {
      int i = monomials[k - 1][0] - 1;
      int j = monomials[k - 1][1];
      entries[i * dimension + j] += coefficients[k];
      entries[j * dimension + i] += coefficients[k];
    }
    return DMatrixRMaj.wrap(dimension, dimension, entries);
  }

  private boolean isFull() {
    return dimension <= MOST_FOR_ALL_TERMS;
  }
}
