package io.zo.bench.internal.stats;

import io.zo.numerics.internal.statistics.Samples;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One solver's line in the ranking.
 *
 * @param meanRank its {@link Contest#rank}, averaged over the cases
 * @param wins the cases in which it is best, alone or tied
 * @param shareLeft the median over the cases of the share of the start's gap that it left
 * @param limitMultiple the geometric mean over the cases that have a sampling limit
 * @param matchedReferences the cases in which its median gap is at or below the best reference
 */
public record Standing(
    String solver,
    double meanRank,
    Share wins,
    double shareLeft,
    OptionalDouble limitMultiple,
    Share matchedReferences,
    Share flaggedRuns,
    Targets targets) {

  private record Entry(Contest contest, Score score) {}

  /** Returns the solvers that ran, best first. */
  public static List<Standing> ranking(List<Contest> contests, List<String> solvers) {
    return solvers.stream()
        .flatMap(solver -> of(solver, contests).stream())
        .sorted(Comparator.comparingDouble(Standing::meanRank))
        .toList();
  }

  /** Returns the place in the ranking, from 1. Equal mean ranks share a place. */
  public long placeIn(List<Standing> ranking) {
    return 1 + ranking.stream().filter(other -> other.meanRank < meanRank).count();
  }

  private static Optional<Standing> of(String solver, List<Contest> contests) {
    List<Entry> entries =
        contests.stream()
            .flatMap(
                contest -> contest.score(solver).map(score -> new Entry(contest, score)).stream())
            .toList();
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    double multiple =
        Samples.geometricMean(
            entries.stream()
                .flatMapToDouble(entry -> entry.contest.limitMultiple(entry.score).stream()));
    return Optional.of(
        new Standing(
            solver,
            entries.stream().mapToDouble(entry -> entry.contest.rank(entry.score)).sum()
                / entries.size(),
            Share.of(entries, entry -> entry.contest.isBest(entry.score)),
            Samples.median(
                entries.stream()
                    .mapToDouble(entry -> entry.contest.shareLeft(entry.score))
                    .filter(share -> !Double.isNaN(share))),
            Double.isNaN(multiple) ? OptionalDouble.empty() : OptionalDouble.of(multiple),
            Share.of(
                entries.stream()
                    .filter(entry -> entry.contest.bestReference().isPresent())
                    .toList(),
                entry -> entry.score.median() <= entry.contest.bestReference().orElseThrow()),
            new Share(
                entries.stream().mapToLong(entry -> entry.score.flagged().size()).sum(),
                entries.stream().mapToLong(entry -> entry.score.trials().size()).sum()),
            Targets.of(solver, contests)));
  }
}
