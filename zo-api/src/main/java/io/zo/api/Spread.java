package io.zo.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The covariance Σ of one seed's gradient, held as a sum of outer products and never as a matrix.
 * Immutable.
 */
public final class Spread {
  /** The zero covariance. */
  public static final Spread NONE = new Spread(List.of());

  private final List<double[]> factors;

  private Spread(List<double[]> factors) {
    this.factors = factors;
  }

  /** Returns the sample covariance of the vectors about their mean; zero for fewer than two. */
  public static Spread about(double[] mean, List<double[]> vectors) {
    List<double[]> factors = new ArrayList<>();
    if (vectors.size() > 1) {
      double weight = 1 / Math.sqrt(vectors.size() - 1);
      for (double[] vector : vectors) {
        double[] factor = new double[mean.length];
        for (int j = 0; j < factor.length; j++) {
          factor[j] = weight * (vector[j] - mean[j]);
        }
        factors.add(factor);
      }
    }
    return new Spread(factors);
  }

  /** Returns the variance of a gradient's inner product with v: vᵀΣv. */
  public double along(double[] v) {
    double sum = 0;
    for (double[] factor : factors) {
      double product = Vectors.dot(factor, v);
      sum += product * product;
    }
    return sum;
  }

  /** Returns the variance of one coordinate. */
  public double ofCoordinate(int coordinate) {
    double sum = 0;
    for (double[] factor : factors) {
      sum += factor[coordinate] * factor[coordinate];
    }
    return sum;
  }

  /** Returns the root of the total variance, sqrt(tr Σ), without overflow on the way. */
  public double standardDeviation() {
    return Vectors.norm(factors.stream().mapToDouble(Vectors::norm).toArray());
  }

  /** Returns the total variance in the metric of a matrix M, tr(MΣ), given the product with M. */
  public double inMetric(UnaryOperator<double[]> metric) {
    double sum = 0;
    for (double[] factor : factors) {
      sum += Vectors.dot(factor, metric.apply(factor.clone()));
    }
    return sum;
  }

  /** Returns (1 − weight) Σ + weight Σ′, where Σ′ is the other covariance. */
  public Spread blend(Spread other, double weight) {
    List<double[]> blended = new ArrayList<>();
    if (weight > 0) {
      other.factors.forEach(factor -> blended.add(Vectors.times(Math.sqrt(weight), factor)));
    }
    if (weight < 1) {
      factors.forEach(factor -> blended.add(Vectors.times(Math.sqrt(1 - weight), factor)));
    }
    return new Spread(blended);
  }

  /**
   * Returns an unbiased stand-in that is quicker to apply, made of at most this many outer
   * products. Each is a sum of the present ones with random signs, so a rare large one is never
   * lost.
   */
  public Spread sketch(int rank, RandomGenerator random) {
    if (factors.size() <= rank) {
      return this;
    }
    double[][] sums = new double[rank][factors.get(0).length];
    for (int i = 0; i < factors.size(); i++) {
      Vectors.addTo(sums[i % rank], random.nextBoolean() ? 1 : -1, factors.get(i));
    }
    return new Spread(List.of(sums));
  }

  /**
   * Returns the covariance of the gradients after a linear map, which must not change its argument.
   */
  public Spread map(UnaryOperator<double[]> linearMap) {
    return new Spread(factors.stream().map(linearMap).toList());
  }
}
