package io.zo.bench.internal.stats;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Trial;
import io.zo.numerics.internal.statistics.Samples;
import java.util.ArrayList;
import java.util.List;

/**
 * How one solver's answers stand against their targets, run by run.
 *
 * @param met of the pairs of a run and a target
 * @param standardError of that share, over seeds on the same cases; NaN with one run a case
 * @param worseRuns the runs that ended plainly worse than they began
 */
public record Targets(Share met, double standardError, Share worseRuns) {
  private static final List<Double> SHARES_OF_THE_GAP = List.of(1e-1, 1e-2, 1e-3, 1e-5);
  private static final List<Double> UNITS = List.of(1e-1, 1e-2, 1e-3);

  private static final double PLAINLY_WORSE = 1.5;

  /** Counts over the cases that are scored by {@link Case#TARGETS}. */
  static Targets of(String solver, List<Contest> contests) {
    List<Double> sharesLeft = new ArrayList<>();
    long met = 0;
    long total = 0;
    double variance = 0;
    for (Contest contest : contests) {
      List<Trial> trials = contest.score(solver).map(Score::trials).orElse(List.of());
      if (!contest.trait(Case.TARGETS).isEmpty() && !trials.isEmpty()) {
        List<Share> runs = trials.stream().map(trial -> met(contest, trial)).toList();
        met += runs.stream().mapToLong(Share::count).sum();
        total += runs.stream().mapToLong(Share::total).sum();
        variance += varianceOfTheSum(runs);
        trials.forEach(trial -> sharesLeft.add(shareLeft(contest, trial)));
      }
    }
    return new Targets(
        new Share(met, total),
        Math.sqrt(variance) / total,
        Share.of(sharesLeft, left -> left > PLAINLY_WORSE));
  }

  private static Share met(Contest contest, Trial trial) {
    double left = contest.isInUnits() ? gap(contest, trial.value()) : shareLeft(contest, trial);
    return Share.of(contest.isInUnits() ? UNITS : SHARES_OF_THE_GAP, level -> left <= level);
  }

  private static double shareLeft(Contest contest, Trial trial) {
    return gap(contest, trial.value()) / gap(contest, contest.startValue(trial));
  }

  /** To a known optimum, so that a run that finds a lower valley moves no other run's targets. */
  private static double gap(Contest contest, double value) {
    Gaps gaps = contest.gaps();
    double beaten =
        gaps.known() ? 0 : Math.abs(contest.problem().optimum().orElse(gaps.best()) - gaps.best());
    return Math.max(gaps.floor(), gaps.at(value) - beaten);
  }

  private static double varianceOfTheSum(List<Share> runs) {
    double[] counts = runs.stream().mapToDouble(Share::count).toArray();
    return Math.pow(counts.length * Samples.standardError(counts, Samples.mean(counts)), 2);
  }
}
