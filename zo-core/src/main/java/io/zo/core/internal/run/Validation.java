package io.zo.core.internal.run;

import io.zo.api.Problem;
import io.zo.api.internal.Call;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.SeedStream;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates F and the other outputs at the answer, and its improvement over the start, on seeds
 * that the search never saw. It works in rounds of growing size, so that a run cut short still
 * reports what it has.
 */
public final class Validation {

  /** Small, so that a run cut short soon has an interval. A guess. */
  private static final int FIRST_ROUND = 4;

  /** Bounds a round's memory: its values take 8 MiB. */
  private static final int LARGEST_ROUND = 1 << 20;

  /**
   * This many equal values, from an objective that has never shown noise, settle that it has none;
   * and this many failures alone, that it cannot be evaluated. The figure is a guess.
   */
  private static final int EQUAL_VALUES_ENOUGH = 16;

  private final Problem problem;
  private final List<Limit> limits;
  private final MeteredOracle oracle;
  private final SeedStream seeds;

  /**
   * Asks as zo 0.1.0 did: in rounds that double, and for the answer apart from the start. Other
   * requests would not match its journal, and an extended run would lose its solver's state.
   */
  private final boolean asInFormatOne;

  private final DoubleStream.Builder values = DoubleStream.builder();
  private final DoubleStream.Builder gains = DoubleStream.builder();

  private final List<double[]> outputs = new ArrayList<>();

  private double @Nullable [] finalValues;
  private int done;
  private int failed;

  public Validation(
      Problem problem, MeteredOracle oracle, SeedStream seeds, boolean asInFormatOne) {
    this.problem = problem;
    this.limits = Limits.of(problem);
    this.oracle = oracle;
    this.seeds = seeds;
    this.asInFormatOne = asInFormatOne;
  }

  /**
   * Validates the answer of a search.
   *
   * @param inFull whether the user set the count; if not, an objective without noise gets fewer
   */
  void ofAnswer(double[] x, Allowance allowance, boolean inFull) {
    int count = allowance.validation();
    sample(x, count, allowance.paired(), inFull && !asInFormatOne ? count : EQUAL_VALUES_ENOUGH);
  }

  /** Evaluates a point on seeds that the caller chose. */
  public void onSeeds(double[] x, int[] round) {
    note(valuesAt(x, round));
  }

  boolean hasFailures() {
    return failed > 0;
  }

  public int failures() {
    return failed;
  }

  /** Tells whether so many seeds have failed, and none has worked, that more would be wasted. */
  public boolean isHopeless() {
    return failed == done && done >= EQUAL_VALUES_ENOUGH;
  }

  /**
   * Tells whether the objective has shown no noise for so long that more seeds would say no more.
   */
  public boolean isSettled() {
    return done >= EQUAL_VALUES_ENOUGH && outputSample().isExact();
  }

  /** Returns the value of each seed, with NaN for a failure. No seed can be added afterwards. */
  public double[] values() {
    if (finalValues == null) {
      finalValues = values.build().toArray();
    }
    return finalValues;
  }

  /** Returns what is known of the point that was validated, whose limits have these prices. */
  public Report.Estimates estimates(double[] x, double[] prices) {
    OutputSample sample = outputSample();
    Map<String, SampleMean> named = new LinkedHashMap<>();
    for (int k = 0; k < problem.outputs().size() && sample.size() > 0; k++) {
      named.put(problem.outputs().get(k), sample.output(k));
    }
    return new Report.Estimates(
        SampleMean.of(values()),
        SampleMean.of(gains.build().toArray()),
        named,
        limits.isEmpty() ? List.of() : check(x, sample, prices));
  }

  private List<LimitCheck> check(double[] x, OutputSample sample, double[] prices) {
    List<Call> calls =
        oracle.history().callsAfter(0).stream()
            .filter(call -> !Double.isNaN(call.value()) && call.residuals().length > 0)
            .toList();
    List<Call> atAnswer = calls.stream().filter(call -> Arrays.equals(call.x(), x)).toList();
    Feasibility feasibility =
        new Feasibility(limits, sample, calls, atAnswer, oracle.hasSeenNoise());
    double[] point = oracle.space().expand(x);
    List<LimitCheck> checks = feasibility.at(point, prices);
    // Multipliers mean nothing where the limits do not hold.
    return checks.stream().anyMatch(LimitCheck::isBroken)
        ? feasibility.at(point, new double[0])
        : checks;
  }

  private OutputSample outputSample() {
    return new OutputSample(outputs, limits, oracle.hasSeenNoise());
  }

  private void sample(double[] x, int count, int paired, int enoughWithoutNoise) {
    double[] start = oracle.space().start();
    while (done < count
        && (done < enoughWithoutNoise || !outputSample().isExact())
        && oracle.remaining() > 0
        && !isHopeless()) {
      int doubled = Math.min(LARGEST_ROUND, Math.max(FIRST_ROUND, done));
      int size = Math.min(count - done, asInFormatOne ? doubled : roundAfter(done));
      size = (int) Math.min(size, oracle.remaining());
      // The answer's own seeds come first, where retries have left too little for the pairs.
      long spare = Arrays.equals(x, start) ? size : oracle.remaining() - size;
      int pairs = (int) Math.min(Math.min(size, paired - done), spare);
      double[] atAnswer =
          asInFormatOne
              ? compareApart(x, start, seeds.next(size), paired - done)
              : pairs > 0 ? compare(x, start, seeds.next(pairs)) : valuesAt(x, seeds.next(size));
      note(atAnswer);
    }
  }

  private void note(double[] round) {
    int failures = (int) Arrays.stream(round).filter(Double::isNaN).count();
    oracle.failures().dropSeeds(failures);
    Arrays.stream(round).map(oracle::inUserSign).forEach(values);
    done += round.length;
    failed += failures;
  }

  /** Returns the size of the next round. */
  public static int roundAfter(int done) {
    if (done < FIRST_ROUND) {
      return FIRST_ROUND - done;
    }
    return done < EQUAL_VALUES_ENOUGH ? EQUAL_VALUES_ENOUGH - done : Math.min(LARGEST_ROUND, done);
  }

  /** Notes the named outputs on these seeds, and returns the values in the minimizer's sign. */
  private double[] valuesAt(double[] x, int[] round) {
    if (problem.outputs().isEmpty()) {
      return oracle.values(x, round);
    }
    int objective = problem.objectiveOutput();
    double[][] rows = oracle.outputs(x, round);
    Arrays.stream(rows).filter(row -> !Double.isNaN(row[objective])).forEach(outputs::add);
    return Arrays.stream(rows).mapToDouble(row -> oracle.inUserSign(row[objective])).toArray();
  }

  /** Notes the gains over the start on these seeds, and returns the values at x. */
  private double[] compare(double[] x, double[] start, int[] round) {
    if (Arrays.equals(x, start) || !problem.outputs().isEmpty()) {
      return compareApart(x, start, round, round.length);
    }
    double[][] rows = oracle.valuesAtBoth(x, start, round);
    Arrays.stream(rows).forEach(row -> gains.add(row[1] - row[0]));
    return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
  }

  /** As {@link #compare}, with a request of its own for the start, on at most so many seeds. */
  private double[] compareApart(double[] x, double[] start, int[] round, int mostPairs) {
    double[] atAnswer = valuesAt(x, round);
    boolean unmoved = Arrays.equals(x, start);
    // Retries may have spent what was meant for the start.
    int pairs =
        (int)
            Math.min(
                mostPairs, unmoved ? round.length : Math.min(round.length, oracle.remaining()));
    if (pairs > 0) {
      double[] atStart = unmoved ? atAnswer : oracle.values(start, Arrays.copyOf(round, pairs));
      IntStream.range(0, pairs).forEach(i -> gains.add(atStart[i] - atAnswer[i]));
    }
    return atAnswer;
  }
}
