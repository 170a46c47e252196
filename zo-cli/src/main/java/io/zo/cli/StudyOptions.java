package io.zo.cli;

import io.zo.api.InvalidInputException;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that are keys of a study. The study checks their values, for flags as for files. */
final class StudyOptions {
  private static final List<Flag> PROBLEM =
      List.of(
          new Flag("problem", "NAME", "A built-in problem; see 'zo problems'."),
          new Flag("dim", "D", "Its number of variables."),
          new Flag("residuals", "P", "Its number of residuals."),
          new Flag("noise", "KIND", "Its noise, such as abs-normal; zo problems NAME lists them."),
          new Flag("sigma", "S", "The noise's standard deviation."),
          new Flag("start-factor", "F", "Start from this multiple of its standard point."),
          new Flag("x0", "V,V", "The start."),
          new Flag("lower", "V,V", "Lower bounds; one value stands for all, and -inf for none."),
          new Flag("upper", "V,V", "Upper bounds; one value stands for all, and inf for none."),
          new Flag(
              "templates",
              "FILE,FILE",
              "Input files in which to fill {NAME} and {seed} for each call."),
          new Flag(
              "copy", "FILE,FILE", "Files and folders to copy into each call's private folder."),
          new Flag("reply", "FILE", "The file to read the reply from. Default: standard output."),
          new Flag("outputs", "A,B", "Names for the numbers of a reply, in order."),
          new Flag("objective", "A", "The output to optimize. Default: the first."),
          new Flag("maximize", "", "Make the output large instead of small."),
          new Flag("seed", "S", "The seed of the run. Default: 1."));

  private static final List<Flag> KINDS =
      List.of(
          new Flag("integer", "NAME,NAME", "Variables that take only whole values."),
          new Flag(
              "step", "NAME=0.5", "A variable that takes only multiples of a step; repeatable."),
          new Flag(
              "log-scale",
              "NAME,NAME",
              "Variables to search on a logarithmic scale; each needs a lower bound above 0."));

  private static final List<Flag> SOLVER =
      List.of(
          new Flag(
              "solver",
              "NAME",
              "A recipe; see 'zo plugins'. Default: " + Solver.DEFAULT_RECIPE + "."),
          new Flag("estimator", "NAME", "Replace the gradient estimator."),
          new Flag("memory", "NAME", "Replace the gradient memory."),
          new Flag("sample-size-test", "NAME", "Replace the sample-size test."),
          new Flag("hessian", "NAME", "Replace the Hessian approximation."),
          new Flag("line-search", "NAME", "Replace the line search."));

  private static final List<Flag> RUNS =
      List.of(
          new Flag(
              "validation",
              "N",
              "Fresh seeds kept from the budget to estimate F at the answer; 0 for none."),
          new Flag("repeat", "N", "Make N runs, with seeds S, S+1, ..."),
          new Flag(
              "spread-starts",
              "",
              "Start the runs after the first all over the box, to find several optima."),
          new Flag("name", "TEXT", "The title of the run's report. Default: from the study file."));

  private static final List<Flag> OUT =
      List.of(
          new Flag("out", "DIR", "Keep the run in this new folder, so that it can be resumed."));

  private static final List<Flag> BUDGET =
      List.of(
          new Flag(
              "budget",
              "N",
              "The most calls to the simulator, in all. Default: 1,000 (d + 1), and at least"
                  + " 10,000."));

  private static final List<Flag> EXECUTION =
      List.of(
          new Flag("time-limit", "10m", "The most time to take."),
          new Flag("workers", "N", "Evaluations to run at once. Default: 1."),
          new Flag("timeout", "30s", "The most time for one evaluation of a command."),
          new Flag("evaluator", "NAME", "Where evaluations run. Default: threads."));

  private final CommandSpec command;
  private final List<Flag> keys;

  private record Flag(String name, String label, String description) {}

  private StudyOptions(CommandSpec command, Stream<List<Flag>> groups) {
    this.command = command;
    this.keys = groups.flatMap(List::stream).toList();
    for (Flag key : keys) {
      OptionSpec.Builder option = OptionSpec.builder("--" + key.name).description(key.description);
      command.addOption(
          key.label.isEmpty()
              ? option.arity("0").build()
              : option.paramLabel(key.label).type(String.class).build());
    }
    if (keys.containsAll(PROBLEM)) {
      addList(
          "--constraint",
          "TEXT",
          "A linear limit on variables or on outputs, such as 'wait <= 2'; repeatable.");
      KINDS.forEach(kind -> addList("--" + kind.name, kind.label, kind.description));
    }
    addList("--set", "PLUGIN.KEY=VALUE", "One setting; repeatable.");
    addList("--plugins", "DIR", PluginFolders.DESCRIPTION);
  }

  private void addList(String name, String label, String description) {
    command.addOption(
        OptionSpec.builder(name)
            .paramLabel(label)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description(description)
            .build());
  }

  private List<String> given(String name) {
    return Objects.requireNonNullElse(command.findOption(name).getValue(), List.of());
  }

  List<Path> pluginFolders() {
    return PluginFolders.checked(given("plugins"));
  }

  static StudyOptions forSolving(CommandSpec command) {
    return new StudyOptions(command, Stream.of(PROBLEM, BUDGET, SOLVER, RUNS, OUT, EXECUTION));
  }

  static StudyOptions forAsking(CommandSpec command) {
    return new StudyOptions(command, Stream.of(PROBLEM, BUDGET, SOLVER, RUNS, EXECUTION));
  }

  /** Tells whether the options give a start, and so a study of their own. */
  boolean poseAProblem() {
    return Stream.of("problem", "x0").anyMatch(key -> command.findOption(key).getValue() != null);
  }

  static StudyOptions forBenching(CommandSpec command) {
    return new StudyOptions(command, Stream.of(SOLVER));
  }

  static StudyOptions forResuming(CommandSpec command) {
    return new StudyOptions(command, Stream.of(BUDGET, EXECUTION));
  }

  static StudyOptions forEvaluating(CommandSpec command) {
    return new StudyOptions(command, Stream.of(PROBLEM, EXECUTION));
  }

  /**
   * Returns the study of a file, a command and the flags, where later ones override earlier ones.
   */
  Study study(@Nullable Path file, Optional<List<String>> simulator) {
    return override(
        file == null ? Study.empty() : Study.read(StudyArgument.checked(file)), simulator, keys);
  }

  /**
   * Returns a run's study to evaluate with. The seed is left for {@link #seed}, as a run's is
   * fixed.
   */
  Study studyOfRun(Path folder, Optional<List<String>> simulator) {
    List<Flag> flags = keys.stream().filter(key -> !key.name.equals("seed")).toList();
    return override(Study.ofRun(folder), simulator, flags);
  }

  Optional<Long> seed() {
    return Optional.ofNullable(command.findOption("seed").<String>getValue())
        .flatMap(text -> Entries.NONE.with(Key.SEED, text).get(Key.SEED));
  }

  Study override(Study study) {
    return override(study, Optional.empty(), keys);
  }

  private Study override(Study base, Optional<List<String>> simulator, List<Flag> flags) {
    if (simulator.isPresent() && command.findOption("problem").getValue() != null) {
      throw new InvalidInputException("give either --problem or a command, not both");
    }
    Study study = simulator.map(words -> base.with("command", words)).orElse(base);
    Study changed = pluginFolders().isEmpty() ? study : study.with("plugins", pluginFolders());
    for (Flag key : flags) {
      Object value = command.findOption(key.name).getValue();
      if (value != null) {
        refuseEmpty(key, value.toString());
        changed =
            changed.with(key.name, key.label.equals("V,V") ? numbers(value.toString()) : value);
      }
    }
    if (keys.containsAll(PROBLEM) && !given("constraint").isEmpty()) {
      changed = changed.with("constraints", given("constraint"));
    }
    for (Flag kind : keys.containsAll(PROBLEM) ? KINDS : List.<Flag>of()) {
      for (String value : given(kind.name)) {
        refuseEmpty(kind, value);
        changed = changed.with(kind.name, value);
      }
    }
    for (String setting : given("set")) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2 || !parts[0].contains(".")) {
        throw new InvalidInputException(
            "--set takes PLUGIN.KEY=VALUE, such as lbfgs.memory=20, not '"
                + setting
                + "'; 'zo plugins' lists the settings");
      }
      changed = changed.with(parts[0].strip(), parts[1]);
    }
    return changed;
  }

  /** An unset shell variable is the usual cause. */
  private static void refuseEmpty(Flag flag, String value) {
    if (value.isBlank()) {
      throw new InvalidInputException("--" + flag.name + " was given an empty value");
    }
  }

  /** Returns the recipe, the plugins and the settings that were given. */
  List<String> solverChoices() {
    List<String> choices = new ArrayList<>();
    SOLVER.stream()
        .map(flag -> command.findOption(flag.name).<String>getValue())
        .filter(Objects::nonNull)
        .forEach(choices::add);
    choices.addAll(given("set"));
    return choices;
  }

  static List<String> numbers(String text) {
    String list = Values.unbracketed(text);
    // With semicolons between the numbers, a comma is a decimal one.
    return List.of(list.split(list.contains(";") ? ";" : ",", -1));
  }
}
