package io.zo.numerics.internal.algebra;

import io.zo.api.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** level + gᵀu + uᵀHu / 2. */
@SuppressWarnings("ArrayRecordComponent")
public record Quadratic(double level, double[] gradient, DMatrixRMaj hessian) {
  public static Quadratic constant(double level, int dimension) {
    return new Quadratic(level, new double[dimension], new DMatrixRMaj(dimension, dimension));
  }

  /** Returns the value at u less the value at 0. */
  public double change(double[] u) {
    return Vectors.dot(u, gradient) + Matrices.quadraticForm(hessian, u) / 2;
  }

  /** Returns the same function, with u counted from this point. */
  public Quadratic around(double[] u) {
    return new Quadratic(
        level + change(u), Vectors.plus(gradient, 1, Matrices.times(hessian, u)), hessian);
  }

  /** Returns the same function of v, where u = Bv. */
  public Quadratic transformed(DMatrixRMaj b) {
    return new Quadratic(
        level, Matrices.transposeTimes(b, gradient), Matrices.congruence(hessian, b));
  }

  /** Returns the mean of the Hessian's eigenvalues. */
  public double meanCurvature() {
    return CommonOps_DDRM.trace(hessian) / gradient.length;
  }

  /** Returns their root mean square. */
  public double typicalCurvature() {
    return Vectors.norm(hessian.getData()) / Math.sqrt(gradient.length);
  }

  /** Returns about how much it changes over a distance of 1. */
  public double variation() {
    return typicalCurvature() + Vectors.norm(gradient) / Math.sqrt(gradient.length);
  }

  public boolean isFinite() {
    return Double.isFinite(level + variation());
  }
}
