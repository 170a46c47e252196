package io.zo.core.internal.inference;

import io.zo.api.Problem;
import io.zo.text.internal.Figures;
import io.zo.text.internal.statement.Kinds;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Words for the neighbours on a grid that could not be told from the answer. */
final class Ties {
  /** More than this are summed up by each variable's range. */
  private static final int MOST_LISTED = 3;

  private static final int MOST_RANGES = 8;

  private Ties() {}

  /** Returns a sentence, or nothing if there are none. */
  static String describe(StoppedRun run) {
    if (run.ties().isEmpty()) {
      return "";
    }
    Problem problem = run.problem();
    Kinds kinds = Kinds.of(problem);
    double[] answer = run.space().expand(run.answer());
    List<double[]> ties = run.ties().stream().map(run.space()::expand).toList();
    int[] varied =
        IntStream.range(0, answer.length)
            .filter(j -> kinds.step(j) > 0 && ties.stream().anyMatch(tie -> tie[j] != answer[j]))
            .toArray();
    String lead = "The calls could not tell it from " + Figures.count(ties.size(), "neighbour");
    if (ties.size() <= MOST_LISTED) {
      return ties.stream()
          .map(
              tie ->
                  Arrays.stream(varied)
                      .filter(j -> tie[j] != answer[j])
                      .mapToObj(j -> problem.name(j) + " = " + Figures.plain(tie[j]))
                      .collect(Collectors.joining(", ", "(", ")")))
          .collect(Collectors.joining(", ", lead + ": ", "."));
    }
    return Arrays.stream(varied)
        .limit(MOST_RANGES)
        .mapToObj(j -> problem.name(j) + range(answer[j], ties.stream().mapToDouble(tie -> tie[j])))
        .collect(
            Collectors.joining(
                ", ", lead + ", with ", varied.length > MOST_RANGES ? ", and more." : "."));
  }

  private static String range(double answer, DoubleStream ties) {
    DoubleSummaryStatistics values =
        DoubleStream.concat(DoubleStream.of(answer), ties).summaryStatistics();
    return " from " + Figures.plain(values.getMin()) + " to " + Figures.plain(values.getMax());
  }
}
