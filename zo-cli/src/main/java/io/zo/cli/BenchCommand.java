package io.zo.cli;

import io.zo.bench.Bench;
import io.zo.bench.BenchResult;
import io.zo.bench.Suite;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.core.internal.study.Values;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Suggestions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code zo bench}. */
@Command(
    name = "bench",
    description = "Race solvers on your study or on a suite of problems, and write a report.",
    customSynopsis = "zo bench STUDY.toml|SUITE [OPTIONS]",
    footer = {
      "",
      "Choosing a solver, a plugin or a setting adds that solver to the race, beside the one it is"
          + " based on, and the report leads with it.",
      "",
      "Examples:",
      "  zo bench study.toml --budget 500 --repeat 3",
      "  zo bench paper --quick",
      "  zo bench posed-rough-relative --only auto",
      "  zo bench simulation --quick --solver fd-norm --estimator central-difference"
    })
final class BenchCommand implements Callable<Integer> {
  private final Console console;
  private final CommandSpec spec;
  private final StudyOptions options;

  @Parameters(
      paramLabel = "SUITE",
      description =
          "A study file, a suite file, or a built-in suite: paper, more-wild, simulation, limit,"
              + " rough-relative, rough-lognormal, rough-bowl, small-budget, constrained, discrete,"
              + " constrained-exact, constrained-rounded or constrained-noisy. All but paper,"
              + " more-wild and limit also come posed afresh for each run, as posed-SUITE.")
  private String name = "";

  @Option(names = "--quick", description = "Fewer cases, smaller budgets and fewer repeats.")
  private boolean quick;

  @Option(
      names = "--part",
      paramLabel = "tuning|set-aside",
      description = "The problems to tune on, which a posed suite runs by default; or the rest.")
  private @Nullable String part;

  @Option(
      names = "--only",
      paramLabel = "SOLVER",
      description = "Leave out the suite's other solvers. Repeatable.")
  private String[] only = {};

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for the report. A bench that it holds goes on. Default: bench-SUITE.")
  private @Nullable Path out;

  @Option(names = "--budget", paramLabel = "N", description = "This budget for every problem.")
  private @Nullable String budget;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Runs of each solver on each problem.")
  private @Nullable String repeats;

  @Option(names = "--seed", paramLabel = "S", description = "The first seed. Default: 1.")
  private @Nullable String seed;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Runs to make at once. Default: one per core.")
  private @Nullable String workers;

  BenchCommand(Console console) {
    this.console = console;
    spec = CommandSpec.forAnnotatedObject(this);
    options = StudyOptions.forBenching(spec);
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() {
    Suite suite = inPart(suite());
    suite = withOwnSolver(only.length == 0 ? suite : suite.only(only));
    suite = budget == null ? suite : suite.budget(Values.whole(budget));
    suite = repeats == null ? suite : suite.repeats(Values.count(repeats));
    suite = seed == null ? suite : suite.seed(Values.whole(seed));
    Path folder =
        out != null
            ? out
            : Path.of(
                "bench-"
                    + suite.name().replaceAll("[^\\p{L}\\p{N}_-]+", "-")
                    + (quick ? "-quick" : ""));
    ProgressLine progress = new ProgressLine(console, "runs", Optional.empty(), System::nanoTime);
    Bench bench = Bench.of(suite).cancelWhen(console.interrupted()).listener(shownOn(progress));
    Optional<BenchResult> result =
        (workers == null ? bench : bench.workers(Values.count(workers))).run(folder);
    progress.clear();
    if (result.isEmpty()) {
      console
          .err()
          .println(
              "Interrupted. The finished runs are kept in "
                  + folder
                  + ", and the same command goes on from them.");
      return ExitStatus.INTERRUPTED;
    }
    if (result.get().reusedRuns() > 0) {
      console
          .err()
          .println(
              Figures.count(result.get().reusedRuns(), "run")
                  + " came from "
                  + folder
                  + "; name a new --out to make them again.");
    }
    console
        .out()
        .println(result.get().summary().stripTrailing() + "\n\nReport: " + result.get().report());
    return result.get().hasOnlyFailures() ? ExitStatus.FAILED : ExitStatus.RESULT;
  }

  private Bench.Progress shownOn(ProgressLine line) {
    return new Bench.Progress() {
      @Override
      public void update(int runsDone, int runsInAll) {
        line.show(runsDone, runsInAll, "");
      }

      @Override
      public void starting(int runs, long calls) {
        if (runs > 0) {
          console
              .err()
              .println(
                  "Making "
                      + Figures.count(runs, "run")
                      + ", with at most "
                      + Figures.count(calls, "call")
                      + " in all.\n"
                      + "--budget and --repeat change that. After Ctrl-C, the same command goes"
                      + " on.");
        }
      }

      @Override
      public void warned(String warning) {
        line.clear();
        console.err().println("zo: warning: " + warning);
      }
    };
  }

  private Suite suite() {
    if (Suite.names().contains(name)
        || !(name.contains(".") || name.contains(File.separator) || new File(name).isFile())) {
      return quick ? Suite.quick(name) : Suite.named(name);
    }
    Suite suite = Suite.read(Values.path(name, Path.of("")), options.pluginFolders());
    return quick ? suite.shortened() : suite;
  }

  private Suite inPart(Suite suite) {
    if (part == null) {
      return suite;
    }
    return switch (part) {
      case "tuning" -> suite.tuningShare();
      case "set-aside" -> suite.setAside();
      default -> throw Suggestions.unknown("part", part, List.of("tuning", "set-aside"));
    };
  }

  private Suite withOwnSolver(Suite suite) {
    List<String> choices = options.solverChoices();
    if (choices.isEmpty()) {
      if (!options.pluginFolders().isEmpty() && Suite.names().contains(name)) {
        console
            .err()
            .println(
                "zo: a plugin joins the race only when it is chosen, as with --estimator NAME or"
                    + " --solver NAME.");
      }
      return suite;
    }
    String base =
        Objects.requireNonNullElse(spec.findOption("solver").getValue(), Solver.DEFAULT_RECIPE);
    String label =
        Stream.concat(Stream.of(base), choices.stream())
            .distinct()
            .collect(Collectors.joining(" + "));
    Study own = options.override(Study.empty());
    Suite withBase =
        label.equals(base) || suite.solvers().contains(base)
            ? suite
            : suite.solver(
                base, Study.empty().with("plugins", options.pluginFolders()).with("solver", base));
    return (withBase.solvers().contains(label) ? withBase : withBase.solver(label, own))
        .featuring(label);
  }
}
