package io.zo.bench.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.bench.Bench;
import io.zo.bench.Suite;
import io.zo.bench.internal.data.Trial;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Release 0.1.0 wrote format-1/trials.jsonl for the suite beside it, and 0.2.0 wrote the other.
 * Never write them anew.
 */
class ReleasedResultsTest {
  @TempDir Path folder;

  private void copy(String bench) throws IOException {
    for (String name : new String[] {"suite.toml", "trials.jsonl"}) {
      try (InputStream stored = getClass().getResourceAsStream(bench + "/" + name)) {
        Files.copy(stored, folder.resolve(name));
      }
    }
  }

  @Test
  void aStoredRunIsReadWhole() throws IOException {
    copy("format-1");
    try (TrialStore store = new TrialStore(folder)) {
      assertThat(store.find("7fc4b8609bbb1e2454bfba96e8a42655"))
          .contains(
              new Trial(
                  "rosenbrock",
                  "fd-norm",
                  "",
                  1,
                  "budget",
                  "The budget is spent: one gradient on 2 seeds needs 6 evaluations, and the search"
                      + " has 2 left.",
                  58,
                  4.117342352018785,
                  List.of(
                      new Trial.Point(0, 24.199999999999996),
                      new Trial.Point(30, 5.100158356511091),
                      new Trial.Point(42, 4.152519720354438),
                      new Trial.Point(54, 4.117342352018785)),
                  List.of(
                      new Trial.Iteration(1, 2, 9.765624611717419E-4),
                      new Trial.Iteration(2, 2, 0.999960099178858),
                      new Trial.Iteration(3, 2, 0.9999927854631045))));
    }
  }

  @Test
  void soIsOneWithLimits() throws IOException {
    copy("release-0.2.0");
    try (TrialStore store = new TrialStore(folder)) {
      assertThat(store.find("65958c5b4ff2df73a112e562d7a887db").flatMap(Trial::answer))
          .contains(new Trial.Answer(118.4119066409489, 0.370797486239935));
    }
  }

  @ParameterizedTest
  @CsvSource({"format-1, 8, fd-norm", "release-0.2.0, 2, staffing"})
  void aBenchKeepsTheStoredRunsButReportsThoseOfItsOwnVersion(String bench, int lines, String word)
      throws IOException {
    copy(bench);
    Path trials = folder.resolve("trials.jsonl");
    String stored = Files.readString(trials);

    assertThat(Bench.of(Suite.read(folder.resolve("suite.toml"))).run(folder)).isPresent();

    assertThat(Files.readString(trials)).startsWith(stored).hasLineCount(lines);
    assertThat(folder.resolve("report.html")).content().contains(word);
  }
}
