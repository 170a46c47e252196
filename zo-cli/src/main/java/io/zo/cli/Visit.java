package io.zo.cli;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.AskTell;
import io.zo.core.IterationEvent;
import io.zo.core.Result;
import io.zo.core.RunListener;
import io.zo.core.Study;
import io.zo.core.internal.folder.FolderLock;
import io.zo.core.internal.folder.PausedRun;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.sheet.Columns;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.Values;
import io.zo.text.internal.Figures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One command's turn at a run that is asked and told. Each method waits for the folder, and returns
 * an exit status, which is 0 only if all that it wrote is on the disk.
 */
final class Visit {
  private static final long FIRST_PAUSE_MILLIS = 20;

  /** Long enough that a job array's waiting leaves the processor to the one at work. A guess. */
  private static final long LONGEST_PAUSE_MILLIS = 1_000;

  private static final long SILENT_MILLIS = 3_000;

  private final Path folder;
  private final Study study;
  private final Problem problem;
  private final Console console;
  private final Set<String> warned = new HashSet<>();
  private List<Call> waiting = List.of();

  /** A call that the run waits for. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Call(long id, int seed, double[] x) {}

  Visit(Path folder, Study study, Console console) {
    this.folder = folder;
    this.study = study.withoutTimeLimit();
    this.console = console;
    problem = study.with("told", true).problem();
  }

  /** Reads the argument RUN_DIR, where an unset variable or a study file is a likely slip. */
  static Path folder(String word) {
    if (word.isBlank()) {
      throw new InvalidInputException("RUN_DIR was given an empty value");
    }
    Path folder = Values.path(word, Path.of(""));
    if (Files.isRegularFile(folder)) {
      throw new InvalidInputException(word + " is a file; the run's folder comes first");
    }
    return folder;
  }

  Columns columns() {
    return new Columns(problem);
  }

  /** Returns the calls that the run waited for when the visit ended. */
  List<Call> waiting() {
    return waiting;
  }

  /** Works on the calls that are on record as waiting, and replays the run only if none is left. */
  int serve(Consumer<PausedRun> work, Runnable onceSynced) {
    Optional<PausedRun> opened = inTurn(() -> PausedRun.open(folder, problem, this::warn));
    if (opened.isEmpty()) {
      return ExitStatus.INTERRUPTED;
    }
    long told;
    try (PausedRun run = opened.get()) {
      work.accept(run);
      waiting = run.ask(Call::new);
      told = run.callsOnRecord();
    } catch (IOException fault) {
      return diskFailed(RunFolder.unusable(folder, fault));
    }
    onceSynced.run();
    return waiting.isEmpty() ? replay() : paused(told);
  }

  /** Begins the run, or replays it, up to its next calls or its end. */
  int replay() {
    RunListener warnings =
        new RunListener() {
          @Override
          public void iterated(IterationEvent event) {}

          @Override
          public void warned(String warning) {
            warn(warning);
          }
        };
    Optional<AskTell> opened =
        inTurn(
            () ->
                study.start(solver -> solver.listener(warnings).cancelWhen(console.interrupted())));
    if (opened.isEmpty()) {
      return ExitStatus.INTERRUPTED;
    }
    try (AskTell run = opened.get()) {
      waiting = run.ask().stream().map(call -> new Call(call.id(), call.seed(), call.x())).toList();
    }
    Result result;
    try {
      result = opened.get().result().orElseThrow();
    } catch (InvalidInputException fault) {
      return diskFailed(fault);
    }
    if (console.interrupted().getAsBoolean()) {
      return ExitStatus.INTERRUPTED;
    }
    return waiting.isEmpty() ? conclude(result) : paused(result.evaluations());
  }

  void warn(String warning) {
    if (warned.add(warning)) {
      console.err().println("zo: warning: " + warning);
    }
  }

  private int diskFailed(InvalidInputException fault) {
    console.err().println("zo: " + fault.getMessage() + ". Mend that, and repeat the command.");
    return ExitStatus.FAILED;
  }

  private int paused(long told) {
    long budget = RunFolder.readStudy(folder).get(Key.BUDGET).orElse(told);
    console
        .err()
        .println(
            "zo: waiting for %s; told so far: %s of a budget of %s"
                .formatted(
                    Figures.count(waiting.size(), "call"),
                    Figures.count(told),
                    Figures.count(budget)));
    return ExitStatus.RESULT;
  }

  private int conclude(Result result) {
    if (inTurn(this::writeReport).isEmpty()) {
      return ExitStatus.INTERRUPTED;
    }
    result.warnings().forEach(this::warn);
    if (result.status() == Status.FAILED) {
      console.err().println("zo: " + result.message());
    }
    console.err().println(ResultText.ofRun(result, problem, console.width()));
    boolean extensible = result.status() == Status.BUDGET || result.status() == Status.FAILED;
    console
        .err()
        .println(
            "The run has ended, and is kept in "
                + folder
                + "."
                + (extensible
                    ? " To go further: zo ask " + RunDisplay.quoted(folder) + " --budget N"
                    : ""));
    return ExitStatus.RESULT;
  }

  /** The run has let go of its folder by now, and others may have seen it end too. */
  private Path writeReport() {
    try (RunFolder held = RunFolder.open(folder)) {
      ReportWriter.write(held.path(), console);
      return folder;
    } catch (IOException fault) {
      throw RunFolder.unusable(folder, fault);
    }
  }

  /** Repeats work that needs the folder until it gets it; empty if Ctrl-C comes first. */
  private <T> Optional<T> inTurn(Supplier<T> work) {
    long waited = 0;
    long pause = FIRST_PAUSE_MILLIS;
    while (!console.interrupted().getAsBoolean()) {
      boolean wasRun = RunFolder.isRun(folder);
      try {
        return Optional.of(work.get());
      } catch (InvalidInputException refusal) {
        boolean begunByAnother = !wasRun && RunFolder.isRun(folder);
        if (!FolderLock.isInUse(refusal) && !begunByAnother) {
          throw refusal;
        }
      }
      if (waited < SILENT_MILLIS && waited + pause >= SILENT_MILLIS) {
        console.err().println("zo: waiting for " + folder + ", which another command is using");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      waited += pause;
      pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
    }
    return Optional.empty();
  }
}
