package io.zo.core.internal.comparison;

import io.zo.core.internal.run.Report;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What repeated runs come to: the value behind the public summary.
 *
 * @param budget of all the runs together
 * @param comparisonCalls those of this comparison, and of any before the runs were extended
 */
public record Digest(
    List<Member> runs, Ranking ranking, Agreement agreement, long budget, long comparisonCalls) {

  /** One of the runs, named as its folder is. */
  public record Member(String name, List<Double> start, Report report) {}

  /** How one variable's value varies among the answers. */
  public record Spread(String name, double min, double median, double max) {
    static Spread of(List<Ranking.Entrant> answers, int variable) {
      double[] values =
          answers.stream()
              .mapToDouble(answer -> answer.report().x().get(variable))
              .sorted()
              .toArray();
      int last = values.length - 1;
      return new Spread(
          answers.get(0).report().names().get(variable),
          values[0],
          values[last / 2] / 2 + values[(last + 1) / 2] / 2,
          values[last]);
    }
  }

  /** Returns the calls of the runs and of the comparison. */
  public long evaluations() {
    return comparisonCalls + runs.stream().mapToLong(run -> run.report.tally().evaluations()).sum();
  }

  /** Returns each variable's spread; nothing if no run has an answer. */
  public List<Spread> spread() {
    List<String> names = runs.get(0).report().names();
    return IntStream.range(0, ranking.entrants().isEmpty() ? 0 : names.size())
        .mapToObj(j -> Spread.of(ranking.entrants(), j))
        .toList();
  }

  /** Returns the stored form. */
  public String toJson() {
    return ComparisonJson.of(this);
  }
}
