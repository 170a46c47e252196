package io.zo.cli;

import io.zo.api.Status;
import io.zo.core.Comparison;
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

  /** A point that fails or breaks a limit is a finding, so long as another does neither. */
  static int of(Comparison comparison) {
    if (comparison.status() == Status.INTERRUPTED) {
      return INTERRUPTED;
    }
    boolean hasBest = comparison.best().filter(comparison::isFeasible).isPresent();
    return hasBest && comparison.status() != Status.FAILED ? RESULT : FAILED;
  }

  private static int of(Result result) {
    return switch (result.status()) {
      case CONVERGED, BUDGET, TIME_LIMIT, STALLED -> result.isFeasible() ? RESULT : FAILED;
      case UNBOUNDED, FAILED -> FAILED;
      case INTERRUPTED -> INTERRUPTED;
    };
  }
}
