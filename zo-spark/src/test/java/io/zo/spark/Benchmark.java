package io.zo.spark;

import io.zo.api.Evaluator;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.core.Catalog;
import io.zo.core.Solver;
import io.zo.core.SolverBuilder;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Prints the figures of docs/how-it-works/costs.md. Run by scripts/time-spark.sh. */
public final class Benchmark {
  private static final int SLEEP_MILLIS = 200;

  private Benchmark() {}

  /** What Spark adds, in seconds. */
  private record Cost(double perBatch, double perTask) {}

  private record Call(int size, double seconds) {}

  public static void main(String[] arguments) {
    printLoad();
    cost("local[2]");
    Cost cost = cost("local-cluster[2,1,1024]");
    double[] eight = sleepingSeconds(8);
    double[] one = sleepingSeconds(1);
    for (int i = 0; i < 2; i++) {
      System.out.printf(
          "200 ms, %s: %.1f s on 1 slot, %.1f s on 8, ratio %.1f%n",
          List.of("one batch of 80", "a whole run, d = 20").get(i),
          one[i],
          eight[i],
          one[i] / eight[i]);
    }
    printLoad();
    System.out.println(
        "| Problem | d | Trials | Batches | Mean batch | Pays above"
            + " | 1 s, 100 cores | 1 s, 1,000 | 60 s, 100 | 60 s, 1,000 |");
    for (int trials : List.of(1, 4)) {
      project("rosenbrock", Map.of(), trials, cost);
      project("chebyquad", Map.of("dim", "30", "residuals", "45"), trials, cost);
      project("bdqrtic", Map.of("dim", "100"), trials, cost);
    }
  }

  private static Cost cost(String master) {
    try (JavaSparkContext context = connect(master)) {
      List<Call> calls = new ArrayList<>();
      Solver solver = watched(Solver.builder(), Spark.on(context), calls);
      Problem instant = bowl(2, 0);
      for (int seed = 1; calls.size() < 400; seed++) {
        solver.seed(seed).budget(2_000).solve(instant);
      }
      double perBatch = median(calls.subList(200, calls.size()));
      List<Call> wide = Stream.generate(() -> firstBatch(context, instant, 400)).limit(5).toList();
      double perTask = (median(wide) - perBatch) / 399;
      System.out.printf(
          "%s: %.1f ms a batch, %.1f ms a further task%n", master, 1e3 * perBatch, 1e3 * perTask);
      return new Cost(perBatch, perTask);
    }
  }

  private static double[] sleepingSeconds(int slots) {
    try (JavaSparkContext context = connect("local[" + slots + "]")) {
      Solver solver = Solver.builder().evaluator(Spark.on(context)).build();
      firstBatch(context, bowl(20, 0), 200);
      Problem sleeping = bowl(20, SLEEP_MILLIS);
      return new double[] {
        firstBatch(context, sleeping, 80).seconds(),
        seconds(() -> solver.budget(400).solve(sleeping))
      };
    }
  }

  /** Times a run's first batch, which has a task for each evaluation. */
  private static Call firstBatch(JavaSparkContext context, Problem problem, int size) {
    Evaluator evaluator = Spark.on(context).get();
    try {
      evaluator.open(problem.objective(), true, 1);
      Evaluator.Batch batch = new AtOrigin(size, problem.dimension());
      return new Call(size, seconds(() -> evaluator.evaluate(batch, new Discarded())));
    } finally {
      evaluator.close();
    }
  }

  /** Replays a real run's batches on a model cluster, whose driver handles tasks one by one. */
  private static void project(String name, Map<String, String> size, int trials, Cost cost) {
    Map<String, String> settings = new HashMap<>(size);
    settings.putAll(Map.of("noise", "abs-normal", "sigma", "0.01"));
    Problem problem = Catalog.installed().problem(name, settings);
    List<Call> calls = new ArrayList<>();
    watched(
            Solver.builder().set("loop.trials-per-batch", trials),
            () -> Catalog.installed().get(Evaluator.class, "threads"),
            calls)
        .solve(problem);
    double evaluations = waves(calls, 1);
    double overhead = calls.size() * cost.perBatch() + evaluations * cost.perTask();
    System.out.printf(
        "| `%s` | %d | %d | %d | %.0f | %.0f ms |",
        name,
        problem.dimension(),
        trials,
        calls.size(),
        evaluations / calls.size(),
        1e3 * overhead / (waves(calls, 8) - waves(calls, 100)));
    for (int seconds : List.of(1, 60)) {
      for (int cores : List.of(100, 1_000)) {
        System.out.printf(
            " %.0f |", evaluations * seconds / (overhead + waves(calls, cores) * seconds));
      }
    }
    System.out.println();
  }

  private static double waves(List<Call> calls, int cores) {
    return calls.stream().mapToDouble(call -> Math.ceil((double) call.size() / cores)).sum();
  }

  private static double median(List<Call> calls) {
    return calls.stream().mapToDouble(Call::seconds).sorted().toArray()[calls.size() / 2];
  }

  private static double seconds(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (double) (System.nanoTime() - began) / 1e9;
  }

  private static Problem bowl(int dimension, int sleepMillis) {
    Objective objective =
        (x, seed) -> {
          Thread.sleep(sleepMillis);
          Random random = new Random(seed);
          double sum = 0;
          for (int j = 0; j < x.length; j++) {
            sum += (j + 1) * Math.pow(x[j] - random.nextGaussian(), 2);
          }
          return sum;
        };
    double[] start = new double[dimension];
    Arrays.fill(start, 3);
    return Problem.minimize(objective).from(start).threadSafe();
  }

  private static JavaSparkContext connect(String master) {
    return new JavaSparkContext(
        new SparkConf()
            .setMaster(master)
            .setAppName("benchmark")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.master.rest.enabled", "false")
            .set("spark.ui.enabled", "false"));
  }

  private static void printLoad() {
    System.out.printf(
        "%d cores, load %.1f%n",
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  }

  private static Solver watched(
      SolverBuilder builder, Supplier<Evaluator> source, List<Call> calls) {
    return builder.evaluator(() -> new Watched(source.get(), calls)).build();
  }

  private record AtOrigin(int size, int dimension) implements Evaluator.Batch {
    @Override
    public int seed(int index) {
      return index + 1;
    }

    @Override
    public double[] point(int index) {
      return new double[dimension];
    }
  }

  private record Discarded() implements Evaluator.Results {
    @Override
    public void returned(int index, double value) {}

    @Override
    public void threw(int index, Throwable cause) {
      throw new IllegalStateException(cause);
    }

    @Override
    public boolean isHalted() {
      return false;
    }
  }

  private record Watched(Evaluator inner, List<Call> calls) implements Evaluator {
    @Override
    public String name() {
      return "watched";
    }

    @Override
    public String description() {
      return "Notes the size and the time of each batch";
    }

    @Override
    public void open(Objective objective, boolean threadSafe, int workers) {
      inner.open(objective, threadSafe, workers);
    }

    @Override
    public void evaluate(Batch batch, Results results) {
      calls.add(new Call(batch.size(), seconds(() -> inner.evaluate(batch, results))));
    }

    @Override
    public void close() {
      inner.close();
    }
  }
}
