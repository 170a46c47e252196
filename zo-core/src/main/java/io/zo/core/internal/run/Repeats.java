package io.zo.core.internal.run;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.folder.StudyText;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * Runs with consecutive seeds, one after another until one is interrupted. In a run folder, each of
 * several runs has a folder of its own.
 *
 * @param runner gives the first seed, and the study that the runs share
 * @param members gives the run for each seed
 * @param <R> the caller's form of a result
 */
public record Repeats<R>(
    Runner runner, Problem problem, int count, LongFunction<Member<R>> members) {

  /** One of the runs, and what the caller makes of its report as soon as it ends. */
  public record Member<R>(Runner runner, Function<Report, R> finish) {}

  /** Runs them, and keeps nothing. */
  public List<R> solve() {
    return each((seeded, name) -> seeded.solve(problem));
  }

  /** Runs them in a new folder. */
  public List<R> begin(Path path) {
    if (count == 1) {
      return each((seeded, name) -> seeded.begin(problem, path));
    }
    StoredStudy study = runner.storedStudy(problem);
    StudyText text = study.text(study.entries().with(Key.REPEAT, count));
    try (RunFolder parent = RunFolder.create(path, text)) {
      try {
        return within(path);
      } catch (RuntimeException refused) {
        parent.discardIfUnused();
        throw refused;
      }
    } catch (IOException fault) {
      throw RunFolder.unusable(path, fault);
    }
  }

  /** Goes on with the runs in a folder. */
  public List<R> resume(Path path) {
    if (count == 1) {
      return each((seeded, name) -> seeded.resume(problem, path));
    }
    try (RunFolder parent = RunFolder.open(path)) {
      StoredStudy study = runner.storedStudy(problem);
      Entries stored = RunFolder.readStudy(path);
      // First, so that an extension that is cut short goes on by a plain resume.
      if (study.enlarges(stored) || parent.hasMoved()) {
        parent.writeStudy(study.text(stored.with(Key.BUDGET, study.budget())));
      }
      return within(path);
    } catch (IOException fault) {
      throw RunFolder.unusable(path, fault);
    }
  }

  private List<R> within(Path parent) {
    return each(
        (seeded, name) -> {
          Path folder = parent.resolve(name);
          if (!RunFolder.isRun(folder)) {
            return seeded.begin(problem, folder);
          }
          // One of the runs may have been extended by itself.
          long own = RunFolder.readStudy(folder).get(Key.BUDGET).orElse(1L);
          long budget = Math.max(own, seeded.storedStudy(problem).budget());
          return seeded
              .with(options -> options.budget = OptionalLong.of(budget))
              .resume(problem, folder);
        });
  }

  private List<R> each(BiFunction<Runner, String, Report> run) {
    List<R> results = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long seed = runner.options().seed + i;
      Member<R> member = members.apply(seed);
      Report result = run.apply(member.runner(), "seed-" + seed);
      results.add(member.finish().apply(result));
      if (result.status() == Status.INTERRUPTED) {
        break;
      }
    }
    return List.copyOf(results);
  }
}
