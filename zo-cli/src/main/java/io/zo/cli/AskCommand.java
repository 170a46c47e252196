package io.zo.cli;

import io.zo.api.InvalidInputException;
import io.zo.core.Study;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.sheet.Columns;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** {@code zo ask}. */
@Command(
    name = "ask",
    description = "Print the calls that a run waits for, as CSV; begin the run if need be.",
    customSynopsis = "zo ask RUN_DIR [STUDY.toml] [OPTIONS] [-- COMMAND ARG...]",
    footer = {
      "",
      "The columns are id, seed and the variables. Once the run has ended there is only the header,"
          + " and 'zo resume RUN_DIR [--json]' prints the result. A COMMAND is kept, but not run.",
      "",
      "Examples:",
      "  zo ask run --x0 3,3 --budget 500 > calls.csv",
      "  zo tell run results.csv",
      "  zo ask run > calls.csv"
    })
final class AskCommand implements Callable<Integer> {
  private final Console console;
  private final Optional<List<String>> simulator;
  private final CommandSpec spec;
  private final StudyOptions options;

  @Parameters(index = "0", paramLabel = "RUN_DIR", description = "The run's folder.")
  private String folder = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "STUDY.toml",
      description = "A study file, needed only the first time. Options override it.")
  private @Nullable Path file;

  AskCommand(Console console, Optional<List<String>> simulator) {
    this.console = console;
    this.simulator = simulator;
    spec = CommandSpec.forAnnotatedObject(this);
    options = StudyOptions.forAsking(spec);
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() {
    Path run = Visit.folder(folder);
    Study study = study(run);
    if (study.timeLimit().isPresent()) {
      console
          .err()
          .println("zo: warning: the time limit is ignored, as nothing runs between ask and tell.");
    }
    Visit visit = new Visit(run, study, console);
    int status = saysMore() ? visit.replay() : visit.serve(unused -> {}, () -> {});
    if (status == ExitStatus.RESULT) {
      Columns columns = visit.columns();
      console.out().print(columns.header() + "\n");
      for (Visit.Call call : visit.waiting()) {
        console.out().print(columns.row(call.id(), call.seed(), call.x()) + "\n");
      }
      console.out().flush();
    }
    return status;
  }

  /** Only a replay can begin a run, extend it, or check a study against it. */
  private boolean saysMore() {
    return file != null
        || simulator.isPresent()
        || !spec.commandLine().getParseResult().matchedOptions().isEmpty();
  }

  private Study study(Path run) {
    if (file != null || options.poseAProblem()) {
      return options.study(file, simulator).with("out", run);
    }
    if (!RunFolder.isRun(run)) {
      throw new InvalidInputException(
          "there is no run in " + run + " yet; to begin one, add a study file, --x0 or --problem");
    }
    Study stored = Study.ofRun(run);
    return options.override(simulator.map(words -> stored.with("command", words)).orElse(stored));
  }
}
