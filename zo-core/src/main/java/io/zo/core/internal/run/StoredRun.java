package io.zo.core.internal.run;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.core.internal.evaluation.Untold;
import io.zo.core.internal.folder.FileJournal;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.folder.RunLog;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.StudyKinds;
import io.zo.core.internal.study.StudyOutputs;
import io.zo.core.internal.study.StudyProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** A run that is kept in a folder: begun there, or taken up from there. */
final class StoredRun {
  private final Runner runner;
  private final Problem problem;
  private final StoredStudy study;

  StoredRun(Runner runner, Problem problem) {
    this.runner = runner;
    this.problem = problem;
    study = runner.storedStudy(problem);
  }

  Report begin(Path path) {
    try (RunFolder folder = RunFolder.create(path, study.text(study.entries()))) {
      try {
        return runIn(folder);
      } catch (RuntimeException | IOException refused) {
        folder.discardIfUnused();
        throw refused;
      }
    } catch (IOException fault) {
      throw RunFolder.unusable(path, fault);
    }
  }

  /**
   * Goes on with the stored seed and validation, and with the stored budget unless given a larger
   * one.
   */
  Report resume(Path path) {
    try (RunFolder folder = RunFolder.open(path)) {
      Entries stored = RunFolder.readStudy(path);
      if (stored.get(Key.REPEAT).orElse(1) > 1) {
        throw new InvalidInputException(
            path + " holds several runs; resume one of its seed folders, or all with Study.ofRun");
      }
      if (!StudyOutputs.describes(stored, problem)) {
        throw new InvalidInputException(
            "the run in "
                + path
                + " has other outputs, constraints or objective than this problem");
      }
      if (!StudyProblem.describes(stored, problem)) {
        throw new InvalidInputException(
            "the run in " + path + " has another start, box or direction than this problem");
      }
      if (!StudyKinds.describes(stored, problem)) {
        throw new InvalidInputException(
            "the run in "
                + path
                + " has other whole, stepped or logarithmic variables than this problem");
      }
      StoredRun run = new StoredRun(runner.with(options -> adopt(stored, options)), problem);
      if (run.study.enlarges(stored) || folder.hasMoved()) {
        folder.writeStudy(run.study.text(stored.with(Key.BUDGET, run.study.budget())));
      }
      return run.runIn(folder);
    } catch (IOException fault) {
      throw RunFolder.unusable(path, fault);
    }
  }

  private static void adopt(Entries stored, RunOptions options) {
    options.source = stored.withoutSolver();
    options.seed = stored.get(Key.SEED).orElse(options.seed);
    options.validation =
        stored.get(Key.VALIDATION).map(OptionalInt::of).orElse(OptionalInt.empty());
    if (options.budget.isEmpty()) {
      options.budget = stored.get(Key.BUDGET).map(OptionalLong::of).orElse(options.budget);
    }
  }

  private Report runIn(RunFolder folder) throws IOException {
    while (true) {
      try (FileJournal journal = folder.openJournal(problem)) {
        boolean told = runner.options().desk != null;
        if (told || problem.objective() == Untold.OBJECTIVE) {
          journal.keepFailures();
        }
        Optional<Report> finished =
            ResultJson.read(folder.resultFile(), problem)
                .filter(
                    result ->
                        journal.isFinishedWith(
                            result.status(), result.tally().evaluations(), study.budget()));
        if (finished.isPresent()) {
          journal.writeEvaluations();
          return finished.get();
        }
        try {
          Report report = new Run(runner.assembly(), runner.options(), problem, journal).solve();
          if (told) {
            // Whoever told a result may now delete the only other copy.
            journal.sync();
          }
          return report;
        } catch (RunLog.Mismatch mismatch) {
          // From here on the journal is this solver's, so the study must name this solver.
          folder.writeStudy(study.text(study.entries()));
          journal.restart();
        }
      }
    }
  }
}
