package io.zo.bench.internal.stats;

import io.zo.bench.internal.data.Trial;
import io.zo.numerics.internal.statistics.Samples;
import java.util.List;

/**
 * How one solver's answers stand on a case with limits.
 *
 * @param held the runs whose answer truly meets every limit
 */
public record Compliance(
    Contest contest, Score score, double medianCost, Share held, double worstViolation) {
  /** No equality holds exactly. */
  private static final double TOLERANCE = 1e-6;

  /** Returns one for each solver on each case that has limits. */
  public static List<Compliance> all(List<Contest> contests) {
    return contests.stream()
        .flatMap(contest -> contest.scores().stream().map(score -> of(contest, score)))
        .filter(compliance -> compliance.held().total() > 0)
        .toList();
  }

  /** Returns the share of a solver's runs, over all cases with limits, that meet them. */
  public static Share held(String solver, List<Contest> contests) {
    return held(
        contests.stream()
            .flatMap(contest -> contest.score(solver).stream())
            .flatMap(score -> answers(score).stream())
            .toList());
  }

  private static Compliance of(Contest contest, Score score) {
    List<Trial.Answer> answers = answers(score);
    return new Compliance(
        contest,
        score,
        Samples.median(answers.stream().mapToDouble(Trial.Answer::cost)),
        held(answers),
        answers.stream().mapToDouble(Trial.Answer::violation).max().orElse(Double.NaN));
  }

  private static Share held(List<Trial.Answer> answers) {
    return Share.of(answers, answer -> answer.violation() <= TOLERANCE);
  }

  private static List<Trial.Answer> answers(Score score) {
    return score.trials().stream().flatMap(trial -> trial.answer().stream()).toList();
  }
}
