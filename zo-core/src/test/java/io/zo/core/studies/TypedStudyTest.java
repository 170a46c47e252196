package io.zo.core.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.core.Result;
import io.zo.core.Study;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.StudyReader;
import io.zo.core.internal.study.StudyWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A study as people save and type it means what the clean file does. */
class TypedStudyTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          Budget\u00a0=\u202f20,000\u200b          | budget     | 20000
          budget: 1.000.000;                       | budget     | 1000000
          budget = 20 000  # calls                 | budget     | 20000
          budget = 20'000                          | budget     | 20000
          budget = \uff12\uff10.0                  | budget     | 20
          seed = 007                               | seed       | 7
          MAXIMIZE = False                         | maximize   | false
          maximize = yes,                          | maximize   | true
          sigma = 0,500                            | sigma      | 0.5
          sigma = .5                               | sigma      | 0.5
          sigma = 1.500                            | sigma      | 1.5
          start_factor = 1.234,5                   | start-factor | 1234.5
          startFactor = 1,234.5                    | start-factor | 1234.5
          lower = [\u2212Inf, \u20131e\u22123]     | lower      | [-Infinity, -0.001]
          x0 = [1, 2]  # was [1,5, 2,5]            | x0         | [1.0, 2.0]
          x0 = (1, 2)                              | x0         | [1.0, 2.0]
          x0 = [1 2]                               | x0         | [1.0, 2.0]
          x0 = 1,5; 2,5                            | x0         | [1.5, 2.5]
          Variables.a = { Start = 1,5, upper = Inf } | x0       | [1.5]
          variables.d\u00e9bit = {start=1,upper=2,5} | upper    | [2.5]
          time limit = "30 sec"                    | time-limit | PT30S
          timeout = 1 Hour, 30 mins                | timeout    | PT1H30M
          timeout = 1,5 h                          | timeout    | PT1H30M
          timeout = 01:30:00                       | timeout    | PT1H30M
          timeout = "P1DT10M"                      | timeout    | PT24H10M
          solver = \u201cfd-norm\u201d             | solver     | fd-norm
          command = [\u2018a b\u2019, "c\u201d, "d"] | command  | [a b, c, d]
          command = ["a", 1e7, 0.10, 0x1F, 1_0, true] | command | [a, 1e7, 0.10, 0x1F, 1_0, true]
          command = ["a # b", "\u201cc\u201d\u00a0"] | command  | [a # b, \u201cc\u201d\u00a0]
          command = ["..\\bin\\run.exe", "--in=C:\\temp\\new"] | command | [..\\bin\\run.exe, --in=C:\\temp\\new]
          command = ["C:\\\\Users\\x\\", "\\\\host\\a"] | command | [C:\\Users\\x\\, \\\\host\\a]
          """)
  void aLineGivesTheValueThatWasMeant(String line, String key, String value) throws IOException {
    assertThat(read(line, "UTF-8").get(Key.named(key)).orElseThrow()).hasToString(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-32LE", "UTF-32BE"})
  void anEncodingKeepsTheLetters(String charset) throws IOException {
    String text = "```toml\r\nvariables.\u201cGr\u00f6\u00dfe\u201d.start\u00a0= \u20131\r\n```";

    Entries entries = read(text, charset);

    assertThat(entries.names()).containsExactly("Gr\u00f6\u00dfe");
    assertThat(entries.get(Key.X0)).hasValue(List.of(-1.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1251", "GBK", "Shift_JIS"})
  void aCommentMayBeInAnyCodePage(String charset) throws IOException {
    assertThat(read("seed = 3 # \u0426\u0435\u043d\u0430", charset).get(Key.SEED)).hasValue(3L);
  }

  @Test
  void namesAndSettingsInAnySpellingGiveTheSameRun() {
    Result clean =
        solve("rosenbrock", "abs-normal", "fd-norm", "lbfgs.memory", "loop.min-step", "0.5");
    Result typed =
        solve("Rosenbrock", "Abs_Normal", "FD\u2013NORM", "LBFGS.Memory", "Loop.min_step", "0,5");

    assertThat(typed.x()).containsExactly(clean.x());
    assertThat(typed.evaluations()).isEqualTo(clean.evaluations());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBackslashSeparatesFoldersOnAnySystem() throws IOException {
    assertThat(read("out = \"runs\\new\"", "UTF-8").get(Key.OUT))
        .hasValue(temp.resolve("runs/new"));
    assertThatThrownBy(() -> read("out = \"C:\\runs\"", "UTF-8"))
        .hasMessageContaining("not Windows");
  }

  @Test
  void validTomlKeepsItsText() throws IOException {
    String marks = "ab \"'#=:,;[]{}.\u201c\u2019\u2212\u00a0";
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      StringBuilder word = new StringBuilder();
      random.ints(8, 0, marks.length()).forEach(i -> word.append(marks.charAt(i)));
      List<String> command = List.of("sim", word.toString(), word.reverse().toString());
      String text = StudyWriter.write(Entries.NONE.with(Key.COMMAND, command), List.of());

      assertThat(read(text, "UTF-8").get(Key.COMMAND)).hasValue(command);
    }
  }

  private static Result solve(
      String problem, String noise, String solver, String memory, String minStep, String half) {
    return Study.empty()
        .with("problem", problem)
        .with("noise", noise)
        .with("solver", solver)
        .with(memory, 1)
        .with(minStep, half)
        .with("budget", 200)
        .solve()
        .get(0);
  }

  private Entries read(String text, String charset) throws IOException {
    return StudyReader.read(
        Files.writeString(temp.resolve("s.toml"), text, Charset.forName(charset)));
  }
}
