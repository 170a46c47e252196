package io.zo.cli;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.internal.Figures;
import io.zo.core.AskTell;
import io.zo.core.IterationEvent;
import io.zo.core.Result;
import io.zo.core.RunListener;
import io.zo.core.Study;
import io.zo.core.internal.folder.FolderLock;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.sheet.Columns;
import io.zo.core.internal.study.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One command's turn at a run that is asked and told: it waits for the folder, replays the run,
 * does its work, leaves all on the disk, and says how the run stands.
 */
final class Visit implements RunListener {
  private static final long FIRST_PAUSE_MILLIS = 20;

  /** Long enough that a job array's waiting leaves the processor to the one at work. A guess. */
  private static final long LONGEST_PAUSE_MILLIS = 1_000;

  private static final long SILENT_MILLIS = 3_000;

  private final Path folder;
  private final Study study;
  private final Problem problem;
  private final Console console;
  private final Set<String> warnings = new LinkedHashSet<>();
  private List<AskTell.Call> waiting = List.of();
  private String progress = "";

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
  List<AskTell.Call> waiting() {
    return waiting;
  }

  /** Returns the exit status, which is 0 only if all that was told is on the disk. */
  int make(Consumer<AskTell> work) {
    Optional<AskTell> opened =
        inTurn(
            () -> study.start(solver -> solver.listener(this).cancelWhen(console.interrupted())));
    if (opened.isEmpty()) {
      return ExitStatus.INTERRUPTED;
    }
    Result result;
    try {
      result = resultAfter(work, opened.get());
    } catch (InvalidInputException diskFault) {
      console
          .err()
          .println("zo: " + diskFault.getMessage() + ". Mend that, and repeat the command.");
      return ExitStatus.FAILED;
    }
    if (console.interrupted().getAsBoolean()) {
      return ExitStatus.INTERRUPTED;
    }
    if (waiting.isEmpty()) {
      warnings.addAll(result.warnings());
    }
    warnings.forEach(warning -> console.err().println("zo: warning: " + warning));
    if (waiting.isEmpty()) {
      return conclude(result);
    }
    console.err().println("zo: waiting for " + Figures.count(waiting.size(), "call") + progress);
    return ExitStatus.RESULT;
  }

  @Override
  public void iterated(IterationEvent event) {
    progress =
        "; F ~ %s at iteration %s, after %s"
            .formatted(
                Figures.rounded(event.value(), 6),
                Figures.count(event.iteration()),
                Figures.count(event.evaluations(), "call"));
  }

  @Override
  public void warned(String warning) {
    warnings.add(warning);
  }

  private Result resultAfter(Consumer<AskTell> work, AskTell run) {
    try (run) {
      if (!console.interrupted().getAsBoolean()) {
        work.accept(run);
      }
      waiting = run.ask();
    }
    return run.result().orElseThrow();
  }

  private int conclude(Result result) {
    if (inTurn(this::writeReport).isEmpty()) {
      return ExitStatus.INTERRUPTED;
    }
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
