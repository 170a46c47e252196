package io.zo.numerics.internal.algebra;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A weighted least-squares problem with a Gaussian prior, solved by Cholesky's factor A = RᵀR.
 *
 * <p>Most of a fit's time is spent here. The loops touch one triangle and run along rows, which a
 * general library product does not.
 */
public final class NormalEquations {
  /** A pivot is kept to this share of its entry, so that dependent terms do no harm. */
  private static final double LEAST_PIVOT = 1e-13;

  /** The upper triangle of A, and then of R. */
  private final double[][] matrix;

  public NormalEquations(int size) {
    matrix = new double[size][size];
  }

  public void addRow(double[] terms, double weight) {
    for (int i = 0; i < terms.length; i++) {
      addTail(matrix[i], weight * terms[i], terms, i);
    }
  }

  /** Adds to the entry (i, j), where i ≤ j. */
  public void addPrior(int i, int j, double precision) {
    matrix[i][j] += precision;
  }

  /** Call once, after the last addition. */
  public void factor() {
    double[] diagonal = IntStream.range(0, matrix.length).mapToDouble(i -> matrix[i][i]).toArray();
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      double pivot = Math.sqrt(Math.max(row[i], LEAST_PIVOT * diagonal[i]));
      row[i] = pivot;
      for (int j = i + 1; j < row.length; j++) {
        row[j] /= pivot;
      }
      for (int k = i + 1; k < row.length; k++) {
        addTail(matrix[k], -row[k], row, k);
      }
    }
  }

  /** Returns A⁻¹b. */
  public double[] solve(double[] b) {
    return backward(forward(b));
  }

  /** Returns R⁻¹z. */
  public double[] backward(double[] z) {
    double[] x = z.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < x.length; j++) {
        x[i] -= matrix[i][j] * x[j];
      }
      x[i] /= matrix[i][i];
    }
    return x;
  }

  /** Returns vᵀA⁻¹v: the variance of that combination of the coefficients. */
  public double variance(double[] v) {
    double[] z = forward(v);
    return Vectors.dot(z, z);
  }

  /** Returns R⁻ᵀv. */
  public double[] forward(double[] v) {
    double[] z = v.clone();
    for (int i = 0; i < z.length; i++) {
      if (z[i] != 0) {
        z[i] /= matrix[i][i];
        addTail(z, -z[i], matrix[i], i + 1);
      }
    }
    return z;
  }

  /** Returns R⁻ᵀV, where V is given by its rows. */
  public double[][] forward(double[][] rows) {
    double[][] z = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < z.length; i++) {
      z[i] = Vectors.times(1 / matrix[i][i], z[i]);
      for (int j = i + 1; j < z.length; j++) {
        addTail(z[j], -matrix[i][j], z[i], 0);
      }
    }
    return z;
  }

  private static void addTail(double[] target, double factor, double[] source, int from) {
    for (int j = from; j < target.length; j++) {
      target[j] += factor * source[j];
    }
  }
}
