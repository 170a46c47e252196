package io.zo.numerics.internal.algebra;

import io.zo.api.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * A weighted least-squares problem with a Gaussian prior, solved by Cholesky's factor A = RᵀR.
 *
 * <p>Most of a fit's time is spent here. The loops touch one triangle and run along rows, which a
 * general library product does not.
 */
public final class NormalEquations {
  /** A pivot is kept to this share of its entry, so that dependent terms do no harm. */
  private static final double LEAST_PIVOT = 1e-13;

  /** So many rows are worked on together, and stay in the processor's cache. */
  public static final int BATCH = 128;

  /** The upper triangle of A, and then of R. */
  private final double[][] matrix;

  public NormalEquations(int size) {
    this(new double[size][size]);
  }

  /** Begins with a copy of this A. */
  public NormalEquations(DMatrixRMaj symmetric) {
    this(symmetric.numRows);
    for (int i = 0; i < matrix.length; i++) {
      // As if added to zeros, which turns −0 into 0.
      Vectors.addTo(matrix[i], 1, Matrices.row(symmetric, i));
    }
  }

  /** Takes over the rows of A, of which it reads the upper triangle. */
  public NormalEquations(double[][] matrix) {
    this.matrix = matrix;
  }

  public NormalEquations copy() {
    double[][] rows = new double[matrix.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = matrix[i].clone();
    }
    return new NormalEquations(rows);
  }

  /** Adds rows with these weights. Many at a time are several times faster than one by one. */
  public void addRows(double[][] rows, double[] weights) {
    for (int from = 0; from < rows.length; from += BATCH) {
      double[][] batch = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + BATCH));
      for (int i = 0; i < matrix.length; i++) {
        double[] column = new double[batch.length];
        for (int k = 0; k < column.length; k++) {
          column[k] = weights[from + k] * batch[k][i];
        }
        Rows.addTo(matrix[i], i, column, batch);
      }
    }
  }

  /** Returns the entry (i, i). */
  public double diagonal(int i) {
    return matrix[i][i];
  }

  /** Adds to the entry (i, j), where i ≤ j. */
  public void addPrior(int i, int j, double precision) {
    matrix[i][j] += precision;
  }

  /** Call once, after the last addition. Tells whether A is positive definite as it stands. */
  public boolean factor() {
    boolean positive = true;
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      double least = LEAST_PIVOT * row[i];
      Rows.addTo(row, i, Rows.column(matrix, i, i, -1), matrix);
      positive &= row[i] > least;
      double pivot = Math.sqrt(Math.max(row[i], least));
      row[i] = pivot;
      for (int j = i + 1; j < row.length; j++) {
        row[j] /= pivot;
      }
    }
    return positive;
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

  /** Returns the {@link #variance} of each, to the bit, and several times faster. */
  public double[] variances(double[][] vectors) {
    double[] variances = new double[vectors.length];
    for (int from = 0; from < vectors.length; from += BATCH) {
      double[][] z =
          Rows.transposed(
              Arrays.copyOfRange(vectors, from, Math.min(vectors.length, from + BATCH)));
      for (int i = 0; i < z.length; i++) {
        double[] row = z[i];
        Rows.addTo(row, 0, Rows.column(matrix, i, i, -1), z);
        for (int k = 0; k < row.length; k++) {
          row[k] /= matrix[i][i];
          variances[from + k] += row[k] * row[k];
        }
      }
    }
    return variances;
  }

  /** Returns R⁻ᵀv. */
  public double[] forward(double[] v) {
    double[] z = v.clone();
    for (int i = 0; i < z.length; i++) {
      if (z[i] != 0) {
        z[i] /= matrix[i][i];
        double[] row = matrix[i];
        double factor = -z[i];
        for (int j = i + 1; j < z.length; j++) {
          z[j] += factor * row[j];
        }
      }
    }
    return z;
  }

  /** Returns R⁻ᵀV, where V is given by its rows. */
  public double[][] forward(double[][] rows) {
    double[][] z = new double[rows.length][];
    for (int i = 0; i < z.length; i++) {
      double[] row = rows[i].clone();
      Rows.addTo(row, 0, Rows.column(matrix, i, i, -1), z);
      double factor = 1 / matrix[i][i];
      for (int j = 0; j < row.length; j++) {
        row[j] *= factor;
      }
      z[i] = row;
    }
    return z;
  }

  /** Returns A⁻¹, from the last row up, as the X with RX = R⁻ᵀ. */
  public double[][] inverse() {
    int size = matrix.length;
    double[][] inverse = new double[size][size];
    for (int i = size - 1; i >= 0; i--) {
      double[] row = inverse[i];
      double[] weights =
          Vectors.times(-1 / matrix[i][i], Arrays.copyOfRange(matrix[i], i + 1, size));
      Rows.addTo(row, i + 1, weights, Arrays.copyOfRange(inverse, i + 1, size));
      row[i] = 1 / (matrix[i][i] * matrix[i][i]);
      for (int j = i + 1; j < size; j++) {
        row[i] += weights[j - i - 1] * row[j];
        inverse[j][i] = row[j];
      }
    }
    return inverse;
  }
}
