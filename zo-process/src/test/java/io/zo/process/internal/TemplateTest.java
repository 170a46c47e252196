package io.zo.process.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "UTF-32LE",
        "X-UTF-32BE-BOM",
        "windows-1252"
      })
  void keepsTheEncoding(String name) throws IOException {
    Charset charset = Charset.forName(name);
    assertThat(fill("\u00b5 = {rate}\r\n{h\u00f6he} {{h\u00f6he}}\r{seed}".getBytes(charset)))
        .isEqualTo("\u00b5 = 0.30000000000000004\r\n-2.0E-7 {h\u00f6he}\r7".getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"rate\": {\"a\": 1}}",
        "int a[2][1] = {{1}, {2}}; {{0, n}} {}",
        "\\frac{x}{2} \\input{file} \\begin{table}",
        "${rate} ${Rate} { rate; } }{ {rate"
      })
  void leavesOtherBraces(String text) throws IOException {
    assertThat(fill(text.getBytes(UTF_8))).asString(UTF_8).isEqualTo(text);
  }

  @Test
  void readsDoubledBracesAsOne() throws IOException {
    assertThat(fill("{{seed}} {{{seed}}} {\"a\":{seed}} {{seed},1} {{rat}}".getBytes(UTF_8)))
        .asString(UTF_8)
        .isEqualTo("{seed} {7} {\"a\":7} {7,1} {rat}");
  }

  @Test
  void leavesRandomBytes() throws IOException {
    Random random = new Random(1);
    for (int size = 0; size < 2_000; size += 37) {
      byte[] bytes = new byte[size];
      random.nextBytes(bytes);
      assertThat(fill(bytes)).isEqualTo(bytes);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rat", "Rate", " rate ", "rtae", "rates", "rabe"})
  void refusesASlip(String slip) {
    assertThatThrownBy(() -> fill(("{rate}\r\n\r{" + slip + "}").getBytes(UTF_8)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(
            "in, line 3: {" + slip + "} is no placeholder. Did you mean 'rate'");
  }

  @Test
  void refusesAnyLoneWordUntilItsBracesAreDoubled() throws IOException {
    assertThatThrownBy(() -> fill("rng = {random_state}".getBytes(UTF_8)))
        .hasMessageStartingWith("in, line 1: {random_state} is no placeholder.");
    assertThat(fill("set = {{other}}".getBytes(UTF_8))).asString(UTF_8).isEqualTo("set = {other}");
  }

  private byte[] fill(byte[] bytes) throws IOException {
    Files.write(folder.resolve("in"), bytes);
    Command command =
        Command.of(List.of("sim"))
            .in(folder)
            .named(List.of("rate", "h\u00f6he"))
            .with(CallFiles.NONE.filling(List.of("in")));
    Inputs inputs = new Inputs(command);
    Placeholders placeholders = new Placeholders(command, inputs);
    placeholders.refuseMisspelt(2);
    return placeholders.fill(inputs.templates().get(0), new double[] {0.1 + 0.2, -2e-7}, 7);
  }
}
