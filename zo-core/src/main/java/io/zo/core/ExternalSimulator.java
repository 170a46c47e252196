package io.zo.core;

import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.process.internal.Command;
import io.zo.process.internal.ProcessPool;
import io.zo.text.internal.Notation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A simulator in any language, run as a command. The command is an argument list and never passes
 * through a shell, except that Windows runs a batch file through cmd.exe. Safe to call from several
 * threads, each of which gets a process of its own.
 *
 * <p>Without a placeholder, the command is a <em>worker</em>: it reads lines {@code SEED X1 ... Xd}
 * and answers each with a line that holds one number. With a placeholder it runs once per
 * evaluation, and the last line of its output that holds one number is the value. The placeholders
 * are {@code {seed}}, {@code {x}}, {@code {file}} and each variable's name in braces. A run is
 * refused if they leave out a variable.
 *
 * <p>With {@link #templates}, {@link #copy} or {@link #reply}, it runs once per evaluation in a
 * private folder, which is removed unless the call fails. Their paths are relative, without "..".
 *
 * <p>If the problem names its outputs, a reply is their numbers on one line, {@code name = value}
 * or {@code name: value} lines, or one JSON object.
 */
public final class ExternalSimulator implements Objective {
  private static final long serialVersionUID = 1;

  private final Command command;

  ExternalSimulator(Command command) {
    this.command = command;
  }

  /** Returns the simulator that this program and its arguments make. */
  public static ExternalSimulator of(String... command) {
    return of(List.of(command));
  }

  /** Returns the simulator that this program and its arguments make. */
  public static ExternalSimulator of(List<String> command) {
    return new ExternalSimulator(Command.of(command));
  }

  /** Runs the command in this folder, where a relative path to the program is also looked for. */
  public ExternalSimulator in(Path folder) {
    return new ExternalSimulator(command.in(folder));
  }

  /** Names the variables, for placeholders. The default names are x1, x2 and so on. */
  public ExternalSimulator named(String... variables) {
    return new ExternalSimulator(command.named(List.of(variables)));
  }

  /**
   * Ends the process and all its descendants when one evaluation takes longer, and counts it as
   * failed. They get SIGTERM, and SIGKILL two seconds later.
   */
  public ExternalSimulator timeout(Duration limit) {
    return new ExternalSimulator(command.limitedTo(limit));
  }

  /**
   * Names input files in the command's folder, which each call gets with {@code {seed}} and the
   * variables' names in braces filled in. An ending .template, .tmpl or .tpl is dropped.
   */
  public ExternalSimulator templates(String... files) {
    return new ExternalSimulator(command.with(command.files().filling(List.of(files))));
  }

  /** Names files and folders in the command's folder, of which each call gets a copy. */
  public ExternalSimulator copy(String... files) {
    return new ExternalSimulator(command.with(command.files().copying(List.of(files))));
  }

  /** Reads the reply from this file in the call's private folder, instead of standard output. */
  public ExternalSimulator reply(String file) {
    return new ExternalSimulator(command.with(command.files().replyingIn(file)));
  }

  /** Takes the outputs and the kinds of variable from the problem, which calls this itself. */
  @Override
  public Objective adaptedTo(Problem problem) {
    Command written = command.writing(Notation.of(problem));
    Command adapted =
        problem.outputs().isEmpty()
            ? written
            : written.giving(problem.outputs(), problem.objectiveOutput());
    return adapted.equals(command) ? this : new ExternalSimulator(adapted);
  }

  /** Starts the command for this one evaluation. A run keeps its workers alive instead. */
  @Override
  public double evaluate(double[] x, int seed) throws Exception {
    return outputs(x, seed)[command.objective()];
  }

  /** Starts the command for this one evaluation, and returns all that the problem names. */
  @Override
  public double[] outputs(double[] x, int seed) throws Exception {
    Objective pool = open();
    try {
      return pool.outputs(x, seed);
    } finally {
      pool.close();
    }
  }

  /**
   * Returns a pool of processes, which start as they are needed.
   *
   * @throws InvalidInputException if the program is missing or not executable, or an input file is
   *     missing
   */
  @Override
  public Objective open() {
    return new ProcessPool(command.located());
  }

  static Optional<Command> commandOf(Objective objective) {
    return objective instanceof ExternalSimulator simulator
        ? Optional.of(simulator.command)
        : Optional.empty();
  }
}
