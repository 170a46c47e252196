package io.zo.core.folders;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.core.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run folder finds its simulator after a move or a copy. */
@DisabledOnOs(OS.WINDOWS)
class PortabilityTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({"false, 1, run", "true, 1, run", "false, 2, run", "false, 2, run/seed-2"})
  void aCopyRunsItsOwnSimulator(boolean fullPath, int repeat, String run) throws IOException {
    Path project = project(fullPath, repeat);
    Path copy = temp.resolve("copy");
    try (Stream<Path> files = Files.walk(project)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(project.relativize(file)));
      }
    }
    simulator(copy, 7);

    assertThat(valueOnResuming(copy.resolve(run))).isEqualTo(7);
  }

  @Test
  void aMovedProjectResumesAlsoThroughALink() throws IOException {
    Path moved = Files.createDirectory(temp.resolve("deeper")).resolve("new name");
    Files.move(project(false, 1), moved);

    assertThat(moved.resolve("run/study.toml"))
        .content()
        .contains("folder = \"..\"", "\"../jars\"");
    assertThat(
            valueOnResuming(Files.createSymbolicLink(temp.resolve("link"), moved.resolve("run"))))
        .isEqualTo(5);
  }

  @Test
  void aRunFolderThatMovedAloneFindsItsProject() throws IOException {
    Path run = Files.move(project(false, 1).resolve("run"), temp.resolve("archived"));

    assertThat(valueOnResuming(run)).isEqualTo(5);
    assertThat(run.resolve("study.toml")).content().contains("folder = \"../project\"");
  }

  /** Makes a project whose run failed at the start, and mends its simulator. */
  private Path project(boolean fullPath, int repeat) throws IOException {
    Path project = temp.toRealPath().resolve("project");
    Path jars = Files.createDirectories(project.resolve("jars"));
    simulator(project, Double.NaN);
    Study.empty()
        .with("command", List.of("sh", fullPath ? project + "/sim.sh" : "sim.sh"))
        .with("folder", project)
        .with("plugins", List.of(jars))
        .with("x0", 1)
        .with("budget", 60)
        .with("repeat", repeat)
        .with("out", project.resolve("run"))
        .solve();
    simulator(project, 5);
    return project;
  }

  private static void simulator(Path project, double value) throws IOException {
    Files.writeString(project.resolve("sim.sh"), "while read line; do echo " + value + "; done\n");
  }

  private static double valueOnResuming(Path run) {
    return Study.ofRun(run).solve().get(0).estimate().orElseThrow().mean();
  }
}
