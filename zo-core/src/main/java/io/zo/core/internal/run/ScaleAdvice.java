package io.zo.core.internal.run;

import io.zo.api.Box;
import io.zo.api.Problem;
import io.zo.text.internal.Figures;
import io.zo.text.internal.statement.Kinds;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggests the logarithmic scale for real variables whose bounds span decades. */
final class ScaleAdvice {
  /** Four decades, less what rounding takes from a quotient such as 0.3 / 3e-5. */
  private static final double WIDE_RATIO = 1e4 * (1 - 1e-12);

  /** The variables that the warning names: a guess at what is read at a glance. */
  private static final int MOST_LISTED = 5;

  private ScaleAdvice() {}

  /** Returns the one warning for all such variables, if there are any. */
  static Optional<String> on(Problem problem) {
    Kinds kinds = Kinds.of(problem);
    Box box = problem.box();
    int[] wide =
        IntStream.range(0, problem.dimension())
            .filter(j -> box.lower(j) > 0 && Double.isFinite(box.upper(j)))
            .filter(j -> box.upper(j) / box.lower(j) >= WIDE_RATIO)
            .filter(j -> kinds.step(j) == 0 && !kinds.isLogarithmic(j))
            .toArray();
    if (wide.length == 0) {
      return Optional.empty();
    }
    // The scale would be refused for a variable of such a limit.
    List<Limit> linear = Limits.of(problem).stream().filter(Limit::needsLinearScales).toList();
    List<String> names =
        IntStream.of(wide)
            .filter(j -> linear.stream().allMatch(limit -> limit.coefficients()[j] == 0))
            .mapToObj(problem::name)
            .toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(warning(names));
  }

  private static String warning(List<String> names) {
    List<String> listed = names.subList(0, Math.min(names.size(), MOST_LISTED));
    int others = names.size() - listed.size();
    return "The bounds of "
        + String.join(", ", listed)
        + (others > 0 ? " and " + Figures.count(others) + " more" : "")
        + " span four decades or more. If ratios matter more than differences, use a logarithmic"
        + " scale: --log-scale "
        + String.join(",", listed)
        + ", scale = \"log\" in a study file, or logScale in Java.";
  }
}
