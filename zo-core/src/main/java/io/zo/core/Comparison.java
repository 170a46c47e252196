package io.zo.core;

import io.zo.api.Status;
import io.zo.core.internal.comparison.Ranking;
import io.zo.core.internal.comparison.Ranking.Entrant;
import io.zo.text.internal.Suggestions;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Named points, evaluated on fresh seeds: how they differ, and which is best. Immutable. */
public final class Comparison {
  private final Ranking ranking;

  /** F at one point less F at another. */
  public record Difference(String point, String minus, Estimate estimate) {}

  Comparison(Ranking ranking) {
    this.ranking = ranking;
  }

  /** Returns {@link Status#BUDGET} if it went as planned, and otherwise what cut it short. */
  public Status status() {
    return ranking.status();
  }

  /** Returns a sentence on what was evaluated, or on what cut it short. */
  public String message() {
    return ranking.message();
  }

  /** Returns each point's estimate, outputs and limits by its name, in the order given. */
  public Map<String, Result> results() {
    Map<String, Result> results = new LinkedHashMap<>();
    ranking.entrants().forEach(point -> results.put(point.name(), new Result(point.report())));
    return Collections.unmodifiableMap(results);
  }

  /** Returns the number of seeds that the points share; 0 if they share none. */
  public int commonSeeds() {
    return ranking.commonSeeds();
  }

  /**
   * Returns F at one point less F at another, from the seeds that worked at both; empty if there
   * are none. The sign is the objective's own, also where it is maximized.
   */
  public Optional<Estimate> difference(String point, String minus) {
    return ranking.difference(named(point), named(minus)).map(Estimate::new);
  }

  /** Returns the difference of every pair; with over five points, that of each from the best. */
  public List<Difference> differences() {
    return ranking.differences().stream()
        .map(
            gap ->
                new Difference(
                    gap.point().name(), gap.minus().name(), new Estimate(gap.estimate())))
        .toList();
  }

  /**
   * Tells whether a point is free of broken limits. In a summary, its own run's verdict counts too.
   */
  public boolean isFeasible(String point) {
    return named(point).feasible();
  }

  /**
   * Returns the name of the best feasible point, or else of the one that breaks the limits least;
   * empty if no point has an estimate. In a summary, a tie goes to the most central answer.
   */
  public Optional<String> best() {
    return ranking.best().map(Entrant::name);
  }

  /** Returns the names of the feasible points that the best cannot be told from. */
  public List<String> rivals() {
    return ranking.rivals().stream().map(Entrant::name).toList();
  }

  /** Returns what may make the comparison less trustworthy. */
  public List<String> warnings() {
    return ranking.warnings();
  }

  /** Returns one line of JSON, as {@code zo evaluate --json} prints it for several points. */
  public String toJson() {
    return ranking.toJson();
  }

  /** Returns which point is best and how sure that is, in words. */
  @Override
  public String toString() {
    return ranking.verdict();
  }

  private Entrant named(String name) {
    return ranking.entrants().stream()
        .filter(point -> point.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Suggestions.unknown("point", name, results().keySet()));
  }
}
