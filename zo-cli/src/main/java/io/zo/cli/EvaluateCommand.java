package io.zo.cli;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.core.Comparison;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.core.internal.comparison.GivenPoints;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.run.StoredAnswers;
import io.zo.core.internal.study.SameProblem;
import io.zo.core.internal.study.Values;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code zo evaluate}. */
@Command(
    name = "evaluate",
    description = "Estimate the expected output at a point, or compare points on common seeds.",
    customSynopsis = "zo evaluate [STUDY.toml | RUN_DIR...] [OPTIONS] [-- COMMAND ARG...]",
    footer = {
      "",
      "Examples:",
      "  zo evaluate --problem queue --at 2.5 --at 3",
      "  zo evaluate run --at start --samples 1000"
    })
final class EvaluateCommand extends StudyCommand {
  private static final String START = "start";
  private static final String SAMPLES = "100";

  private final Optional<List<String>> simulator;

  @Parameters(
      arity = "0..*",
      paramLabel = "STUDY.toml | RUN_DIR",
      description =
          "A study file, or run folders whose answers to evaluate. Options override the study.")
  private @Nullable List<Path> paths;

  @Option(
      names = "--at",
      paramLabel = "V,V",
      description = "A point, or 'start'; repeatable. Default: the run's answer, or the start.")
  private @Nullable List<String> at;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "The number of seeds at each point. Default: " + SAMPLES + ".")
  private @Nullable String samples;

  EvaluateCommand(Console console, Optional<List<String>> simulator) {
    super(console, StudyOptions::forEvaluating);
    this.simulator = simulator;
  }

  @Override
  public Integer call() {
    int seeds = read("samples", () -> Values.count(Objects.requireNonNullElse(samples, SAMPLES)));
    List<Path> given = Objects.requireNonNullElse(paths, List.of());
    List<String> typed = Objects.requireNonNullElse(at, List.of());
    if (given.size() > 1 || given.stream().anyMatch(RunFolder::isRun)) {
      return ofRuns(given, typed, seeds);
    }
    Study study = options.study(given.isEmpty() ? null : given.get(0), simulator);
    // A command needs no start of its own if it is given a point.
    Problem problem =
        typed.isEmpty() || typed.stream().anyMatch(EvaluateCommand::isStart)
            ? study.problem()
            : posedAt(study, typed.get(0));
    if (typed.size() > 1) {
      return compare(
          study, study.solver(), problem, with(typed, study, new LinkedHashMap<>()), seeds);
    }
    return ExitStatus.of(
        List.of(display(study, problem).attachTo(study.solver()).evaluate(problem, seeds)));
  }

  private int ofRuns(List<Path> folders, List<String> typed, int seeds) {
    folders.forEach(folder -> requireSameProblem(folders.get(0), folder));
    Study study = options.studyOfRun(folders.get(0), simulator);
    Problem problem = study.problem();
    Map<String, double[]> points = new LinkedHashMap<>();
    for (Path folder : folders) {
      StoredAnswers.of(folder, problem).forEach((run, x) -> add(run.toString(), x, points));
    }
    Solver solver = options.seed().map(study.solver()::seed).orElseGet(study::solver);
    return compare(study, solver, problem, with(typed, study, points), seeds);
  }

  private int compare(
      Study study, Solver solver, Problem problem, Map<String, double[]> points, int seeds) {
    RunDisplay display = display(study, problem);
    Comparison comparison = display.attachTo(solver).compare(problem, points, seeds);
    List<Result> results = List.copyOf(comparison.results().values());
    if (results.size() == 1) {
      display.finished(results.get(0));
      return ExitStatus.of(results);
    }
    display.compared(comparison);
    console
        .out()
        .println(
            json ? comparison.toJson() : ComparisonText.of(comparison, problem, console.width()));
    return ExitStatus.of(comparison);
  }

  private RunDisplay display(Study study, Problem problem) {
    return new RunDisplay(
        console,
        study,
        result ->
            json ? result.toJson() : ResultText.ofEvaluation(result, problem, console.width()));
  }

  private static void requireSameProblem(Path first, Path other) {
    if (!Files.exists(other) && RunFolder.isRun(first)) {
      throw new InvalidInputException(other + " does not exist");
    }
    if (!Files.isDirectory(other)) {
      StudyArgument.checked(other);
      throw new InvalidInputException(
          "give either one study file or run folders, which hold their own; "
              + other
              + " is not a folder");
    }
    Optional<String> difference =
        SameProblem.difference(RunFolder.readStudy(first), RunFolder.readStudy(other));
    if (difference.isPresent()) {
      throw new InvalidInputException(
          first
              + " and "
              + other
              + " are runs of different problems: "
              + difference.get()
              + ". To try one's answer on the other's problem, give it with --at.");
    }
  }

  private static Map<String, double[]> with(
      List<String> typed, Study study, Map<String, double[]> points) {
    for (String text : typed) {
      add(text.strip(), (isStart(text) ? study.problem() : posedAt(study, text)).start(), points);
    }
    return points;
  }

  private static void add(String name, double[] x, Map<String, double[]> points) {
    String unique = name;
    for (int count = 2; points.containsKey(unique); count++) {
      unique = name + " (" + count + ")";
    }
    points.put(unique, x);
  }

  private static boolean isStart(String text) {
    return text.strip().equalsIgnoreCase(START);
  }

  private static Problem posedAt(Study study, String text) {
    List<Double> x = read("at", () -> Values.numbers(StudyOptions.numbers(text)));
    return GivenPoints.posing("--at " + text, study.with("x0", x)::problem);
  }

  private static <T> T read(String option, Supplier<T> value) {
    try {
      return value.get();
    } catch (InvalidInputException wrong) {
      throw new InvalidInputException(option + ": " + wrong.getMessage(), wrong);
    }
  }
}
