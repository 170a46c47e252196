package io.zo.numerics.internal.algebra;

import io.zo.api.Vectors;

/**
 * Products of matrices that are arrays of rows. They all run in one loop, which the JIT compiles
 * once and to vector instructions; it can do neither for EJML's flat arrays.
 */
public final class Rows {
  private Rows() {}

  /**
   * Adds Σ weights[k] · rows[k] to the target's entries from one on. The bits are those of adding
   * each row in turn.
   */
  public static void addTo(double[] target, int from, double[] weights, double[][] rows) {
    int k = 0;
    for (; k + 4 <= weights.length; k += 4) {
      double a = weights[k];
      double b = weights[k + 1];
      double c = weights[k + 2];
      double d = weights[k + 3];
      double[] first = rows[k];
      double[] second = rows[k + 1];
      double[] third = rows[k + 2];
      double[] fourth = rows[k + 3];
      for (int j = from; j < target.length; j++) {
        target[j] = target[j] + a * first[j] + b * second[j] + c * third[j] + d * fourth[j];
      }
    }
    for (; k < weights.length; k++) {
      double weight = weights[k];
      double[] row = rows[k];
      for (int j = from; j < target.length; j++) {
        target[j] += weight * row[j];
      }
    }
  }

  /** Returns Aᵀw, for one or more rows. */
  public static double[] combination(double[] weights, double[][] rows) {
    double[] sum = new double[rows[0].length];
    addTo(sum, 0, weights, rows);
    return sum;
  }

  /** Returns Av. */
  public static double[] times(double[][] rows, double[] v) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] = Vectors.dot(rows[i], v);
    }
    return product;
  }

  public static double[][] product(double[][] a, double[][] b) {
    double[][] product = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      product[i] = combination(a[i], b);
    }
    return product;
  }

  /** Returns AᵀA. */
  public static double[][] gram(double[][] rows) {
    return product(transposed(rows), rows);
  }

  public static double[][] transposed(double[][] rows) {
    double[][] columns = new double[rows[0].length][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = column(rows, j, rows.length, 1);
    }
    return columns;
  }

  public static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  /** Returns a multiple of the first entries of column j. */
  static double[] column(double[][] rows, int j, int count, double factor) {
    double[] column = new double[count];
    for (int i = 0; i < count; i++) {
      column[i] = factor * rows[i][j];
    }
    return column;
  }
}
