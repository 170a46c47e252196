package io.zo.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The manual's links lead somewhere, and its commands and snippets run, in the order of each page.
 */
class ManualTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private static final String PROGRAM =
      """
      import io.zo.api.*;
      import io.zo.bench.*;
      import io.zo.core.*;
      import io.zo.problems.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;

      public class Snippets {
        static double simulate(double[] x, SplittableRandom random) {
          return Math.pow(x[0] - random.nextDouble(), 2) + x[1] * x[1];
        }

        public static void main(String[] arguments) throws Exception {
      %s
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("io.zo.cli.manual.Page#all")
  void linksLeadSomewhere(Page page) throws IOException {
    assertThat(page.brokenLinks()).isEmpty();
  }

  @Test
  void aBrokenLinkIsNoticed() throws IOException {
    Page page =
        new Page(
            Page.ROOT.resolve("README.md"),
            "[a](docs/none.md) [b](docs/reference/java.md#none) [c](docs/reference/java.md#solve)");

    assertThat(page.brokenLinks())
        .containsExactly("](docs/none.md)", "](docs/reference/java.md#none)");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("io.zo.cli.manual.Page#withCode")
  void commandsAndSnippetsRun(Page page) throws Exception {
    Path zo =
        Files.writeString(
            folder.resolve("zo"),
            "#!/bin/sh\nexec '" + JAVA + "' -cp '" + CLASS_PATH + "' io.zo.cli.Main \"$@\"\n");
    assertThat(zo.toFile().setExecutable(true)).isTrue();
    Files.createSymbolicLink(folder.resolve("examples"), Page.ROOT.resolve("examples"));
    StringBuilder snippets = new StringBuilder();
    for (Page.Block block : page.blocks()) {
      if (block.note().startsWith("file=")) {
        Files.writeString(folder.resolve(block.note().substring("file=".length())), block.code());
      } else if (block.language().equals("java")) {
        snippets.append(block.code());
      } else if (block.language().equals("sh")) {
        // Continuous integration itself runs the build's commands.
        assertSucceeds("sh", "-ec", block.code().replaceAll("(?m)^(mvn|scripts/|\\.ci/).*", ""));
      }
    }
    if (!snippets.isEmpty()) {
      Files.writeString(folder.resolve("Snippets.java"), PROGRAM.formatted(snippets));
      assertSucceeds(JAVA, "-cp", CLASS_PATH, "Snippets.java");
    }
  }

  @Tag("slow")
  @Test
  void theReadmeShowsItsOutputAsPrinted() throws Exception {
    String study = Page.ROOT.resolve("examples/queue/study.toml").toString();

    String printed = assertSucceeds(JAVA, "-cp", CLASS_PATH, "io.zo.cli.Main", "solve", study);

    // A slow machine prints its progress first.
    assertThat(Files.readString(Page.ROOT.resolve("README.md")))
        .contains("```text\n" + printed.substring(printed.indexOf("Variable")).strip() + "\n```");
  }

  private String assertSucceeds(String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .merge("PATH", folder.toString(), (path, own) -> own + File.pathSeparator + path);
    builder
        .environment()
        .put(
            "ZO_API",
            Path.of(Problem.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as("%s%n%s", command[command.length - 1], output).isZero();
    return output;
  }
}
