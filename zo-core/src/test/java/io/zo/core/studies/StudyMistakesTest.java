package io.zo.core.studies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.zo.api.InvalidInputException;
import io.zo.core.Study;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A mistake in a study file gets its line and its cause. */
class StudyMistakesTest {
  private static final String PATH = "Windows path in single quotes";

  @TempDir Path temp;

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("budgte = 5", "Did you mean 'budget'?"),
        arguments("budget = 5\nBudget = 6", "a second time"),
        arguments("[variable]", "Did you mean 'variables'?"),
        arguments("[variables]\na = { strat = 1 }", "Did you mean 'start'?"),
        arguments("[variables]\nbudget = 5", "above the first [table]"),
        arguments("[variables]\n'{a}' = { start = 1 }", "no braces"),
        arguments("solver = 'fd-nrom'", "Did you mean 'fd-norm'?"),
        arguments("hessian = 'lbfgz'", "Did you mean 'lbfgs'?"),
        arguments("problem = 'rosenbrok'", "Did you mean 'rosenbrock'?"),
        arguments(
            "solver = 'fd-norm'\n[settings]\nlbfgs.memroy = 3", "Did you mean 'lbfgs.memory'?"),
        arguments("solver = 'fd-norm'\n[settings.lbfgs]\n\nmemory = -3", "lbfgs.memory must be"),
        arguments("[settings]\nloop.min-step = 0\nloop.retries = 101", "<= 100, not '101'"),
        arguments("[settings]\nloop.retries = [1]", "expected one value"),
        arguments("problem = 'rosenbrock'\nnoise = 'abs-nromal'", "abs-normal"),
        arguments("problem = 'rosenbrock'\nsettings.rosenbrock.sigma = -1", "sigma must be"),
        arguments("command = ['a']\nx0 = 1\nsigma = 1", "only to a built-in problem"),
        arguments("command = ['a']\nx0 = 1\ndim = 2_000_000_000", "1 to 1000000 variables"),
        arguments("command = 'python3 model.py'", "one entry per argument"),
        arguments("command = []", "is empty"),
        arguments("workers = 0", "workers must be from 1"),
        arguments("budget = 20.000", "without a point"),
        arguments("budget = { total = 1 }", "not a table"),
        arguments("out = run#2", "holds a #"),
        arguments("timeout = 1:30", "not a duration"),
        arguments("timeout = '1,500 s'", "not a duration"),
        arguments("timeout = 'P1M'", "not a duration"),
        arguments("budget = 10\u00b3", "a whole number"),
        arguments("timeout = '1h30'", "not a duration"),
        arguments("sigma = 1,500", "decimal point"),
        arguments("x0 = 1,5", "decimal point"),
        arguments("x0 = 1,2, 3", "decimal point"),
        arguments("x0 = [1 200]", "decimal point"),
        arguments("x0 = [1,000]", "decimal point"),
        arguments("x0 = [1,5, 2,5]", "decimal point"),
        arguments("[variables]\na = { start = 1,500 }", "decimal point"),
        arguments("command = [\"sims\\new\"]", PATH),
        arguments("command = [\"grep\", \"a \\d+\"]", PATH));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void theLastLineIsBlamed(String text, String cause) throws IOException {
    Path file = write(("# A study\n" + text + "\n").replace("\n", "\r\n"));

    assertThatThrownBy(() -> build(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file + ", line " + (1 + text.lines().count()) + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aScriptIsNotTakenForAWindowsPath() throws IOException {
    String script = "for x in X:\\n  print(x)";
    Path file = write("command = ['python3', '-c', \"" + script + "\"]\nx0 = [1,5]");

    assertThat(Study.read(file).problem().start()).containsExactly(1, 5);
  }

  @Test
  void anEmptyFileIsToldWhatItLacks() throws IOException {
    assertRefused("", "a problem or a command in a study file");
  }

  @Test
  void aValueInAnotherCodePageIsNotGuessed() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("s.toml"),
            "\nout = '\u0426\u0435\u043d\u0430'\n",
            Charset.forName("windows-1251"));

    assertThatThrownBy(() -> Study.read(file))
        .hasMessageContainingAll("line 2", "save the file as UTF-8");
  }

  @Test
  void whatIsPastALimitIsRefusedBriefly() throws IOException {
    String settings =
        IntStream.range(0, 1_001).mapToObj(i -> "a.b" + i + " = 1\n").collect(Collectors.joining());
    assertRefused("x0 = [" + "1,".repeat(1 << 19) + "]", "limit of 1 MiB");
    assertRefused("x0 = " + "[".repeat(20_000), "more than 16 levels");
    assertRefused("x0 = " + "{a=".repeat(20_000), "more than 16 levels");
    assertRefused("[settings]\n" + "a.".repeat(20_000) + "a = 1", "more than 16 levels");
    assertRefused("[settings]\n" + settings, "at most 1000 settings");
    assertRefused("problem = 'chebyquad'\ndim = 1_000_001", "1 to 1000000");
    assertRefused("k".repeat(20_000) + " = 1", "unknown key");
  }

  @Test
  void anyTextGivesAStudyOrAClearError() throws IOException {
    List<String> valid =
        List.of(
            """
            format = 1
            command = ["sim", "{a}", 2]
            timeout = "1m30s"
            folder = 'here'
            [variables]
            a = { start = 1.5, lower = -inf, upper = 2e3 }
            [variables.b]
            start = 0
            """,
            """
            problem = "rosenbrock"
            x0 = [1, 2]
            budget = 1_000
            [settings]
            loop.retries = 1
            """,
            "command = ['sim']\n[[variables]]\nname = 'a'\nstart = 1\n");
    List<String> pieces =
        List.of(
            "[",
            "]",
            "{",
            "}",
            "\"",
            "'",
            "\"\"\"",
            "\\",
            "\\u",
            "\\UFFFFFFFF",
            "\\uD800",
            "\\u0000",
            "=",
            ",",
            ".",
            "\n",
            "\r",
            "#",
            "\0",
            "-",
            "nan",
            "inf",
            "1e999",
            "99999999999999999999",
            "0x",
            "true",
            "1979-05-27",
            "T25:61:00+99:99",
            "07:32:00",
            "\uFEFF",
            "\uD83D\uDE00",
            "variables",
            "x0",
            " ");
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 800; trial++) {
      boolean arbitrary = trial % 5 == 0;
      StringBuilder text = new StringBuilder(arbitrary ? "" : valid.get(trial % valid.size()));
      for (int edits = 1 + random.nextInt(arbitrary ? 12 : 2); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
      }
      byte[] bytes = text.toString().getBytes(UTF_8);
      if (trial % 50 == 0) {
        random.nextBytes(bytes);
      }
      Path file = Files.write(temp.resolve("study.toml"), bytes);

      Throwable thrown = catchThrowable(() -> build(file));

      if (thrown == null) {
        accepted++;
      } else {
        assertThat(thrown).as("%s", text).isInstanceOf(InvalidInputException.class);
      }
    }
    assertThat(accepted).as("texts that were still a study").isGreaterThan(10);
  }

  private void assertRefused(String text, String cause) throws IOException {
    Path file = write(text);
    assertThatThrownBy(() -> build(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause)
        .message()
        .hasSizeLessThan(1_000);
  }

  private static void build(Path file) {
    Study study = Study.read(file);
    study.solver();
    study.problem();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(temp.resolve("study.toml"), text);
  }
}
