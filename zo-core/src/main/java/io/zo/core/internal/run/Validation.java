package io.zo.core.internal.run;

import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.SeedStream;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Estimates F at the answer, and its improvement over the start, on seeds that the search never
 * saw. It works in rounds of doubling size, so that a run cut short still reports what it has.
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
      int size = Math.min(count - done, Math.min(LARGEST_ROUND, Math.max(FIRST_ROUND, done)));
      int[] round = seeds.next((int) Math.min(size, oracle.remaining()));
      double[] atAnswer = oracle.values(x, round);
      oracle.failures().dropSeeds((int) Arrays.stream(atAnswer).filter(Double::isNaN).count());
      Arrays.stream(atAnswer).map(oracle::inUserSign).forEach(values);
      int pairs = (int) Math.min(Math.min(round.length, paired - done), oracle.remaining());
      if (pairs > 0) {
        double[] atStart =
            Arrays.equals(x, start) ? atAnswer : oracle.values(start, Arrays.copyOf(round, pairs));
        IntStream.range(0, pairs).forEach(i -> gains.add(atStart[i] - atAnswer[i]));
      }
      done += round.length;
      failed += (int) Arrays.stream(atAnswer).filter(Double::isNaN).count();
      if (failed == done && done >= EQUAL_VALUES_ENOUGH) {
        return;
      }
    }
  }
}
