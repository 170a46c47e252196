package io.zo.core.folders;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.support.Contender;
import io.zo.core.support.ForEverySolver;
import io.zo.core.support.Recorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** Wherever a journal is cut, the run resumes to the same bits and pays only for what was lost. */
@Tag("slow")
class CutJournalTest {
  private static final int CUTS = 6;

  @TempDir Path temp;

  @ForEverySolver
  void aPlainRun(Contender contender) throws IOException {
    Solver solver = contender.solver(0.01).budget(400);
    solver.solve(Folders.valley(), whole());

    assertResumesFromAnyCut(solver, Folders::noisyValley, Folders::problem, 0);
  }

  @ForEverySolver
  void aRunWithFailingSeedsBoundsAndWorkers(Contender contender) throws IOException {
    Objective flaky =
        (x, seed) -> {
          if (seed % 7 == 0) {
            throw new IOException("no licence\r\n\tat 100%0A of the seats: \u00e9");
          }
          return seed % 11 == 0 ? Double.NaN : Folders.noisyValley(x, seed);
        };
    Posing bounded =
        objective -> Folders.problem(objective).within(new double[] {1.5, -3}, new double[] {4, 4});
    Solver solver = contender.solver(0.01).budget(400).workers(3);
    assertThat(solver.solve(bounded.of(flaky), whole()).failedEvaluations()).isPositive();

    assertResumesFromAnyCut(solver, flaky, bounded, 0);
  }

  @ForEverySolver
  void aRunThatWasExtended(Contender contender) throws IOException {
    Solver solver = contender.solver(0.01);
    solver.budget(200).solve(Folders.valley(), whole());
    assertThat(solver.budget(400).resume(Folders.valley(), whole()).evaluations())
        .isGreaterThan(200);

    // The first budget is on record before anything can be extended.
    int firstRequest = Files.readString(Folders.journal(whole())).indexOf(" ask ");
    assertResumesFromAnyCut(solver, Folders::noisyValley, Folders::problem, firstRequest);
  }

  private Path whole() {
    return temp.resolve("whole");
  }

  private void assertResumesFromAnyCut(Solver solver, Objective objective, Posing posing, int from)
      throws IOException {
    byte[] journal = Files.readAllBytes(Folders.journal(whole()));
    long total = Folders.recorded(whole());
    IntStream edges = IntStream.of(from, from + 3, journal.length - 1, journal.length);
    IntStream anywhere = new Random(1).ints(CUTS, from, journal.length);
    for (int cut : IntStream.concat(edges, anywhere).distinct().toArray()) {
      Path run = Folders.copy(whole(), temp.resolve("cut-at-" + cut));
      Files.write(Folders.journal(run), Arrays.copyOf(journal, cut));
      Files.delete(run.resolve("result.json"));
      long kept = Folders.recorded(run);
      Recorder calls = new Recorder(objective);

      Result result = solver.resume(posing.of(calls), run);

      Folders.assertSameRun(run, whole());
      assertThat(result.evaluations()).as("count, %s", run).isEqualTo(total);
      assertThat(calls.count()).as("calls, %s", run).isEqualTo(total - kept);
    }
  }

  private interface Posing {
    Problem of(Objective objective);
  }
}
