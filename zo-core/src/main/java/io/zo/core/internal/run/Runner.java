package io.zo.core.internal.run;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.core.internal.folder.RunLog;
import io.zo.process.internal.Command;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A solver's parts and limits, and the ways to run them: the value behind the public solver.
 *
 * @param commandOf finds the command of an external simulator, which a run folder must keep
 */
public record Runner(
    Assembly assembly, RunOptions options, Function<Objective, Optional<Command>> commandOf) {

  /** Returns a runner with changed options. */
  public Runner with(Consumer<RunOptions> change) {
    RunOptions changed = options.copy();
    change.accept(changed);
    return new Runner(assembly, changed, commandOf);
  }

  /** Runs to the end, and keeps nothing. */
  public Report solve(Problem problem) {
    assembly.checkLimits(problem);
    checkCommand(problem);
    return new Run(assembly, options, problem, RunLog.NONE).solve();
  }

  /** Runs to the end in a new folder. */
  public Report begin(Problem problem, Path folder) {
    assembly.checkLimits(problem);
    checkCommand(problem);
    return new StoredRun(this, problem).begin(folder);
  }

  /** Goes on with the run in a folder. */
  public Report resume(Problem problem, Path folder) {
    assembly.checkLimits(problem);
    // Templates may have been edited since. A bare command that 0.1.0 let pass must still resume.
    if (commandOf
        .apply(problem.objective())
        .filter(command -> command.files().exist())
        .isPresent()) {
      checkCommand(problem);
    }
    return new StoredRun(this, problem).resume(folder);
  }

  /** Refuses a command that cannot be told the problem's point. */
  public void checkCommand(Problem problem) {
    commandOf
        .apply(problem.objective())
        .ifPresent(command -> command.requireEveryVariable(problem.box()));
  }

  public StoredStudy storedStudy(Problem problem) {
    return new StoredStudy(assembly, options, problem, commandOf.apply(problem.objective()));
  }
}
