package io.zo.bench.internal.stats;

import io.zo.bench.internal.data.Trial;
import io.zo.report.internal.page.Band;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** The least, mean and greatest figure of a solver's runs at one moment. */
public final class Bands {
  private static final Band NONE = new Band(Double.NaN, Double.NaN, Double.NaN);

  private Bands() {}

  /** Returns the gaps after so many evaluations. A run that has ended stays at its answer. */
  public static Band ofGaps(Score score, Gaps gaps, long evaluations) {
    return of(score, trial -> gaps.at(valueAfter(trial, evaluations)));
  }

  /** Returns F after so many evaluations. */
  public static Band ofValues(Score score, long evaluations) {
    return of(score, trial -> valueAfter(trial, evaluations));
  }

  /** Returns a figure of an iteration; NaN unless every run got that far, as in the paper. */
  public static Band ofSteps(
      Score score, ToDoubleFunction<Trial.Iteration> figure, long iteration) {
    return iteration > sharedIterations(score)
        ? NONE
        : of(
            score,
            trial ->
                figure.applyAsDouble(latest(trial.steps(), Trial.Iteration::number, iteration)));
  }

  /** Returns the last iteration that every run made; -1 if one made none. */
  public static long sharedIterations(Score score) {
    return score.trials().stream()
        .map(Trial::steps)
        .mapToLong(steps -> steps.isEmpty() ? -1 : steps.get(steps.size() - 1).number())
        .min()
        .orElseThrow();
  }

  /** Returns a run's curve, ending at its answer. */
  static List<Trial.Point> path(Trial trial) {
    List<Trial.Point> path = new ArrayList<>(trial.curve());
    path.add(new Trial.Point(trial.evaluations(), trial.value()));
    return path;
  }

  private static double valueAfter(Trial trial, long evaluations) {
    return evaluations >= trial.evaluations() || trial.curve().isEmpty()
        ? trial.value()
        : latest(trial.curve(), Trial.Point::evaluations, evaluations).value();
  }

  private static Band of(Score score, ToDoubleFunction<Trial> figure) {
    DoubleSummaryStatistics all = score.trials().stream().mapToDouble(figure).summaryStatistics();
    return new Band(all.getMin(), all.getAverage(), all.getMax());
  }

  private static <T> T latest(List<T> ordered, ToLongFunction<T> moment, long now) {
    int index = 0;
    while (index + 1 < ordered.size() && moment.applyAsLong(ordered.get(index + 1)) <= now) {
      index++;
    }
    return ordered.get(index);
  }
}
