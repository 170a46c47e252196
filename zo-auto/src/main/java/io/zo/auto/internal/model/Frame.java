package io.zo.auto.internal.model;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Matrices;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The ellipsoid on which probes lie: an offset is Lu, for a u of length about 1. Immutable. */
final class Frame {
  private final DMatrixRMaj axes;
  private final DMatrixRMaj inverse;

  /** Each row's length. Rows are inverted at length 1, since the variables' units may differ. */
  private final double[] reach;

  Frame(DMatrixRMaj axes) {
    this.axes = axes;
    reach =
        IntStream.range(0, axes.numRows)
            .mapToDouble(j -> Vectors.norm(Matrices.row(axes, j)))
            .toArray();
    inverse = axes.copy();
    CommonOps_DDRM.divideRows(reach, inverse);
    if (!CommonOps_DDRM.invert(inverse)) {
      inverse.fill(Double.NaN);
    }
    CommonOps_DDRM.divideCols(inverse, reach);
  }

  static Frame ofRadii(double[] radii) {
    return new Frame(CommonOps_DDRM.diag(radii));
  }

  boolean isFinite() {
    return Vectors.isFinite(inverse.getData());
  }

  /** Returns how far the ellipsoid extends along each variable. */
  double[] reach() {
    return reach.clone();
  }

  double[] toOffset(double[] u) {
    return Matrices.times(axes, u);
  }

  double[] toLocal(double[] offset) {
    return Matrices.times(inverse, offset);
  }

  double[] gradientToLocal(double[] gradient) {
    return Matrices.transposeTimes(axes, gradient);
  }

  double[] gradientFromLocal(double[] gradient) {
    return Matrices.transposeTimes(inverse, gradient);
  }

  /** Returns how variable j depends on u. */
  double[] variable(int j) {
    return Matrices.row(axes, j);
  }

  /** Returns this frame stretched by a matrix, with each variable's reach kept within a range. */
  Frame stretched(DMatrixRMaj stretch, double[] least, double[] most) {
    DMatrixRMaj next = Matrices.product(axes, stretch);
    double[] factors = new double[reach.length];
    for (int j = 0; j < factors.length; j++) {
      double length = Vectors.norm(Matrices.row(next, j));
      factors[j] = Math.min(most[j], Math.max(least[j], length)) / length;
    }
    CommonOps_DDRM.multRows(factors, next);
    return new Frame(next);
  }

  /** Returns the matrix that takes another frame's coordinates to this one's. */
  DMatrixRMaj from(Frame other) {
    return Matrices.product(inverse, other.axes);
  }
}
