package io.zo.core.internal.run;

import io.zo.api.Problem;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.Desk;
import io.zo.core.internal.study.Entries;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The limits and observers of a run. Changed only on a fresh copy, before a solver takes it. */
public final class RunOptions {

  /** Any fixed seed would do: a run that names none must still repeat. */
  public static final long DEFAULT_SEED = 1;

  /**
   * The default budget, in one-seed gradients of d + 1 calls. A guess, which the manual promises.
   */
  private static final long DEFAULT_GRADIENTS = 1_000;

  /** Noise needs large samples however few the variables. A guess, which the manual promises. */
  private static final long LEAST_DEFAULT_BUDGET = 10_000;

  public OptionalLong budget = OptionalLong.empty();
  public OptionalInt validation = OptionalInt.empty();
  public long seed = DEFAULT_SEED;
  public int workers = 1;
  public @Nullable Duration timeLimit;
  public List<Observer> listeners = List.of();
  public @Nullable BooleanSupplier cancelled;

  /** Whether a new run leaves calls to compare its answer with others'. */
  public boolean shared;

  /** The study that the run came from, which alone knows the name of a built-in problem. */
  public Entries source = Entries.NONE;

  /** Takes the place of the evaluator, if results are told from outside. */
  public @Nullable Desk desk;

  /** Returns a copy to change. */
  public RunOptions copy() {
    RunOptions copy = new RunOptions();
    copy.source = source;
    copy.budget = budget;
    copy.validation = validation;
    copy.shared = shared;
    copy.desk = desk;
    copy.seed = seed;
    copy.workers = workers;
    copy.timeLimit = timeLimit;
    copy.listeners = listeners;
    copy.cancelled = cancelled;
    return copy;
  }

  /** Returns the budget of a run that names none. */
  public static long defaultBudget(Problem problem) {
    return Math.max(LEAST_DEFAULT_BUDGET, DEFAULT_GRADIENTS * (problem.dimension() + 1));
  }

  public Allowance allowanceFor(Problem problem) {
    long calls = budget.orElse(defaultBudget(problem));
    boolean needsVerdict = Limits.of(problem).stream().anyMatch(Limit::onOutputs);
    return Allowance.of(
            calls,
            validation.isEmpty() && needsVerdict
                ? OptionalInt.of(Allowance.validationOfLimits(calls))
                : validation)
        .withShared(shared);
  }
}
