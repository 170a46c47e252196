package io.zo.core;

import io.zo.api.Problem;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.study.Entries;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The limits and observers of a run. Changed only on a fresh copy, before a solver takes it. */
final class RunOptions {
  static final long DEFAULT_SEED = 1;

  OptionalLong budget = OptionalLong.empty();
  OptionalInt validation = OptionalInt.empty();
  long seed = DEFAULT_SEED;
  int workers = 1;
  @Nullable Duration timeLimit;
  List<RunListener> listeners = List.of();
  @Nullable BooleanSupplier cancelled;

  /** The study that the run came from, which alone knows the name of a built-in problem. */
  Entries source = Entries.NONE;

  RunOptions copy() {
    RunOptions copy = new RunOptions();
    copy.source = source;
    copy.budget = budget;
    copy.validation = validation;
    copy.seed = seed;
    copy.workers = workers;
    copy.timeLimit = timeLimit;
    copy.listeners = listeners;
    copy.cancelled = cancelled;
    return copy;
  }

  Allowance allowanceFor(Problem problem) {
    return Allowance.of(
        budget.orElse(Math.max(10_000, 1_000L * (problem.dimension() + 1))), validation);
  }
}
