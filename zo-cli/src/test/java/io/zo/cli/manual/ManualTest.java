package io.zo.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The manual's links lead somewhere, and its commands and snippets run, in the order of each page,
 * and print what it shows.
 */
class ManualTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** The examples are over before the optimizing compiler pays. */
  private static final String LAUNCHER =
      """
      #!/bin/sh
      exec '%s' -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp '%s' io.zo.cli.Main "$@"
      """;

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

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    Path readme = Page.ROOT.resolve("README.md");

    assertThat(Files.readString(readme))
        .contains(
            Page.all().stream()
                .filter(page -> !page.file().equals(readme))
                .map(page -> "](" + page.toString().replace(File.separatorChar, '/') + ")")
                .toList());
  }

  @ParameterizedTest
  @MethodSource("io.zo.cli.manual.Page#tasks")
  void aTaskHasAnExampleWithItsOutput(Page page) {
    assertThat(page.blocks()).anyMatch(block -> block.isRun() && !block.output().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("io.zo.cli.manual.Page#all")
  void outputFollowsCodeThatIsRun(Page page) {
    assertThat(page.blocks())
        .noneMatch(block -> block.note().equals("output"))
        .allMatch(block -> block.isRun() || block.output().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("io.zo.cli.manual.Page#all")
  void quotationsAreInTheirFiles(Page page) {
    for (Page.Block block : page.blocks()) {
      block
          .noted("from")
          .ifPresent(
              file -> assertThat(Page.ROOT.resolve(file)).content(UTF_8).contains(block.code()));
    }
  }

  @Test
  void onlyDotsLeaveOutputOut() {
    assertThat("x 1.5 to 2\nSpent 7").matches(asShown("x 1.5 ...\nSpent 7\n"));
    assertThat("x 1.5 to 2\nSpent 70").doesNotMatch(asShown("x 1.5 ...\nSpent 7\n"));
    assertThat("x 105").doesNotMatch(asShown("x 1.5"));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("io.zo.cli.manual.Page#withCode")
  void commandsAndSnippetsRun(Page page) throws Exception {
    Path zo = Files.writeString(folder.resolve("zo"), LAUNCHER.formatted(JAVA, CLASS_PATH));
    assertThat(zo.toFile().setExecutable(true)).isTrue();
    Files.createSymbolicLink(folder.resolve("examples"), Page.ROOT.resolve("examples"));
    StringBuilder snippets = new StringBuilder();
    StringBuilder snippetsOutput = new StringBuilder();
    for (Page.Block block : page.blocks()) {
      Optional<String> file = block.noted("file");
      if (file.isPresent()) {
        Files.writeString(folder.resolve(file.get()), block.code());
      } else if (block.isRun() && block.language().equals("java")) {
        snippets.append(block.code());
        snippetsOutput.append(block.output());
      } else if (block.isRun() && block.language().equals("sh")) {
        // Continuous integration itself runs the build's commands.
        String commands = block.code().replaceAll("(?m)^(mvn|scripts/|\\.ci/).*", "");
        assertRuns(block.output(), "sh", "-ec", commands);
      }
    }
    if (!snippets.isEmpty()) {
      Files.writeString(folder.resolve("Snippets.java"), PROGRAM.formatted(snippets));
      assertRuns(snippetsOutput.toString(), JAVA, "-cp", CLASS_PATH, "Snippets.java");
    }
  }

  /** Three dots stand for any text. */
  private static Pattern asShown(String output) {
    return Pattern.compile(
        Arrays.stream(output.strip().split("\\.{3}", -1))
            .map(Pattern::quote)
            .collect(joining(".*")),
        Pattern.DOTALL);
  }

  /** The command succeeds, and its standard output is as shown, if any is. */
  private void assertRuns(String shown, String... command) throws Exception {
    Path errors = folder.resolve("standard-error");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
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
    int status = process.waitFor();

    assertThat(status)
        .as("%s%n%s%s", command[command.length - 1], output, Files.readString(errors))
        .isZero();
    if (!shown.isEmpty()) {
      assertThat(output.strip()).matches(asShown(shown));
    }
  }
}
