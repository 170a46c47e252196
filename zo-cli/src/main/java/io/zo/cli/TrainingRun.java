package io.zo.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the common commands once, so that the launcher learns which classes to archive. */
final class TrainingRun {
  private TrainingRun() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Path study =
        Files.writeString(
            folder.resolve("study.toml"),
            """
            format = 1
            command = ["sh", "-c", "while read seed x; do echo $x; done"]
            budget = 40
            variables.x = { start = 0.5, lower = 0, upper = 1 }
            """);
    run("--version");
    run("solve", "--problem", "rosenbrock");
    run("solve", "--problem", "rosenbrock", "--noise", "abs-normal", "--budget", "300", "--json");
    // The local model, intervals, and the report's charts of them.
    run("solve", "--problem", "inventory", "--budget", "1500", "--out", folder + "/rough");
    run("solve", "--problem", "queue", "--solver", "fd-norm", "--budget", "1000", "--json");
    run("solve", study.toString(), "--out", folder.resolve("run").toString());
    String asked = folder.resolve("asked").toString();
    run("ask", asked, study.toString());
    run("tell", asked, Files.writeString(folder.resolve("told.csv"), "id,value\n1,2\n").toString());
  }

  private static void run(String... arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    if (Zo.run(new Console(nowhere, nowhere, 0, () -> false), arguments) != ExitStatus.RESULT) {
      throw new IllegalStateException("failed: zo " + String.join(" ", arguments));
    }
  }
}
