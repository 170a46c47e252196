package io.zo.core.internal.run;

import io.zo.api.Problem;
import io.zo.api.internal.Figures;
import io.zo.api.internal.Kinds;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words for the neighbours on a grid that could not be told from the answer. */
final class Ties {
  private static final int MOST_SHOWN = 12;

  private Ties() {}

  /** Names each neighbour by the variables in which it differs. All points are the problem's. */
  static String describe(Problem problem, double[] answer, List<double[]> ties) {
    Kinds kinds = Kinds.of(problem);
    List<String> shown = new ArrayList<>();
    for (double[] tie : ties.subList(0, Math.min(MOST_SHOWN, ties.size()))) {
      shown.add(
          IntStream.range(0, answer.length)
              .filter(j -> kinds.step(j) > 0 && tie[j] != answer[j])
              .mapToObj(j -> problem.name(j) + " = " + Figures.plain(tie[j]))
              .collect(Collectors.joining(", ", "(", ")")));
    }
    return "The calls could not tell the answer from "
        + Figures.count(ties.size(), "neighbour")
        + ": "
        + String.join(", ", shown)
        + (ties.size() > MOST_SHOWN ? ", and more." : ".");
  }
}
