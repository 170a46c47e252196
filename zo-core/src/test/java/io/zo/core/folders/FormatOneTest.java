package io.zo.core.folders;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Status;
import io.zo.core.Result;
import io.zo.core.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders in format 1, which every later release must open and replay. Never regenerate them. */
class FormatOneTest {
  @TempDir Path temp;

  @Test
  void aFinishedRunGivesItsStoredResult() throws Exception {
    Path run = fixture("finished");
    String journal = Files.readString(Folders.journal(run));

    Result result = Study.ofRun(run).solve().get(0);

    assertThat(result.status()).isEqualTo(Status.BUDGET);
    assertThat(result.x()).containsExactly(-0.8874336278539621, 0.796040181618615);
    assertThat(result.evaluations()).isEqualTo(100);
    assertThat(result.estimate().orElseThrow().mean()).isEqualTo(3.5406832892977134);
    assertThat(Folders.journal(run)).hasContent(journal);
  }

  @ParameterizedTest
  @ValueSource(strings = {"finished", "cut-short"})
  void aRunGoesOnFromWhereItWas(String name) throws Exception {
    Path run = fixture(name);
    String trace = Files.readString(run.resolve("trace.csv"));

    Result result = Study.ofRun(run).with("budget", 300).solve().get(0);

    assertThat(result.status()).isEqualTo(Status.BUDGET);
    assertThat(result.evaluations()).isEqualTo(Folders.recorded(run)).isBetween(200L, 300L);
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("damaged"));
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("did not match"));
    assertThat(run.resolve("trace.csv")).content().startsWith(trace).isNotEqualTo(trace);
    assertThat(Files.readAllLines(Folders.journal(run)).get(0)).endsWith(" zo-journal 2");
    List<String> rows = Files.readAllLines(run.resolve("evaluations.csv"));
    assertThat(rows).hasSize(1 + (int) result.evaluations());
    assertThat(rows.get(1)).isEqualTo("1,,,,24.225355829102057,");
    assertThat(rows.get(rows.size() - 1)).doesNotContain(",,");

    Files.delete(run.resolve("result.json"));
    assertThat(Study.ofRun(run).solve().get(0).toJson()).isEqualTo(result.toJson());
  }

  private Path fixture(String name) throws Exception {
    Path stored =
        Path.of(Objects.requireNonNull(getClass().getResource("format-1/" + name)).toURI());
    return Folders.copy(stored, temp.resolve(name));
  }
}
