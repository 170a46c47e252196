package io.zo.cli;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.AskTell;
import io.zo.core.Comparison;
import io.zo.core.IterationEvent;
import io.zo.core.Result;
import io.zo.core.RunListener;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.core.Summary;
import io.zo.text.internal.Figures;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Shows one run: progress and warnings on standard error, then its result on standard output. */
final class RunDisplay implements RunListener {
  private final Console console;
  private final Function<Result, String> format;
  private final ProgressLine progress;
  private final Set<String> warned = new HashSet<>();
  private String figures = "";

  RunDisplay(Console console, Study study, Function<Result, String> format) {
    this.console = console;
    this.format = format;
    this.progress = new ProgressLine(console, "evaluations", study.timeLimit(), System::nanoTime);
  }

  /** Runs a study with a display for each repeat, and returns the exit status. */
  static int solve(Study study, Console console, boolean json) {
    Problem problem = study.problem();
    Function<Result, String> format =
        result -> json ? result.toJson() : ResultText.ofRun(result, problem, console.width());
    Deque<RunDisplay> latest = new ArrayDeque<>();
    Summary summary =
        study.solveAndCompare(
            solver -> {
              latest.clear();
              latest.add(new RunDisplay(console, study, format));
              Solver shown = latest.element().attachTo(solver);
              return study
                  .out()
                  .map(out -> shown.listener(new ReportWriter(out, console)))
                  .orElse(shown);
            });
    List<Result> results = summary.results();
    Result last = results.get(results.size() - 1);
    if (results.size() > 1 && last.status() != Status.INTERRUPTED) {
      latest.element().compared(summary.comparison());
      // With --json, standard output holds one object per run and nothing else.
      (json ? console.err() : console.out())
          .println(ComparisonText.of(summary, problem, console.width()));
      study.out().ifPresent(out -> ReportWriter.write(out, console));
      advice(summary.comparison(), study.out()).ifPresent(console.err()::println);
      if (summary.comparison().status() == Status.INTERRUPTED) {
        return ExitStatus.INTERRUPTED;
      }
    }
    advice(last, study.out(), problem.objective() == AskTell.TOLD)
        .ifPresent(console.err()::println);
    return ExitStatus.of(results);
  }

  /** Ends the display of a comparison, which has no one result to finish with. */
  void compared(Comparison comparison) {
    progress.clear();
    comparison.warnings().forEach(this::warned);
  }

  Solver attachTo(Solver solver) {
    return solver.listener(this).cancelWhen(console.interrupted());
  }

  @Override
  public void iterated(IterationEvent event) {
    figures =
        "sample "
            + Figures.count(event.sampleSize())
            + "  F ~ "
            + Figures.rounded(event.value(), 6);
  }

  @Override
  public void progressed(long evaluations, long budget) {
    progress.show(evaluations, budget, figures);
  }

  @Override
  public void warned(String warning) {
    if (warned.add(warning)) {
      progress.clear();
      console.err().println("zo: warning: " + warning);
    }
  }

  @Override
  public void finished(Result result) {
    progress.clear();
    result.warnings().forEach(this::warned);
    if (figures.isEmpty() && result.iterations() > 0 && result.status() != Status.INTERRUPTED) {
      console.err().println("zo: this run had already finished; here is its stored result.");
    }
    if (result.status() == Status.FAILED) {
      console.err().println("zo: " + result.message());
    }
    console.out().println(format.apply(result));
  }

  private static Optional<String> advice(Comparison comparison, Optional<Path> folder) {
    if (comparison.status() != Status.BUDGET) {
      return folder.map(path -> "To finish the comparison: zo resume " + quoted(path));
    }
    if (comparison.commonSeeds() > 0
        || comparison.results().values().stream().map(Result::variables).distinct().count() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        "Common seeds tell answers apart far better: zo evaluate "
            + folder.map(RunDisplay::quoted).orElse("with an --at for each"));
  }

  static String quoted(Path folder) {
    String path = folder.toString();
    return path.matches("[\\w./:\\\\-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
  }

  private static Optional<String> advice(Result result, Optional<Path> folder, boolean told) {
    if (folder.isEmpty()) {
      String point =
          Arrays.stream(result.x()).mapToObj(Double::toString).collect(Collectors.joining(","));
      return Optional.of(
              "To go on from this point, run again with --x0 "
                  + point
                  + "\nWith --out DIR, 'zo resume DIR' takes up a run exactly where it stopped.")
          .filter(unused -> result.status() == Status.INTERRUPTED && point.length() < 2_000);
    }
    String path = folder.get().toString();
    String resume = (told ? "zo ask " : "zo resume ") + quoted(folder.get());
    return Optional.of(
        switch (result.status()) {
          case INTERRUPTED, TIME_LIMIT -> "To go on: " + resume;
          case FAILED ->
              "Once the cause is mended, go on with: " + resume + (told ? " --budget N" : "");
          case BUDGET -> "Kept in " + path + ". To go further: " + resume + " --budget N";
          case CONVERGED, STALLED, UNBOUNDED -> "Kept in " + path + ".";
        });
  }
}
