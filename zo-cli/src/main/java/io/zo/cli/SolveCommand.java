package io.zo.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code zo solve}. */
@Command(
    name = "solve",
    description = "Optimize a study file, a built-in problem, or a command.",
    customSynopsis = "zo solve [STUDY.toml] [OPTIONS] [-- COMMAND ARG...]",
    footer = {
      "",
      "A COMMAND reads lines 'SEED X1 ... Xd' and answers each with one number. If it holds {seed},"
          + " {x}, {file} or {NAME}, it is run once per evaluation instead.",
      "",
      "Examples:",
      "  zo solve --problem rosenbrock --noise abs-normal --sigma 0.01",
      "  zo solve --x0 3,3 --lower 0 --budget 2000 --out run -- python3 worker.py"
    })
final class SolveCommand extends StudyCommand {
  private final Optional<List<String>> simulator;

  @Parameters(
      arity = "0..1",
      paramLabel = "STUDY.toml",
      description = "A study file. Options override it.")
  private @Nullable Path file;

  SolveCommand(Console console, Optional<List<String>> simulator) {
    super(console, StudyOptions::forSolving);
    this.simulator = simulator;
  }

  @Override
  public Integer call() {
    return RunDisplay.solve(options.study(file, simulator), console, json);
  }
}
