package io.zo.cli.contract;

import io.zo.api.CurvaturePair;
import io.zo.api.HessianApproximation;
import io.zo.api.Vectors;
import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The contract of {@link HessianApproximation}. */
record HessianSuite(Subject<HessianApproximation> subject) {
  /** More than a limited memory usually holds. */
  private static final int PAIRS = 25;

  private static final double ROUNDING = 1e-7;

  List<Check> checks() {
    return List.of(
        new Check("multiplies without side effects", () -> always(HessianSuite::pure)),
        new Check("is linear", () -> always(HessianSuite::linear)),
        new Check("is symmetric", () -> always(HessianSuite::symmetric)),
        new Check("is positive definite", () -> always(HessianSuite::positiveDefinite)),
        Determinism.of(
            "products",
            (dimension, notes) ->
                walk(dimension, stage -> Arrays.stream(stage.columns()).forEach(notes::add))));
  }

  private static void pure(Stage stage) {
    double[] v = stage.vector();
    double[] product = stage.times(v);
    if (product == v) {
      throw new Breach("Hv in a new array", "multiply() returned v itself" + stage.when());
    }
    if (!Arrays.equals(v, stage.vector())) {
      throw new Breach(
          "multiply() to leave v as it is",
          Figures.point(stage.vector()) + " became " + Figures.point(v) + stage.when());
    }
    double[] first = product.clone();
    double[] second = stage.times(v);
    if (second == product) {
      throw new Breach("Hv in a new array", "two calls returned the same array" + stage.when());
    }
    if (!Arrays.equals(first, second)) {
      throw new Breach(
          "multiply() to leave H as it is",
          "one v gave "
              + Figures.point(first)
              + " and then "
              + Figures.point(second)
              + stage.when());
    }
  }

  private static void linear(Stage stage) {
    double[][] columns = stage.columns();
    // A product that is clipped or normalized shows at one end or the other.
    for (double scale : List.of(1.0, -1e6, 1e-6)) {
      double[] v = Vectors.times(scale, stage.vector());
      double[] combined = new double[v.length];
      for (int j = 0; j < v.length; j++) {
        Vectors.addTo(combined, v[j], columns[j]);
      }
      double[] product = stage.times(v.clone());
      if (Vectors.norm(Vectors.minus(product, combined))
          > ROUNDING * size(columns) * Vectors.norm(v)) {
        throw new Breach(
            "H"
                + Figures.point(v)
                + " to be "
                + Figures.point(combined)
                + ", as the products with the unit vectors imply",
            "it was " + Figures.point(product) + stage.when());
      }
    }
  }

  private static void symmetric(Stage stage) {
    double[][] columns = stage.columns();
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(columns[i][j] - columns[j][i]) > ROUNDING * size(columns)) {
          throw new Breach(
              "H to be symmetric",
              "H["
                  + i
                  + "]["
                  + j
                  + "] was "
                  + columns[j][i]
                  + " and H["
                  + j
                  + "]["
                  + i
                  + "] was "
                  + columns[i][j]
                  + stage.when());
        }
      }
    }
  }

  /** Makes the axes conjugate one by one; H is positive definite if vᵀHv > 0 for each result. */
  private static void positiveDefinite(Stage stage) {
    double[][] axes = stage.axes();
    for (int i = 0; i < axes.length; i++) {
      double[] product = stage.times(axes[i].clone());
      double form = Vectors.dot(axes[i], product);
      if (!(form > 0)) {
        throw new Breach(
            "v'Hv > 0 for every v, so that -Hg points downhill",
            "it was " + form + " for v = " + Figures.point(axes[i]) + stage.when());
      }
      for (int j = i + 1; j < axes.length; j++) {
        Vectors.addTo(axes[j], -Vectors.dot(axes[j], product) / form, axes[i]);
      }
    }
  }

  private static double size(double[][] columns) {
    return Vectors.norm(Arrays.stream(columns).mapToDouble(Vectors::norm).toArray());
  }

  private void always(Consumer<Stage> visitor) {
    Refusal.tryEach(Rehearsal.DIMENSIONS, dimension -> walk(dimension, visitor));
  }

  /** Feeds pairs with yᵀs > 0 that, like those of a real run, fit no single quadratic. */
  private void walk(int dimension, Consumer<Stage> visitor) {
    HessianApproximation hessian = subject.started(Rehearsal.on(Landscape.NOISY_BOWL, dimension));
    SplittableRandom random = new SplittableRandom(1);
    visitor.accept(new Stage(hessian, dimension, " before any pair"));
    for (int pairs = 1; pairs <= PAIRS; pairs++) {
      double[] s = random.doubles(dimension, -1, 1).toArray();
      double[] y = Arrays.stream(s).map(entry -> entry * random.nextDouble(0.2, 5)).toArray();
      hessian.update(CurvaturePair.of(s, y));
      visitor.accept(new Stage(hessian, dimension, " after " + Figures.count(pairs, "pair")));
    }
  }

  /** The model between two updates. */
  private record Stage(HessianApproximation hessian, int dimension, String when) {
    double[] times(double[] v) {
      return Breach.unlessSound("Hv" + when, hessian.multiply(v), dimension);
    }

    double[] vector() {
      return IntStream.range(0, dimension).mapToDouble(j -> 2 - 1.5 * j).toArray();
    }

    double[][] axes() {
      double[][] axes = new double[dimension][dimension];
      for (int j = 0; j < dimension; j++) {
        axes[j][j] = 1;
      }
      return axes;
    }

    double[][] columns() {
      return Arrays.stream(axes()).map(axis -> times(axis).clone()).toArray(double[][]::new);
    }
  }
}
