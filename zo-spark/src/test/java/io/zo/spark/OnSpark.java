package io.zo.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.Catalog;
import io.zo.core.ExternalSimulator;
import io.zo.core.Result;
import io.zo.core.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.spi.ToolProvider;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold on any master with two task slots. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(300)
abstract class OnSpark {
  static final int BUDGET = 120;

  /** Spark serves a jar from where it lies, for as long as the context lives. */
  @TempDir static Path lasting;

  JavaSparkContext context;

  abstract SparkConf settings();

  @BeforeAll
  void connect() {
    context = new JavaSparkContext(settings().setAppName("test"));
  }

  @AfterAll
  void disconnect() {
    context.stop();
  }

  Solver spark() {
    return Solver.builder().evaluator(Spark.on(context)).build().budget(BUDGET);
  }

  static Solver threads() {
    return Solver.auto().budget(BUDGET);
  }

  static double bowl(double[] x, int seed) {
    double shift = new Random(seed).nextGaussian();
    return Math.pow(x[0] - 1 - shift / 10, 2) + 3 * x[1] * x[1];
  }

  static Problem problem(Objective objective) {
    return Problem.minimize(objective).from(3, 3);
  }

  Result sameAsOnThreads(Problem problem) {
    Result result = spark().solve(problem);
    assertThat(result.toJson()).isEqualTo(threads().solve(problem).toJson());
    return result;
  }

  @Test
  void aBuiltInProblemGivesTheSameBits() {
    Problem problem =
        Catalog.installed().problem("rosenbrock", Map.of("noise", "abs-normal", "sigma", "0.01"));
    assertThat(sameAsOnThreads(problem).iterations()).isPositive();
  }

  @Test
  void severalOutputsArriveInOrder(@TempDir Path folder) throws IOException {
    double[] reused = new double[2];
    Problem problem =
        Problem.minimize(
                "cost",
                (x, seed) -> {
                  reused[0] = seed;
                  reused[1] = seed % 5 == 0 ? Double.NaN : bowl(x, seed);
                  return reused;
                })
            .outputs("wait", "cost")
            .from(3, 3);
    Result result = spark().solve(problem, folder.resolve("spark"));
    threads().solve(problem, folder.resolve("threads"));
    assertThat(result.iterations()).isPositive();
    assertThat(folder.resolve("spark/evaluations.csv"))
        .hasSameTextualContentAs(folder.resolve("threads/evaluations.csv"));
  }

  @Test
  void failedSeedsAreRetriedAndCountedAlike() {
    Result result =
        sameAsOnThreads(
            problem(
                (x, seed) -> {
                  if (seed % 7 == 0) {
                    throw new IOException("no luck");
                  }
                  return seed % 7 == 1 ? Double.NaN : bowl(x, seed);
                }));
    assertThat(result.failedEvaluations()).isPositive();
  }

  @Test
  void anExceptionThatCannotTravelReadsTheSame() {
    Problem heavy =
        problem(
            (x, seed) -> {
              throw new HeavyException();
            });
    assertThat(spark().evaluate(heavy, 2).message())
        .isEqualTo(threads().evaluate(heavy, 2).message())
        .contains("HeavyException: too heavy");
    Problem empty = problem((x, seed) -> Map.<Integer, Double>of().get(seed));
    assertThat(spark().evaluate(empty, 2).message())
        .isEqualTo(threads().evaluate(empty, 2).message())
        .contains("Cannot invoke");
  }

  @Test
  void workersStayAliveForTheRunAndNoLonger(@TempDir Path folder) throws IOException {
    String worker = "echo $$ >>started; while read seed a b; do echo $((seed % 100)); done";
    Problem problem = problem(ExternalSimulator.of("sh", "-c", worker).in(folder)).threadSafe();
    Result result = spark().evaluate(problem, 20);
    List<String> started = Files.readAllLines(folder.resolve("started"));
    assertThat(started)
        .hasSizeBetween(1, 2)
        .allSatisfy(pid -> assertThat(ProcessHandle.of(Long.parseLong(pid))).isEmpty());
    // Only on threads does zo see the line that a value was read from.
    Result onThreads = threads().evaluate(problem, 20);
    String reading = "\"With seed 175675844, the value was read from the line '44'.\"";
    assertThat(result.toJson()).isEqualTo(onThreads.toJson().replace(reading, ""));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noTwoWorkersShareANumber(boolean threadSafe, @TempDir Path folder) throws IOException {
    // Neither answers until both have started.
    String worker =
        "echo $ZO_WORKER >>numbers; until [ $(wc -l <numbers) -ge 2 ]; do sleep 0.05; done;"
            + " while read seed a b; do echo $((seed % 100)); done";
    Problem problem = problem(ExternalSimulator.of("sh", "-c", worker).in(folder));
    spark().evaluate(threadSafe ? problem.threadSafe() : problem, 8);
    assertThat(Files.readAllLines(folder.resolve("numbers")))
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates();
  }

  @Test
  void aTimeOutReadsTheSame() {
    Problem problem =
        problem(ExternalSimulator.of("sleep", "60").timeout(Duration.ofMillis(100))).threadSafe();
    assertThat(spark().evaluate(problem, 1).message())
        .isEqualTo(threads().evaluate(problem, 1).message())
        .contains("time-out");
  }

  @Test
  void aMissingProgramIsRefused() {
    assertThatThrownBy(() -> spark().solve(problem(ExternalSimulator.of("no-such-simulator"))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("on a Spark executor, command not found: no-such-simulator");
  }

  @Test
  void aRunBegunOnThreadsResumesOnSpark(@TempDir Path folder) {
    Problem problem = problem(OnSpark::bowl);
    int[] calls = {0};
    Problem counted =
        problem(
            (x, seed) -> {
              calls[0]++;
              return bowl(x, seed);
            });
    Result cut = threads().cancelWhen(() -> calls[0] >= 50).solve(counted, folder);
    assertThat(cut.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(spark().resume(problem, folder).toJson())
        .isEqualTo(threads().solve(problem).toJson());
  }

  @Test
  void aProblemFromADroppedInJarReachesTheExecutors() throws IOException {
    Path folder = lasting;
    Path library = folder.resolve("Depth.java");
    Files.writeString(
        library, "public class Depth { public static double of(double x) { return x * x; } }");
    Path family = folder.resolve("Well.java");
    Files.writeString(
        family,
        """
        import io.zo.api.*;
        public class Well implements ProblemFamily {
          public String name() { return "well"; }
          public String description() { return "A well"; }
          public Problem create(Settings settings) {
            return Problem.minimize((x, seed) -> Depth.of(x[0])).from(3);
          }
        }
        """);
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve("io.zo.api.ProblemFamily"), "Well");
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    String in = folder.toString();
    run(
        "javac",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "" + library,
        "" + family);
    run("jar", "cf", plugins + "/depth.jar", "-C", in, "Depth.class");
    run("jar", "cf", plugins + "/well.jar", "-C", in, "Well.class", "-C", in, "META-INF");
    Problem well = Catalog.installed().withFolder(plugins).problem("well", Map.of());
    Result result = spark().evaluate(well, 2);
    assertThat(result.estimate().orElseThrow().mean()).isEqualTo(9);
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static final class HeavyException extends Exception {
    @SuppressWarnings("unused")
    private final Object ballast = new Object();

    HeavyException() {
      super("too heavy");
    }
  }
}
