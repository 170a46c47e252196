package io.zo.cli;

import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** A command that runs a study, and so takes some of its keys as options. */
abstract class StudyCommand implements Callable<Integer> {
  final Console console;
  final StudyOptions options;
  private final CommandSpec spec;

  @Option(names = "--json", description = "Print only JSON: one object per result.")
  boolean json;

  StudyCommand(Console console, Function<CommandSpec, StudyOptions> keys) {
    this.console = console;
    spec = CommandSpec.forAnnotatedObject(this);
    options = keys.apply(spec);
  }

  final CommandSpec spec() {
    return spec;
  }
}
