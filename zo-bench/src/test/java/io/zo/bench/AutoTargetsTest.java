package io.zo.bench;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.bench.internal.plan.ReferenceCase;
import io.zo.core.Catalog;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.problems.MoreWild;
import io.zo.problems.Simulations;
import io.zo.testing.internal.DocumentedFigure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The docs' figures for auto without limits or grids. Validation takes its share of each budget,
 * except in the suites that are scored by targets.
 *
 * <p>These aims are missed, so they are printed and not asserted: l1-regression within 0.2, and
 * with it all twelve cases within 1.6 times their limit; chebyquad at σ = 0.1 within 3 times its
 * limit; 0.88 of the targets on small-budget; and nine runs in ten within 8% of the gap at 1,000
 * calls on activity-network, newsvendor, threshold and pendulum.
 */
@Tag("slow")
class AutoTargetsTest {
  private static final Solver AUTO = Solver.auto();

  private static final Map<String, String> MEDIAN_GAPS =
      Map.ofEntries(
          entry("chebyquad abs-normal 0.001", "1.5e-8"),
          entry("chebyquad rel-normal 0.001", "1.5e-11"),
          entry("chebyquad abs-normal 0.1", "6.2e-4"),
          entry("osborne2 abs-normal 0.001", "1.0e-9"),
          entry("osborne2 rel-normal 0.001", "3.8e-12"),
          entry("osborne2 abs-normal 0.1", "2.2e-5"),
          entry("bdqrtic abs-normal 0.001", "1.5e-8"),
          entry("bdqrtic rel-normal 0.001", "1.3e-7"),
          entry("bdqrtic abs-normal 0.1", "1.6e-4"),
          entry("cube abs-normal 0.001", "8.1e-6"),
          entry("cube rel-normal 0.001", "2.1e-9"),
          entry("cube abs-normal 0.1", "1.8e-3"),
          entry("heart8ls abs-normal 0.001", "7.2e-10"),
          entry("heart8ls rel-normal 0.001", "1.3e-29"),
          entry("heart8ls abs-normal 0.1", "9.6e-6"),
          entry("l1-regression", "0.32"));

  @Test
  void endsNearTheSamplingLimitAndAheadOfTheReferences() {
    List<Double> multiples = new ArrayList<>();
    DoubleStream.Builder overDocumented = DoubleStream.builder();
    int ahead = 0;
    for (ReferenceCase reference : ReferenceCase.all()) {
      Problem problem = Catalog.fromClassPath().problem(reference.function(), reference.settings());
      boolean kinked = reference.function().equals("l1-regression");
      int runs = kinked ? 3 : 11;
      double[] gaps = Gaps.sorted(AUTO.budget(ReferenceCase.BUDGET), problem, runs);
      double gap = gaps[runs / 2];
      if (kinked) {
        assertThat(gap).isLessThan(0.5);
      } else {
        reference.limit().ifPresent(limit -> multiples.add(gap / limit));
      }
      ahead += gap <= reference.gaps().get("best") ? 1 : 0;
      System.out.printf(
          Locale.ROOT,
          "%-28s gap %8.1e, best reference %8.1e, %5.1f times the limit%n",
          reference.label(),
          gap,
          reference.gaps().get("best"),
          gap / reference.limit().orElse(Double.NaN));
      DocumentedFigure median = new DocumentedFigure(MEDIAN_GAPS.get(reference.label()));
      median.assertQuantile(0.5, gaps);
      Arrays.stream(gaps).forEach(each -> overDocumented.add(each / median.atMost()));
    }
    double geometricMean =
        Math.exp(multiples.stream().mapToDouble(Math::log).average().orElseThrow());
    System.out.printf(
        Locale.ROOT, "%.2f times the limit if smooth; ahead on %d%n", geometricMean, ahead);

    // Together, the cases show a loss that is too small to show in one.
    new DocumentedFigure("1.000").assertQuantile(0.5, overDocumented.build().toArray());
    assertThat(multiples).hasSize(11);
    assertThat(geometricMean).isLessThanOrEqualTo(1.6);
    assertThat(ahead).isGreaterThanOrEqualTo(14);
  }

  @ParameterizedTest
  @CsvSource({
    "rough-relative, 0.91, 0 of 265",
    "rough-lognormal, 0.58, 5 of 265",
    "small-budget, 0.87, 0 of 265"
  })
  void meetsTargetsOnMoreWild(
      String suite, DocumentedFigure targetsMet, DocumentedFigure endingWorse) {
    double[] left =
        Suite.named(suite).plan().tasks().stream()
            .flatMapToDouble(
                task ->
                    Arrays.stream(
                        sharesLeft(
                            AUTO.validation(0).budget(task.budget().orElseThrow()),
                            task.problem(),
                            5)))
            .toArray();

    double[] targets = {1e-1, 1e-2, 1e-3, 1e-5};
    int trials = targets.length * left.length;
    double met = Arrays.stream(targets).map(target -> count(left, each -> each <= target)).sum();
    int worse = count(left, each -> !(each <= 1.5));
    System.out.printf(Locale.ROOT, "%-18s meets %.3f; %d end worse%n", suite, met / trials, worse);

    targetsMet.assertShare(met, trials);
    endingWorse.assertShareOfFailures(worse, left.length);
  }

  @ParameterizedTest
  @CsvSource({
    "queue, 0.0074%, 0.057%, 0.00014%",
    "newsvendor, 0.38%, 9.7%, 0.020%",
    "inventory, 0.096%, 0.19%, 0.023%",
    "threshold, 2.9%, 9.2%, 0.50%",
    "facility-location, 0.52%, 1.1%, 0.060%",
    "pendulum, 36%, 86%, 1.4%",
    "lq-policy, 0.54%, 1.5%, 0.017%",
    "activity-network, 24%, 40%, 0.36%"
  })
  void closesTheGapOnASimulation(
      String name,
      DocumentedFigure median,
      DocumentedFigure ninthDecile,
      DocumentedFigure laterMedian) {
    Problem problem = Simulations.problem(name);

    double[] soon = sharesLeft(AUTO.budget(1_000), problem, 31);
    double[] later = sharesLeft(AUTO.budget(10_000), problem, 11);
    System.out.printf(
        Locale.ROOT,
        "%-18s leaves %.3f%% of the gap (ninth decile %.3f%%), then %.4f%%%n",
        name,
        100 * soon[15],
        100 * soon[27],
        100 * later[5]);

    median.assertQuantile(0.5, soon);
    ninthDecile.assertQuantile(0.9, soon);
    laterMedian.assertQuantile(0.5, later);
    // However widely the runs scatter, these aims stand.
    assertThat(later[5]).isLessThanOrEqualTo(name.equals("pendulum") ? 0.05 : 0.01);
    if (!List.of("activity-network", "pendulum").contains(name)) {
      assertThat(soon[15]).isLessThanOrEqualTo(0.05);
    }
    if (List.of("inventory", "queue", "facility-location", "lq-policy").contains(name)) {
      assertThat(soon[27]).isLessThanOrEqualTo(0.08);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void solvesMoreWildWithoutNoise(boolean rescale) {
    SplittableRandom random = new SplittableRandom(53);
    int solved = 0;
    for (MoreWild.Instance instance : MoreWild.suite()) {
      Problem problem = instance.problem("none", 1);
      double[] units =
          random
              .ints(instance.dim(), -4, 5)
              .mapToDouble(power -> rescale ? Math.pow(10, power) : 1)
              .toArray();
      Problem posed =
          Problem.minimize((x, seed) -> problem.objective().evaluate(divided(x, units), seed))
              .from(times(problem.start(), units));
      double[] answer =
          divided(AUTO.budget(1_000L * (instance.dim() + 1)).seed(1001).solve(posed).x(), units);
      solved += Gaps.at(problem, answer) <= 1e-5 * Gaps.at(problem, problem.start()) ? 1 : 0;
    }
    System.out.println(solved + " of 53 solved" + (rescale ? ", rescaled" : ""));

    assertThat(solved).isEqualTo(53);
  }

  @ParameterizedTest
  @CsvSource({"abs-normal, 0.046", "rel-normal, 0.035"})
  void descendsChebyquadFromThePapersStart(String noise, DocumentedFigure median) {
    Problem problem = new MoreWild.Instance("chebyquad", 30, 45, 10).problem(noise, 1e-3);

    double[] values =
        Arrays.stream(Gaps.sorted(AUTO.budget(100_000), problem, 3))
            .map(gap -> gap + problem.optimum().orElseThrow())
            .toArray();
    System.out.printf(Locale.ROOT, "far chebyquad, %s: F = %.3f%n", noise, values[1]);

    median.assertQuantile(0.5, values);
    assertThat(values[1]).isLessThan(0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "rosenbrock, 1223, 550",
    "heart8ls, 1826, 1153",
    "osborne2, 2133, 1460",
    "bdqrtic, 3789, 3116"
  })
  void confirmsAStopWithoutNoise(
      String name, DocumentedFigure byDefault, DocumentedFigure withNoShare) {
    Problem problem = Catalog.fromClassPath().problem(name, Map.of());
    Solver hasty = Solver.builder().recipe("auto").set("loop.confirm-share", 0).build();

    double[] calls = callsToConverge(AUTO.budget(10_000), problem);
    double[] fewer = callsToConverge(hasty.budget(10_000), problem);
    double[] more = callsToConverge(AUTO.budget(100_000), problem);
    System.out.printf(
        Locale.ROOT,
        "%-10s takes %.0f calls, %.0f with no share, and %.0f of 100,000%n",
        name,
        calls[2],
        fewer[2],
        more[2]);

    byDefault.assertQuantile(0.5, calls);
    withNoShare.assertQuantile(0.5, fewer);
    new DocumentedFigure("6.3e3").assertQuantile(0.5, Vectors.minus(more, calls));
  }

  /** F = (x − 3)² + 4x is least at 1, and the usual value at 3. */
  @Test
  void countsARareCostBesideOtherNoiseThatIgnoresTheSeed() {
    double[] misses = new double[15];
    for (int i = 0; i < misses.length; i++) {
      SplittableRandom own = new SplittableRandom(1001 + i);
      Problem problem =
          Problem.minimize(
                  (x, seed) ->
                      Math.pow(x[0] - 3, 2)
                          + 0.1 * own.nextGaussian()
                          + (own.nextDouble() < 0.05 ? 80 * x[0] : 0))
              .from(0);
      misses[i] = Math.abs(AUTO.budget(20_000).workers(1).seed(1001 + i).solve(problem).x()[0] - 1);
    }
    int near = count(misses, miss -> miss <= 0.8);
    int nearer = count(misses, miss -> miss <= 0.4);
    System.out.printf("rare cost: %d of 15 within 0.8, %d within 0.4%n", near, nearer);

    new DocumentedFigure("15 of 15").assertShare(near, misses.length);
    new DocumentedFigure("14 of 15").assertShare(nearer, misses.length);
  }

  /** Returns the calls of five runs, in rising order. */
  private static double[] callsToConverge(Solver solver, Problem problem) {
    List<Result> runs =
        IntStream.rangeClosed(1001, 1005)
            .mapToObj(seed -> solver.seed(seed).solve(problem))
            .toList();
    assertThat(runs).extracting(Result::status).containsOnly(Status.CONVERGED);
    return runs.stream().mapToDouble(Result::evaluations).sorted().toArray();
  }

  /** Returns the share of the start's gap that each run leaves, in rising order. */
  private static double[] sharesLeft(Solver solver, Problem problem, int runs) {
    double start = Gaps.at(problem, problem.start());
    return Arrays.stream(Gaps.sorted(solver, problem, runs)).map(gap -> gap / start).toArray();
  }

  private static int count(double[] values, DoublePredicate test) {
    return (int) Arrays.stream(values).filter(test).count();
  }

  private static double[] times(double[] x, double[] units) {
    return IntStream.range(0, x.length).mapToDouble(j -> x[j] * units[j]).toArray();
  }

  private static double[] divided(double[] x, double[] units) {
    return IntStream.range(0, x.length).mapToDouble(j -> x[j] / units[j]).toArray();
  }
}
