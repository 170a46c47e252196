package io.zo.core.internal.confirmation;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A path's gradient and Hessian along some directions, each scaled to a curvature of 1. */
final class QuadraticModel {
  private final List<double[]> basis;
  private final double[] gradient;
  private final double[] eigenvalues;
  private final double[][] eigenvectors;

  private QuadraticModel(List<double[]> basis, double[] gradient, DMatrixRMaj hessian) {
    this.basis = basis;
    this.gradient = gradient;
    Optional<Spectrum> spectrum = Spectrum.of(hessian);
    eigenvalues =
        spectrum.map(Spectrum::values).orElse(Vectors.filled(gradient.length, Double.NaN));
    eigenvectors = spectrum.map(Spectrum::vectors).orElse(new double[gradient.length][]);
  }

  /** Measures the mixed derivatives by central differences, at two calls for each. */
  static QuadraticModel measure(LocalPath path, List<double[]> directions, Section[] sections) {
    int n = sections.length;
    double[] roots =
        Arrays.stream(sections).mapToDouble(section -> Math.sqrt(section.bend())).toArray();
    List<double[]> steps =
        IntStream.range(0, n)
            .mapToObj(k -> Vectors.times(sections[k].step(), directions.get(k)))
            .toList();
    int[] pairs = IntStream.range(0, n * n).filter(pair -> pair / n < pair % n).toArray();
    // The mean of two steps stays within the bounds wherever both do.
    double[] changes =
        path.changes(
            2 * pairs.length,
            p ->
                Vectors.times(
                    p % 2 == 0 ? 0.5 : -0.5,
                    Vectors.plus(steps.get(pairs[p / 2] / n), 1, steps.get(pairs[p / 2] % n))));
    DMatrixRMaj hessian = CommonOps_DDRM.identity(n);
    for (int p = 0; p < pairs.length; p++) {
      int i = pairs[p] / n;
      int j = pairs[p] % n;
      double mixed =
          (4 * (changes[2 * p] + changes[2 * p + 1]) - sections[i].bend() - sections[j].bend()) / 2;
      hessian.set(i, j, mixed / roots[i] / roots[j]);
      hessian.set(j, i, hessian.get(i, j));
    }
    return new QuadraticModel(
        IntStream.range(0, n).mapToObj(k -> Vectors.times(1 / roots[k], steps.get(k))).toList(),
        IntStream.range(0, n).mapToDouble(k -> sections[k].slope() / roots[k]).toArray(),
        hessian);
  }

  boolean isFinite() {
    return Vectors.isFinite(eigenvalues);
  }

  double leastEigenvalue() {
    return Arrays.stream(eigenvalues).min().orElseThrow();
  }

  /** Returns the Hessian's axes, as offsets of length 1. */
  List<double[]> principalAxes() {
    return Arrays.stream(eigenvectors)
        .map(this::offset)
        .map(axis -> Vectors.times(1 / Vectors.norm(axis), axis))
        .toList();
  }

  double[] newtonStep() {
    return offset(newtonCoefficients());
  }

  /** Returns gᵀH⁻¹g / 2. */
  double promisedGain() {
    return -Vectors.dot(gradient, newtonCoefficients()) / 2;
  }

  private double[] newtonCoefficients() {
    double[] step = new double[gradient.length];
    for (int k = 0; k < step.length; k++) {
      Vectors.addTo(
          step, -Vectors.dot(eigenvectors[k], gradient) / eigenvalues[k], eigenvectors[k]);
    }
    return step;
  }

  private double[] offset(double[] coefficients) {
    double[] offset = new double[basis.get(0).length];
    for (int k = 0; k < coefficients.length; k++) {
      Vectors.addTo(offset, coefficients[k], basis.get(k));
    }
    return offset;
  }
}
