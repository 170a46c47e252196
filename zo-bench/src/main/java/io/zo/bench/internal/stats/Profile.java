package io.zo.bench.internal.stats;

import io.zo.bench.internal.data.Trial;
import java.util.ArrayList;
import java.util.List;

/**
 * A solver's data or performance profile, after Moré and Wild (2009). Each repeat of a case counts
 * as one problem, solved once its gap has shrunk to a tolerance times the start's.
 *
 * @param costs one per problem; infinite if it was not solved
 */
public record Profile(List<Double> costs) {

  /** Returns the profile whose costs are evaluations in units of d + 1, or simplex gradients. */
  public static Profile data(List<Contest> contests, String solver, double tolerance) {
    List<Double> costs = new ArrayList<>();
    for (Contest contest : contests) {
      for (Trial trial : trials(contest, solver)) {
        costs.add(evaluations(contest, trial, tolerance) / (contest.problem().dimension() + 1));
      }
    }
    return new Profile(costs);
  }

  /** Returns the profile whose costs are multiples of the fastest solver's on the same repeat. */
  public static Profile performance(List<Contest> contests, String solver, double tolerance) {
    List<Double> costs = new ArrayList<>();
    for (Contest contest : contests) {
      List<Trial> trials = trials(contest, solver);
      for (int repeat = 0; repeat < trials.size(); repeat++) {
        double own = evaluations(contest, trials.get(repeat), tolerance);
        costs.add(Double.isFinite(own) ? own / fewestEvaluations(contest, repeat, tolerance) : own);
      }
    }
    return new Profile(costs);
  }

  /** Returns the share of the problems that were solved at this cost or less. */
  public double solvedWithin(double cost) {
    return Share.of(costs, own -> own <= cost).fraction();
  }

  private static List<Trial> trials(Contest contest, String solver) {
    return contest.score(solver).map(Score::trials).orElse(List.of());
  }

  private static double fewestEvaluations(Contest contest, int repeat, double tolerance) {
    return contest.scores().stream()
        .filter(score -> repeat < score.trials().size())
        .mapToDouble(score -> evaluations(contest, score.trials().get(repeat), tolerance))
        .min()
        .orElseThrow();
  }

  private static double evaluations(Contest contest, Trial trial, double tolerance) {
    Gaps gaps = contest.gaps();
    double target = Math.max(gaps.floor(), tolerance * gaps.at(contest.startValue(trial)));
    for (Trial.Point point : Bands.path(trial)) {
      if (Double.isFinite(point.value()) && gaps.at(point.value()) <= target) {
        // A start that is already optimal would otherwise give ratios of 0 / 0.
        return (double) Math.max(1, point.evaluations());
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
