package io.zo.cli;

import io.zo.core.Result;
import java.util.List;

/** The command's exit statuses. */
final class ExitStatus {
  static final int RESULT = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  private ExitStatus() {}

  /** Returns the worst status among the results. */
  static int of(List<Result> results) {
    return results.stream().mapToInt(ExitStatus::of).max().orElse(RESULT);
  }

  private static int of(Result result) {
    return switch (result.status()) {
      case CONVERGED, BUDGET, TIME_LIMIT, STALLED -> result.isFeasible() ? RESULT : FAILED;
      case UNBOUNDED, FAILED -> FAILED;
      case INTERRUPTED -> INTERRUPTED;
    };
  }
}
