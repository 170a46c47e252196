package io.zo.core.internal.run;

import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.text.internal.statement.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The outputs of fresh seeds at one point, and the intervals that they support. */
final class OutputSample {
  private final List<double[]> rows;
  private final boolean[] probability;
  private final boolean noisy;

  /**
   * Takes an output that is always 0 or 1 for a probability, unless nothing hints at chance: the
   * simulator has shown no noise, and no limit compares the output with a fraction.
   *
   * @param rows by seed and then by output, without the calls that failed
   */
  OutputSample(List<double[]> rows, List<Limit> limits, boolean noiseSeen) {
    this.rows = rows;
    int outputs = rows.isEmpty() ? 0 : rows.get(0).length;
    noisy = noiseSeen || IntStream.range(0, outputs).anyMatch(k -> varies(column(k)));
    probability = new boolean[outputs];
    for (int k = 0; k < outputs; k++) {
      probability[k] =
          Arrays.stream(column(k)).allMatch(value -> value == 0 || value == 1)
              && (noisy || isComparedWithFraction(k, limits));
    }
  }

  int size() {
    return rows.size();
  }

  /** Returns the mean of one output, with its 95% interval. */
  SampleMean output(int index) {
    double[] weights = new double[probability.length];
    weights[index] = 1;
    return sum(weights, SampleMean.quantile(size(), 1));
  }

  /** Returns the mean of a weighted sum of outputs, give or take so many standard errors. */
  SampleMean sum(double[] weights, double errors) {
    int[] terms = terms(weights);
    double[] sums =
        rows.stream()
            .mapToDouble(row -> Arrays.stream(terms).mapToDouble(k -> weights[k] * row[k]).sum())
            .toArray();
    if (!Arrays.stream(sums).allMatch(Double::isFinite)) {
      double mean = Arrays.stream(sums).sum();
      return new SampleMean(mean, mean, mean, size());
    }
    if (terms.length == 1 && probability[terms[0]]) {
      return SampleMean.ofShare(column(terms[0]), errors).times(weights[terms[0]]);
    }
    SampleMean sum = SampleMean.of(sums, errors);
    if (size() == 1 && !noisy) {
      sum = new SampleMean(sum.mean(), sum.mean(), sum.mean(), 1);
    }
    for (int k : terms) {
      // An event that never came, or always did, adds no scatter, but is not certain.
      if (probability[k] && !varies(column(k))) {
        sum = sum.widenedBy(SampleMean.ofShare(column(k), errors).times(weights[k]));
      }
    }
    return sum;
  }

  /** Tells whether more seeds would say no more of any output. */
  boolean isExact() {
    return !noisy && IntStream.range(0, probability.length).noneMatch(k -> probability[k]);
  }

  /** Returns the size of a sum's terms, which may cancel. */
  double magnitude(double[] weights) {
    return Arrays.stream(terms(weights))
        .mapToDouble(k -> Math.abs(weights[k] * Arrays.stream(column(k)).average().orElse(0)))
        .sum();
  }

  private double[] column(int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  private static int[] terms(double[] weights) {
    return IntStream.range(0, weights.length).filter(k -> weights[k] != 0).toArray();
  }

  private static boolean varies(double[] values) {
    return Arrays.stream(values).anyMatch(value -> Rounding.differ(value, values[0]));
  }

  private static boolean isComparedWithFraction(int index, List<Limit> limits) {
    return limits.stream()
        .filter(Limit::onOutputs)
        .mapToDouble(limit -> limit.bound() / limit.coefficients()[index])
        .anyMatch(level -> level > 0 && level < 1);
  }
}
