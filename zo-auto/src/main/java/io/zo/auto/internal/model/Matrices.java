package io.zo.auto.internal.model;

import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Square matrices as the model uses them. */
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
    for (int pass = 0; pass < 2; pass++) {
      others.forEach(other -> Vectors.addTo(rest, -Vectors.dot(rest, other), other));
    }
    return Vectors.times(1 / Vectors.norm(rest), rest);
  }

  public static double[] gaussian(int length, RandomGenerator random) {
    return DoubleStream.generate(random::nextGaussian).limit(length).toArray();
  }
}
