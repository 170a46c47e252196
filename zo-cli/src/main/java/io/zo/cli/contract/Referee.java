package io.zo.cli.contract;

import io.zo.text.internal.Figures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs checks, each on a thread of its own, so that a plugin that hangs can be left behind. */
final class Referee {
  private final Duration patience;
  private boolean abandoned;

  Referee(Duration patience) {
    this.patience = patience;
  }

  List<Outcome> judge(List<Check> checks) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Check check : checks) {
      outcomes.add(abandoned ? skipped(check, "An earlier check did not end.") : run(check));
    }
    return List.copyOf(outcomes);
  }

  private Outcome run(Check check) {
    FutureTask<Outcome> task =
        new FutureTask<>(check.body(), new Outcome(check.title(), Outcome.Verdict.PASSED, ""));
    Thread thread = new Thread(task, "zo-contract");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException wrapper) {
      return explain(check, Objects.requireNonNullElse(wrapper.getCause(), wrapper));
    } catch (TimeoutException hung) {
      abandoned = true;
      String seconds = Figures.brief(patience.toMillis() / 1e3);
      return explain(
          check,
          new Breach("every call to return", "one was still running after " + seconds + " s"));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      abandoned = true;
      return skipped(check, "The check was interrupted.");
    } finally {
      task.cancel(true);
    }
  }

  private static Outcome explain(Check check, Throwable fault) {
    if (fault instanceof Refusal) {
      return skipped(check, String.valueOf(fault.getMessage()));
    }
    Throwable breach =
        fault instanceof Breach
            ? fault
            : new Breach("no exception", "the plugin caused " + fault + origin(fault));
    return new Outcome(check.title(), Outcome.Verdict.FAILED, String.valueOf(breach.getMessage()));
  }

  /** Returns the innermost frame outside the JDK and zo-api, which is likely the author's line. */
  private static String origin(Throwable fault) {
    return Arrays.stream(fault.getStackTrace())
        .filter(frame -> !frame.getClassName().matches("(java|jdk|io\\.zo\\.api)\\..*"))
        .findFirst()
        .map(frame -> " at " + frame)
        .orElse("");
  }

  private static Outcome skipped(Check check, String reason) {
    return new Outcome(check.title(), Outcome.Verdict.SKIPPED, reason);
  }
}
