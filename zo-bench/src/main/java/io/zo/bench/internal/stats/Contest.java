package io.zo.bench.internal.stats;

import static java.util.stream.Collectors.groupingBy;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Results;
import io.zo.bench.internal.data.Trial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One case, with the scores of the solvers that ran on it.
 *
 * @param scores in the suite's order of solvers
 */
public record Contest(Case problem, Gaps gaps, List<Score> scores) {

  /** Scores every case that has trials. */
  public static List<Contest> all(Results results) {
    Map<String, List<Trial>> byCase = results.trials().stream().collect(groupingBy(Trial::problem));
    return results.cases().stream()
        .map(
            problem ->
                of(problem, results.solvers(), byCase.getOrDefault(problem.label(), List.of())))
        .filter(contest -> !contest.scores().isEmpty())
        .toList();
  }

  private static Contest of(Case problem, List<String> solvers, List<Trial> trials) {
    Gaps gaps = Gaps.of(problem, trials);
    Map<String, List<Trial>> bySolver = trials.stream().collect(groupingBy(Trial::solver));
    return new Contest(
        problem,
        gaps,
        solvers.stream()
            .filter(bySolver::containsKey)
            .map(solver -> Score.of(solver, bySolver.getOrDefault(solver, List.of()), gaps))
            .toList());
  }

  /** Returns a solver's score, if it ran. */
  public Optional<Score> score(String solver) {
    return scores.stream().filter(score -> score.solver().equals(solver)).findFirst();
  }

  /** Returns a trait of the case; empty text if it has none. */
  public String trait(String name) {
    return problem.traits().getOrDefault(name, "");
  }

  /** Returns the gap at the start. */
  public double startGap() {
    return gaps.at(problem.startValue());
  }

  /** Returns F at one run's start. */
  public double startValue(Trial trial) {
    return trial.curve().isEmpty() ? problem.startValue() : trial.curve().get(0).value();
  }

  /** Tells whether the gaps, and the violations, are in each run's units. */
  public boolean isInUnits() {
    return trait(Case.TARGETS).equals(Case.IN_UNITS);
  }

  /** Returns the place by median gap, from 1. Solvers that tie share the mean of their places. */
  public double rank(Score score) {
    long ahead = scores.stream().filter(other -> beats(other, score)).count();
    long behind = scores.stream().filter(other -> beats(score, other)).count();
    return (1 + ahead + scores.size() - behind) / 2.0;
  }

  /** Tells whether the median gap is finite, and no other is smaller. */
  public boolean isBest(Score score) {
    return Double.isFinite(score.median())
        && scores.stream().noneMatch(other -> beats(other, score));
  }

  /** Returns the median gap as a share of the start's; NaN if the start has no finite value. */
  public double shareLeft(Score score) {
    return Double.isFinite(startGap()) ? score.median() / startGap() : Double.NaN;
  }

  /** Returns the median gap in multiples of the sampling limit, if the case has one. */
  public OptionalDouble limitMultiple(Score score) {
    return problem.samplingLimit().stream().map(limit -> score.median() / limit).findFirst();
  }

  /** Returns the lowest median gap of the reference solvers, if the case has one. */
  public OptionalDouble bestReference() {
    String gap = trait(Case.BEST_REFERENCE);
    return gap.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(gap));
  }

  private boolean beats(Score winner, Score loser) {
    return gaps.beats(winner.median(), loser.median());
  }
}
