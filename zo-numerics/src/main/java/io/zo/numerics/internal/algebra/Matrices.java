package io.zo.numerics.internal.algebra;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** EJML's dense algebra, for vectors that are arrays. */
public final class Matrices {
  private Matrices() {}

  public static double[] times(DMatrixRMaj matrix, double[] v) {
    return CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(v.length, 1, v), null).getData();
  }

  public static double[] transposeTimes(DMatrixRMaj matrix, double[] v) {
    return CommonOps_DDRM.multTransA(matrix, DMatrixRMaj.wrap(v.length, 1, v), null).getData();
  }

  public static DMatrixRMaj product(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.mult(a, b, null);
  }

  /** Returns A + factor · B. */
  public static DMatrixRMaj plus(DMatrixRMaj a, double factor, DMatrixRMaj b) {
    return CommonOps_DDRM.add(a, factor, b, null);
  }

  public static DMatrixRMaj transposed(DMatrixRMaj matrix) {
    return CommonOps_DDRM.transpose(matrix, null);
  }

  /** Returns vᵀAv. */
  public static double quadraticForm(DMatrixRMaj matrix, double[] v) {
    return Vectors.dot(v, times(matrix, v));
  }

  /** Returns BᵀAB. */
  public static DMatrixRMaj congruence(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.multTransA(b, product(a, b), null);
  }

  public static double[] row(DMatrixRMaj matrix, int i) {
    return Arrays.copyOfRange(matrix.getData(), i * matrix.numCols, (i + 1) * matrix.numCols);
  }

  /** Returns the unit vector along the part of v that is orthogonal to these unit vectors. */
  public static double[] orthonormal(double[] v, List<double[]> others) {
    double[] rest = v.clone();
    orthogonalize(rest, others);
    return Vectors.times(1 / Vectors.norm(rest), rest);
  }

  /** Takes these orthonormal vectors out of v, in place, and returns how much of each it held. */
  public static double[] orthogonalize(double[] v, List<double[]> basis) {
    double[] held = new double[basis.size()];
    // Twice is enough for orthogonality to rounding (Kahan and Parlett).
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < held.length; k++) {
        double along = Vectors.dot(basis.get(k), v);
        held[k] += along;
        Vectors.addTo(v, -along, basis.get(k));
      }
    }
    return held;
  }

  public static double[] gaussian(int length, RandomGenerator random) {
    double[] draws = new double[length];
    for (int j = 0; j < length; j++) {
      draws[j] = random.nextGaussian();
    }
    return draws;
  }

  /** Returns the product of two vectors, entry by entry. */
  public static double[] entrywise(double[] v, double[] scales) {
    double[] scaled = new double[v.length];
    Arrays.setAll(scaled, j -> v[j] * scales[j]);
    return scaled;
  }

  /** Returns ‖a − b‖₂. */
  public static double distance(double[] a, double[] b) {
    double squared = 0;
    for (int j = 0; j < a.length; j++) {
      squared += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return squared > 1e-290 && squared < 1e290
        ? Math.sqrt(squared)
        : Vectors.norm(Vectors.minus(a, b));
  }
}
