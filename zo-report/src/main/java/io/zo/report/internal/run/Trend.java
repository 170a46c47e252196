package io.zo.report.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The course of a search's noisy values: a regressogram whose bins double in evaluations, since a
 * search moves less and less. It assumes no direction, as meeting a limit can make the value worse.
 */
public final class Trend {
  /** Fewer values of pure noise would too often look like a steady move. */
  private static final int FEWEST_IN_A_BIN = 6;

  /** A bin moves steadily if its path is at most this many times its net change. A guess. */
  private static final double MOST_DETOUR = 1.5;

  private Trend() {}

  /**
   * Returns the trend at each position, with NaN between its corners. A bin that moves steadily
   * keeps its values, so a run without noise is drawn as it is; any other has its mean at its
   * middle.
   *
   * @param evaluations ascending
   */
  public static List<Double> through(List<Double> evaluations, List<Double> values) {
    List<Double> trend = new ArrayList<>(Collections.nCopies(values.size(), Double.NaN));
    List<Integer> rows =
        IntStream.range(0, values.size())
            .filter(i -> Double.isFinite(values.get(i)))
            .boxed()
            .toList();
    for (List<Integer> bin : bins(rows, evaluations)) {
      List<Double> own = bin.stream().map(values::get).toList();
      if (movesSteadily(own)) {
        // A value past either end is noise, such as the minimum of a single seed's path.
        double low = Math.min(own.get(0), own.get(own.size() - 1));
        double high = Math.max(own.get(0), own.get(own.size() - 1));
        bin.forEach(i -> trend.set(i, Math.max(low, Math.min(high, values.get(i)))));
      } else {
        trend.set(
            bin.get((bin.size() - 1) / 2),
            own.stream().mapToDouble(value -> value / own.size()).sum());
      }
    }
    return trend;
  }

  private static List<List<Integer>> bins(List<Integer> rows, List<Double> evaluations) {
    List<List<Integer>> bins = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= rows.size(); to++) {
      // What is left must make half a bin, or the trend would end on a few noisy values.
      boolean full =
          Math.min(to - from, rows.size() - to) >= FEWEST_IN_A_BIN
              && evaluations.get(rows.get(to)) >= 2 * evaluations.get(rows.get(from))
              && evaluations.get(rows.get(rows.size() - 1))
                  >= Math.sqrt(2) * evaluations.get(rows.get(to));
      if (full || to == rows.size()) {
        bins.add(rows.subList(from, to));
        from = to;
      }
    }
    return bins;
  }

  private static boolean movesSteadily(List<Double> values) {
    double path =
        IntStream.range(1, values.size())
            .mapToDouble(i -> Math.abs(values.get(i) - values.get(i - 1)))
            .sum();
    return path <= MOST_DETOUR * Math.abs(values.get(values.size() - 1) - values.get(0));
  }
}
