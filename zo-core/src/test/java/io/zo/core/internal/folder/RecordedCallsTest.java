package io.zo.core.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Offsets;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.api.internal.Call;
import io.zo.core.internal.evaluation.Allowance;
import io.zo.core.internal.evaluation.Cancellation;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.ThreadEvaluator;
import io.zo.core.internal.folder.CallReader.RecordedCall;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.StudyProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What format 2 keeps of each call, and in how much room. */
class RecordedCallsTest {
  @TempDir Path run;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStencilStaysWithinTheBoundOfTheManual(boolean dense) throws IOException {
    int d = 500;
    Problem problem = Problem.minimize((x, seed) -> -Math.PI * x[0] / 1e100).from(new double[d]);
    double[][] axes = new double[d][d];
    IntStream.range(0, d).forEach(j -> axes[j][j] = 0.1);
    Offsets stencil =
        dense
            ? Offsets.of(axes)
            : Offsets.alongAxes(IntStream.range(0, d).toArray(), Vectors.filled(d, 0.1));

    session(problem, oracle -> oracle.values(Vectors.filled(d, Math.E), stencil, new int[] {1, 2}));

    List<String> lines = Files.readAllLines(run.resolve("journal.log"));
    assertThat(lines).hasSize(3 + 2 * d);
    assertThat(lines.get(2).length()).isLessThan(80 + 11 * d + 6 * (d + 2) + 16 * d);
    assertThat(lines.subList(3, lines.size())).allMatch(line -> line.length() < 52);
  }

  @Test
  void aRestartedRunRemembersTheSameCallsOnEveryResume() throws IOException {
    Problem problem =
        Problem.maximize((x, seed) -> x[0] * x[1] + seed)
            .from(5, 1)
            .within(new double[] {5, 0}, new double[] {5, 9});
    session(
        problem,
        oracle -> oracle.values(new double[] {2}, Offsets.of(new double[] {1}), new int[] {7, 8}));
    try (RunFolder folder = RunFolder.open(run);
        FileJournal journal = folder.openJournal(problem)) {
      journal.restart();
    }

    for (int resume = 0; resume < 2; resume++) {
      session(
          problem,
          oracle -> {
            oracle.values(new double[] {4}, new int[] {9});
            assertThat(oracle.history().callsAfter(0).stream().map(RecordedCallsTest::describe))
                .containsExactly("[3.0] 7 -22.0", "[3.0] 8 -23.0", "[4.0] 9 -29.0");
          });
    }
  }

  /** The words were packed outside zo, from the manual's account. Never regenerate them. */
  @Test
  void formatTwoReadsInTheOrderAskedAndAValueLineMayHoldMoreNumbers() throws IOException {
    Path file = run.resolve("journal.log");
    try (JournalWriter writer = JournalWriter.open(file)) {
      writer.append(
          new Entry(
              Entry.ASK,
              "4 0000000000000000"
                  + " AAAABwAAAAg=,,P/AAAAAAAABAAAAAAAAAAA==,AAAAAAAAAAAAAAAB,AAAAAQ==,QAQAAAAAAAA="));
      writer.append(new Entry(Entry.VALUE, "3 4.5 10.0 20.0"));
      writer.append(new Entry(Entry.VALUE, "0 1.5"));
      writer.append(new Entry(Entry.FAILURE, "1 =down"));
    }
    Path table = run.resolve("evaluations.csv");

    new EvaluationTable(Problem.minimize((x, seed) -> 0).from(0, 0).named("a", "b"))
        .write(file, 3, 2 * 6, table);

    assertThat(Files.readAllLines(table))
        .containsExactly(
            "evaluation,seed,a,b,value,failure", "2,7,1.0,2.5,,'=down", "3,8,1.0,2.5,4.5,");
    try (CallReader calls = new CallReader(file, 2)) {
      RecordedCall last = calls.next();
      assertThat(last).isNotNull().extracting(call -> call.outcome().value()).isEqualTo(4.5);
    }
  }

  private static String describe(Call call) {
    return Arrays.toString(call.x()) + " " + call.seed() + " " + call.value();
  }

  private void session(Problem problem, Consumer<MeteredOracle> work) throws IOException {
    StudyText study = new StudyText(StudyProblem.describe(problem, Entries.NONE), List.of());
    ThreadEvaluator evaluator = new ThreadEvaluator();
    try (RunFolder folder =
            RunFolder.isRun(run) ? RunFolder.open(run) : RunFolder.create(run, study);
        FileJournal journal = folder.openJournal(problem)) {
      evaluator.open(problem.objective(), false, 1);
      Cancellation never = new Cancellation(() -> false);
      MeteredOracle oracle = new MeteredOracle(problem, evaluator, journal, never, 1, 0);
      journal.restoreCalls(oracle);
      oracle.limitTo(journal.start(new Allowance(10_000, 0), never, warning -> {}).budget());
      work.accept(oracle);
    } finally {
      evaluator.close();
    }
  }
}
