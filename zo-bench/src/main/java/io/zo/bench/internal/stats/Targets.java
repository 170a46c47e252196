package io.zo.bench.internal.stats;

import io.zo.bench.internal.data.Case;
import java.util.List;

/**
 * How one solver's answers stand against the start's gap, run by run.
 *
 * @param met of the pairs of a run and a target
 * @param worseRuns the runs that ended plainly worse than they began
 */
public record Targets(Share met, Share worseRuns) {
  /** As shares of the start's gap. */
  private static final List<Double> LEVELS = List.of(1e-1, 1e-2, 1e-3, 1e-5);

  private static final double PLAINLY_WORSE = 1.5;

  /** Counts over the cases that are scored by {@link Case#TARGETS}. */
  static Targets of(String solver, List<Contest> contests) {
    List<Double> sharesLeft =
        contests.stream()
            .filter(contest -> !contest.trait(Case.TARGETS).isEmpty())
            .flatMap(
                contest ->
                    contest.score(solver).stream()
                        .flatMap(score -> score.trials().stream())
                        .map(trial -> contest.gaps().at(trial.value()) / contest.startGap()))
            .toList();
    long met =
        LEVELS.stream()
            .mapToLong(level -> Share.of(sharesLeft, left -> left <= level).count())
            .sum();
    return new Targets(
        new Share(met, (long) LEVELS.size() * sharesLeft.size()),
        Share.of(sharesLeft, left -> left > PLAINLY_WORSE));
  }
}
