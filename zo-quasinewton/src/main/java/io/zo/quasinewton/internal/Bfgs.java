package io.zo.quasinewton.internal;

import io.zo.api.CurvaturePair;
import io.zo.api.HessianApproximation;
import io.zo.api.InvalidInputException;
import io.zo.api.RunContext;
import io.zo.numerics.internal.algebra.BfgsUpdate;
import io.zo.numerics.internal.algebra.Matrices;
import io.zo.numerics.internal.algebra.PairHistory;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Dense BFGS: H ← (I − ρ s yᵀ) H (I − ρ y sᵀ) + ρ s sᵀ, with ρ = 1 / yᵀs. */
public final class Bfgs implements HessianApproximation {
  /** The matrix takes 200 MB at this size. */
  private static final int MAX_DIMENSION = 5_000;

  private DMatrixRMaj inverse;
  private boolean scaled;

  @Override
  public String name() {
    return "bfgs";
  }

  @Override
  public String description() {
    return "Dense BFGS: remembers every pair, in a d by d matrix";
  }

  @Override
  public void start(RunContext run) {
    if (run.dimension() > MAX_DIMENSION) {
      throw new InvalidInputException(
          "bfgs keeps a d by d matrix and takes at most "
              + MAX_DIMENSION
              + " variables, not "
              + run.dimension()
              + "; use lbfgs");
    }
    inverse = CommonOps_DDRM.identity(run.dimension());
  }

  @Override
  public double[] multiply(double[] v) {
    return Matrices.times(inverse, v);
  }

  @Override
  public void update(CurvaturePair pair) {
    if (!scaled) {
      CommonOps_DDRM.scale(PairHistory.scaleOf(pair), inverse);
      scaled = true;
    }
    BfgsUpdate.apply(inverse, pair, 1);
  }
}
