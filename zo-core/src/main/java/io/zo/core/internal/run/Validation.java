package io.zo.core.internal.run;

import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.SeedStream;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Estimates F at the answer, and its improvement over the start, on seeds that the search never
 * saw. It works in rounds of growing size, so that a run cut short still reports what it has.
 */
final class Validation {

  /** Small, so that a run cut short soon has an interval. A guess. */
  private static final int FIRST_ROUND = 4;

  /** Bounds a round's memory: its values take 8 MiB. */
  private static final int LARGEST_ROUND = 1 << 20;

  /**
   * This many equal values, from an objective that has never shown noise, settle that it has none;
   * and this many failures alone, that it cannot be evaluated. The figure is a guess.
   */
  private static final int EQUAL_VALUES_ENOUGH = 16;

  private final MeteredOracle oracle;
  private final SeedStream seeds;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final DoubleStream.Builder gains = DoubleStream.builder();

  private int failed;

  Validation(MeteredOracle oracle, SeedStream seeds) {
    this.oracle = oracle;
    this.seeds = seeds;
  }

  /**
   * Validates the answer of a search.
   *
   * @param inFull whether the user set the count; if not, an objective without noise gets fewer
   */
  void ofAnswer(double[] x, Allowance allowance, boolean inFull) {
    int count = allowance.validation();
    sample(x, count, allowance.paired(), inFull ? count : EQUAL_VALUES_ENOUGH);
  }

  /** Evaluates exactly this many seeds at a point. */
  void ofPoint(double[] x, int count) {
    sample(x, count, 0, count);
  }

  boolean hasFailures() {
    return failed > 0;
  }

  Report.Estimates estimates() {
    return new Report.Estimates(
        SampleMean.of(values.build().toArray()), SampleMean.of(gains.build().toArray()));
  }

  private void sample(double[] x, int count, int paired, int enoughWithoutNoise) {
    double[] start = oracle.space().start();
    int done = 0;
    while (done < count
        && (done < enoughWithoutNoise || oracle.hasSeenNoise())
        && oracle.remaining() > 0) {
      int size = Math.min(count - done, Math.min(LARGEST_ROUND, roundAfter(done)));
      size = (int) Math.min(size, oracle.remaining());
      // The answer's own seeds come first, where retries have left too little for the pairs.
      long spare = Arrays.equals(x, start) ? size : oracle.remaining() - size;
      int pairs = (int) Math.min(Math.min(size, paired - done), spare);
      double[] atAnswer =
          pairs > 0 ? compare(x, start, seeds.next(pairs)) : oracle.values(x, seeds.next(size));
      int failures = (int) Arrays.stream(atAnswer).filter(Double::isNaN).count();
      oracle.failures().dropSeeds(failures);
      Arrays.stream(atAnswer).map(oracle::inUserSign).forEach(values);
      done += atAnswer.length;
      failed += failures;
      if (failed == done && done >= EQUAL_VALUES_ENOUGH) {
        return;
      }
    }
  }

  private static int roundAfter(int done) {
    if (done < FIRST_ROUND) {
      return FIRST_ROUND - done;
    }
    return done < EQUAL_VALUES_ENOUGH ? EQUAL_VALUES_ENOUGH - done : done;
  }

  /** Notes the gains over the start on these seeds, and returns the values at x. */
  private double[] compare(double[] x, double[] start, int[] round) {
    if (Arrays.equals(x, start)) {
      double[] atBoth = oracle.values(x, round);
      Arrays.stream(atBoth).forEach(value -> gains.add(Double.isNaN(value) ? value : 0));
      return atBoth;
    }
    double[][] rows = oracle.valuesAtBoth(x, start, round);
    Arrays.stream(rows).forEach(row -> gains.add(row[1] - row[0]));
    return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
  }
}
