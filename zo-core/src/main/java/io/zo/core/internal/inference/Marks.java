package io.zo.core.internal.inference;

import io.zo.api.Box;
import io.zo.api.Problem;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Words for the variables that a bound or a limit holds at the answer. */
final class Marks {
  static final String NEGLIGIBLE = "hardly matters";
  private static final String FIXED = "fixed";
  private static final String AT_LOWER = "at its lower bound";
  private static final String AT_UPPER = "at its upper bound";

  /** A gap below this share of the sizes involved is rounding, or the last step's leftover. */
  private static final double TOUCHING = 1e-9;

  private Marks() {}

  /** Returns the marks by name, in the problem's order, for an answer in its variables. */
  static Map<String, String> held(Problem problem, double[] x) {
    List<Limit> reached = Limits.of(problem).stream().filter(limit -> isReached(limit, x)).toList();
    double[] start = problem.start();
    Map<String, String> marks = new LinkedHashMap<>();
    for (int j = 0; j < x.length; j++) {
      String mark = onBound(problem.box(), j, x[j], start[j]);
      for (Limit limit : reached) {
        mark =
            mark.isEmpty() && limit.coefficients()[j] != 0 ? "on the limit " + limit.text() : mark;
      }
      if (!mark.isEmpty()) {
        marks.put(problem.name(j), mark);
      }
    }
    return marks;
  }

  static boolean isOnABound(String mark) {
    return List.of(FIXED, AT_LOWER, AT_UPPER).contains(mark);
  }

  private static String onBound(Box box, int j, double value, double start) {
    if (box.lower(j) == box.upper(j)) {
      return FIXED;
    }
    double gap = Math.min(value - box.lower(j), box.upper(j) - value);
    if (!(gap <= TOUCHING * Math.min(Math.abs(value - start), Math.abs(value)))) {
      return "";
    }
    return value - box.lower(j) == gap ? AT_LOWER : AT_UPPER;
  }

  private static boolean isReached(Limit limit, double[] x) {
    if (limit.onOutputs()) {
      return false;
    }
    double size = Math.abs(limit.bound());
    for (int j = 0; j < x.length; j++) {
      size += Math.abs(limit.coefficients()[j] * x[j]);
    }
    return limit.equality() || limit.residual(x) >= -TOUCHING * size;
  }
}
