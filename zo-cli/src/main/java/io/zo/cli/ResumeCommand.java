package io.zo.cli;

import io.zo.core.Study;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code zo resume}. */
@Command(
    name = "resume",
    description = "Go on with a run folder, or extend it with a larger --budget.")
final class ResumeCommand extends StudyCommand {

  @Parameters(paramLabel = "RUN_DIR", description = "The folder that --out made.")
  private Path folder = Path.of("");

  ResumeCommand(Console console) {
    super(console, StudyOptions::forResuming);
  }

  @Override
  public Integer call() {
    return RunDisplay.solve(options.override(Study.ofRun(folder)), console, json);
  }
}
