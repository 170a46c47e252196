package io.zo.core.internal.comparison;

import io.zo.api.Problem;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.SeedStream;
import io.zo.core.internal.run.Report;
import io.zo.core.internal.run.Validation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Evaluates points on common random numbers: the same seeds at each, so that noise which they share
 * cancels in a difference. Every round visits all the points, so a sample that is cut short is
 * still paired.
 */
public final class CommonSample {
  private final MeteredOracle oracle;
  private final SeedStream seeds;
  private final Map<List<Double>, Point> points = new LinkedHashMap<>();
  private int done;

  /**
   * How much to evaluate.
   *
   * @param calls the most that the oracle may have spent at the end, retries included
   * @param inFull whether the user set the count; if not, an objective without noise gets fewer
   */
  record Quota(int seeds, long calls, boolean inFull) {}

  /** One point, in the solver's variables, and what it has cost. */
  final class Point {
    final double[] x;
    final Validation validation;
    private long evaluations;
    private long failures;

    private Point(double[] x, Validation validation) {
      this.x = x;
      this.validation = validation;
    }

    Report.Tally tally() {
      return new Report.Tally(evaluations, 0, failures, validation.failures());
    }

    private void evaluate(int[] round) {
      long spent = oracle.spent();
      long failed = oracle.failures().evaluations();
      try {
        validation.onSeeds(x, round);
      } finally {
        evaluations += oracle.spent() - spent;
        failures += oracle.failures().evaluations() - failed;
      }
    }
  }

  CommonSample(MeteredOracle oracle, SeedStream seeds) {
    this.oracle = oracle;
    this.seeds = seeds;
  }

  /** Adds a point. One that is there already is not paid for twice. */
  Point add(Problem problem, double[] x) {
    return points.computeIfAbsent(
        Arrays.stream(x).boxed().toList(),
        unused -> new Point(x, new Validation(problem, oracle, seeds, false)));
  }

  int size() {
    return points.size();
  }

  /** Returns the number of seeds that every point has been offered. */
  int seedCount() {
    return done;
  }

  void draw(Quota quota) {
    oracle.limitTo(quota.calls());
    while (done < quota.seeds()) {
      List<Point> alive =
          points.values().stream().filter(point -> !point.validation.isHopeless()).toList();
      if (alive.isEmpty()
          || (!quota.inFull() && alive.stream().allMatch(point -> point.validation.isSettled()))) {
        return;
      }
      int wanted = Math.min(quota.seeds() - done, Validation.roundAfter(done));
      int size = (int) Math.min(wanted, oracle.remaining() / alive.size());
      if (size == 0) {
        return;
      }
      int[] round = seeds.next(size);
      alive.forEach(point -> point.evaluate(round));
      done += size;
    }
  }
}
