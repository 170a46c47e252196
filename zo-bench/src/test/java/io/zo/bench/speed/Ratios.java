package io.zo.bench.speed;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Runs the JMH benchmarks and prints zo's speed as ratios. From the repository's root:
 *
 * <pre>mvn -q -Dquick -Pspeed -pl zo-bench -am verify</pre>
 *
 * <p>Add {@code -Dparts=overhead,peers,budget,threads,processes,workers,rough}, or some of these,
 * to run less.
 */
public final class Ratios {
  private static final List<String> PARTS =
      List.of("overhead", "peers", "budget", "threads", "processes", "workers", "rough");
  private static final List<String> SOLVERS = List.of("fd-norm", "auto");
  private static final long BUDGET = 100_000;

  /** The peers take so long over each evaluation that this many are enough. */
  private static final long PEER_BUDGET = 1_000;

  private Ratios() {}

  public static void main(String[] args) throws RunnerException {
    List<String> parts = args[0].equals("all") ? PARTS : List.of(args[0].split(",", -1));
    if (!PARTS.containsAll(parts)) {
      throw new IllegalArgumentException("the parts are " + PARTS + ", not " + parts);
    }
    System.out.printf(
        Locale.ROOT,
        "Java %s, %d cores, load average %.2f%n%-44s %9s %9s %9s  target%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
        "",
        "median",
        "least",
        "most");
    for (String part : parts) {
      switch (part) {
        case "overhead" -> overhead();
        case "peers" -> peers();
        case "budget" -> budget();
        case "threads" -> threads();
        case "workers" -> ManyWorkers.main();
        case "rough" -> RoughPaths.main();
        default -> processes();
      }
    }
  }

  private static void overhead() throws RunnerException {
    System.out.println("CPU time on noisy bdqrtic, d = 50, 100,000 evaluations");
    for (String solver : SOLVERS) {
      List<Lap> plain = oneThread("plain", solver, BUDGET);
      print(
          solver + " / bare loop", plain, Lap::ratio, solver.equals("auto") ? "<= 1.5" : "<= 1.25");
      print("  the bare loop's ns per call", plain, Lap::yardstick, "");
      print("  own ns per evaluation", plain, Lap::excess, "< the peers'");
      print("  with prepare / bare loop", oneThread("prepared", solver, BUDGET), Lap::ratio, "");
      print(
          "  with prepare / bare loop with prepare",
          oneThread("bothPrepared", solver, BUDGET),
          Lap::ratio,
          "");
    }
  }

  private static void peers() throws RunnerException {
    System.out.println("Hipparchus on the same problem, through zo's oracle, 1,000 evaluations");
    for (String peer : List.of("nelder-mead", "cmaes", "bobyqa")) {
      print(
          peer + ", own ns per evaluation", oneThread("plain", peer, PEER_BUDGET), Lap::excess, "");
    }
  }

  private static void budget() throws RunnerException {
    System.out.println("CPU time of 1,000,000 evaluations over 100,000, on noisy bdqrtic");
    for (String solver : SOLVERS) {
      print(solver, oneThread("tenfold", solver, BUDGET), lap -> 10 * lap.ratio(), "<= 11");
    }
  }

  private static void threads() throws RunnerException {
    System.out.println("Speed-up of two threads over one, d = 10; needs an idle machine");
    long slow = Threads.tokensFor(50_000);
    long fast = Threads.tokensFor(100);
    for (String solver : SOLVERS) {
      print(
          solver + ", 50 us a call, 10,000 calls",
          twoThreads(solver, slow, 10_000),
          Lap::speedUp,
          ">= 1.7");
      print(
          solver + ", 100 ns a call, 100,000 calls",
          twoThreads(solver, fast, BUDGET),
          Lap::speedUp,
          ">= 1");
    }
  }

  private static void processes() throws RunnerException {
    System.out.println("Speed-up of eight worker processes over one, d = 10");
    // The default budget, and a short run in which start-up and small early batches weigh more.
    for (int budget : List.of(10_000, 3_000)) {
      for (String solver : SOLVERS) {
        List<Lap> laps =
            Lap.of(Processes.class, "againstOne", Map.of("solver", solver, "budget", budget));
        print("%s, 10 ms a call, %,d calls".formatted(solver, budget), laps, Lap::speedUp, ">= 6");
      }
    }
  }

  private static List<Lap> oneThread(String method, String solver, long budget)
      throws RunnerException {
    return Lap.of(OneThread.class, method, Map.of("solver", solver, "budget", budget));
  }

  private static List<Lap> twoThreads(String solver, long tokens, long budget)
      throws RunnerException {
    return Lap.of(
        Threads.class, "againstOne", Map.of("solver", solver, "tokens", tokens, "budget", budget));
  }

  private static void print(
      String what, List<Lap> laps, ToDoubleFunction<Lap> figure, String target) {
    print(what, target, laps.stream().mapToDouble(figure).toArray());
  }

  /** Prints the median, the least and the most of some figures. */
  static void print(String what, String target, double... figures) {
    double[] sorted = Arrays.stream(figures).sorted().toArray();
    double median = sorted[sorted.length / 2];
    String format = "  %-42s" + (Math.abs(median) < 20 ? " %9.2f" : " %,9.0f").repeat(3) + "  %s%n";
    System.out.printf(
        Locale.ROOT, format, what, median, sorted[0], sorted[sorted.length - 1], target);
  }
}
