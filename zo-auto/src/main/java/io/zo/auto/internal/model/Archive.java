package io.zo.auto.internal.model;

import io.zo.api.Vectors;
import io.zo.api.internal.Call;
import io.zo.api.internal.CallHistory;
import io.zo.auto.internal.diagnosis.PenaltyDetection;
import io.zo.numerics.internal.algebra.PointKey;
import io.zo.numerics.internal.statistics.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every call that the run has paid for, as observations, until it lies too far off to matter. */
final class Archive {
  /** Squares of larger values would overflow. */
  private static final double TOO_LARGE = 1e140;

  private final CallHistory history;
  private final boolean commonNoise;
  private final double unit;
  private final List<Observation> observations = new ArrayList<>();
  private List<double[]> failures = List.of();
  private long read;

  /**
   * Begins before the run's first call.
   *
   * @param commonNoise whether calls on one seed share part of their noise
   * @param unit what values are divided by, so that their squares neither overflow nor vanish
   */
  Archive(CallHistory history, boolean commonNoise, double unit) {
    this.unit = unit;
    this.history = history;
    this.commonNoise = commonNoise;
  }

  List<Observation> observations() {
    return observations;
  }

  /** Returns the points of the latest reading at which every call failed or drew a penalty. */
  List<double[]> failures() {
    return failures;
  }

  /**
   * Takes in the calls made since the last reading.
   *
   * @param ordinary a size that the objective reaches in earnest; zero if none is known
   */
  void read(double ordinary) {
    Map<PointKey, List<Call>> byPoint = new LinkedHashMap<>();
    for (Call call : history.callsAfter(read)) {
      List<Call> calls =
          byPoint.computeIfAbsent(new PointKey(call.x()), point -> new ArrayList<>());
      if (Math.abs(call.value() / unit) < TOO_LARGE) {
        calls.add(call);
      }
    }
    read = history.callCount();
    failures = new ArrayList<>();
    Map<List<Integer>, List<List<Call>>> bySeeds = new LinkedHashMap<>();
    byPoint.forEach(
        (point, calls) -> {
          if (calls.stream()
              .allMatch(call -> PenaltyDetection.dwarfs(call.value() / unit, ordinary))) {
            failures.add(point.x());
          } else {
            bySeeds
                .computeIfAbsent(
                    calls.stream().map(Call::seed).toList(), seeds -> new ArrayList<>())
                .add(calls);
          }
        });
    bySeeds.forEach(this::add);
  }

  private void add(List<Integer> seeds, List<List<Call>> points) {
    int n = seeds.size();
    List<double[]> rows =
        points.stream()
            .map(calls -> calls.stream().mapToDouble(call -> call.value() / unit).toArray())
            .toList();
    double[] bySeed = commonNoise ? Vectors.mean(rows) : new double[n];
    double freedom = (n - 1) * (commonNoise ? 1 - 1.0 / rows.size() : 1);
    long group =
        commonNoise
            ? seeds.stream().mapToLong(seed -> seed).reduce(0, (a, b) -> a * Integer.MAX_VALUE + b)
            : 0;
    for (int i = 0; i < rows.size(); i++) {
      DoubleSummaryStatistics values = Arrays.stream(rows.get(i)).summaryStatistics();
      double[] own = Vectors.minus(rows.get(i), bySeed);
      double scatter = Samples.scatter(own, Samples.mean(own));
      observations.add(
          new Observation(
              points.get(i).get(0).x(),
              values.getAverage(),
              n,
              group,
              freedom > 0 ? scatter * scatter / freedom : 0));
    }
  }
}
