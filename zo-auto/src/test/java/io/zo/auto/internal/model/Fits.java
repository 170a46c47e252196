package io.zo.auto.internal.model;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Quadratic;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Windows of made-up calls on a known quadratic, and their fits. */
final class Fits {
  /** Its Hessian has the eigenvalues 3 along (1, 1) and 1 along (1, −1). Its minimum is (2, −1). */
  static final Quadratic TRUTH =
      new Quadratic(7, new double[] {-3, 0}, new DMatrixRMaj(new double[][] {{2, 1}, {1, 2}}));

  static final ErrorModel EXACT = new ErrorModel(1e-6, 0, 0);

  private Fits() {}

  static double truth(double[] u) {
    return 7 - 3 * u[0] + u[0] * u[0] + u[0] * u[1] + u[1] * u[1];
  }

  static Window.Row row(double[] u, double value, int seeds, long group) {
    return new Window.Row(new Observation(u, value, seeds, group, 0), u, Vectors.dot(u, u), 1);
  }

  /** Returns single calls at points spread evenly over a square of side 3. */
  static Window window(int count, ToDoubleFunction<double[]> value) {
    Random random = new Random(1);
    return new Window(
        IntStream.range(0, count)
            .mapToObj(i -> random.doubles(2, -1.5, 1.5).toArray())
            .map(u -> row(u, value.applyAsDouble(u), 1, 0))
            .toList());
  }

  /** Fits from a forecast that is a round bowl at the center, and so knows nothing of the truth. */
  static Regression fit(Window window, ErrorModel errors, boolean commonNoise) {
    return refit(
        window, new Quadratic(0, new double[2], CommonOps_DDRM.identity(2)), errors, commonNoise);
  }

  static Regression refit(
      Window window, Quadratic forecast, ErrorModel errors, boolean commonNoise) {
    return new Regression(
        window,
        new Terms(2, List.of(), new Random(1)),
        forecast,
        errors,
        0,
        commonNoise ? NoiseKind.COMMON : NoiseKind.INDEPENDENT,
        true);
  }

  /** Fits calls without noise, none of which is taken for an outlier. */
  static Regression exact(ToDoubleFunction<double[]> value) {
    Window window = window(30, value);
    window.rows().forEach(row -> row.observation().surprise = 1);
    return fit(window, EXACT, false);
  }
}
