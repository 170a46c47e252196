package io.zo.bench.internal.stats;

import io.zo.bench.internal.data.Trial;
import io.zo.numerics.internal.statistics.Samples;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How one solver did on one case.
 *
 * @param trials at least one, in the order of their seeds
 * @param median of their final gaps
 */
public record Score(String solver, List<Trial> trials, double median, Optional<Interval> interval) {

  static Score of(String solver, List<Trial> trials, Gaps gaps) {
    double[] finalGaps = trials.stream().mapToDouble(trial -> gaps.at(trial.value())).toArray();
    return new Score(
        solver,
        trials.stream().sorted(Comparator.comparingLong(Trial::seed)).toList(),
        Samples.median(Arrays.stream(finalGaps)),
        Interval.ofMedian(finalGaps)
            .map(raw -> new Interval(Math.max(gaps.floor(), raw.low()), raw.high())));
  }

  /** Returns the tuned setting; empty if the solver is not tuned. */
  public String variant() {
    return trials.stream().map(Trial::variant).distinct().collect(Collectors.joining("; "));
  }

  /** Returns the runs that failed, were refused, or have no finite value. */
  public List<Trial> flagged() {
    return trials.stream().filter(Trial::isFlagged).toList();
  }
}
