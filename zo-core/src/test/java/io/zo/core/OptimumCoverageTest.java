package io.zo.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.core.KnownOptima.Known;
import io.zo.core.KnownOptima.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The figures of the manual's section on intervals. */
@Tag("slow")
final class OptimumCoverageTest {
  private static final int FIRST_SEED = 50_001;
  private static final int BUDGET = 3_000;

  static Stream<Named<Known>> settled() {
    return Stream.of(
        Named.of("rotated bowl, smooth paths", KnownOptima.rotatedBowl(Noise.TILT)),
        Named.of("rotated bowl, rough paths", KnownOptima.rotatedBowl(Noise.ROUGH)),
        Named.of("queue", KnownOptima.queue()),
        Named.of("newsvendor", KnownOptima.newsvendor()));
  }

  @ParameterizedTest
  @MethodSource("settled")
  void intervalsCoverAndTheGainLeftIsOfTheRightSize(Known known, TestInfo test) {
    int runs = 400;
    List<Result> results = solve(known, runs, BUDGET);
    List<Optimum> given = results.stream().flatMap(result -> result.optimum().stream()).toList();
    double coverage =
        given.stream().mapToLong(known::covered).sum()
            / (double) (given.size() * known.best().length);
    double gainRatio = median(given, Optimum::gainLeft) / median(results, known::gap);
    double laterRatio =
        median(given, optimum -> optimum.gainLeft() - optimum.gainFromFourfoldBudget())
            / median(solve(known, runs / 2, 4 * BUDGET), known::gap);
    System.out.printf(
        "%s: %d of %d give intervals, which cover %.3f; gain left %.2f of the truth, and %.2f after"
            + " 4 budgets%n",
        test.getDisplayName(), given.size(), runs, coverage, gainRatio, laterRatio);

    assertThat(given.size()).isGreaterThanOrEqualTo(runs * 85 / 100);
    assertThat(coverage).isBetween(0.90, 0.99);
    assertThat(gainRatio).isBetween(0.5, 2.0);
    assertThat(laterRatio).isBetween(1 / 3.0, 3.0);
  }

  static Stream<Arguments> unsettled() {
    return Arrays.stream(Noise.values())
        .flatMap(
            noise ->
                Stream.of(
                    Arguments.of(
                        Named.of("Rosenbrock, " + noise, KnownOptima.rosenbrock(noise, 0.1)), 200),
                    Arguments.of(
                        Named.of("sine valley, " + noise, KnownOptima.sineValley(noise, 0.3)), 300),
                    Arguments.of(
                        Named.of("plateau, " + noise, KnownOptima.plateau(noise)), BUDGET)));
  }

  @ParameterizedTest
  @MethodSource("unsettled")
  void valleysAndPlateausGetNoWrongInterval(Known known, int budget, TestInfo test) {
    long wrong =
        solve(known, 200, budget).stream()
            .flatMap(result -> result.optimum().stream())
            .filter(optimum -> known.covered(optimum) < known.best().length)
            .count();
    System.out.printf("%s: %d of 200 give a wrong interval%n", test.getDisplayName(), wrong);

    assertThat(wrong).isZero();
  }

  private static List<Result> solve(Known known, int runs, int budget) {
    return IntStream.range(0, runs)
        .mapToObj(i -> Solver.auto().budget(budget).seed(FIRST_SEED + i).solve(known.problem()))
        .toList();
  }

  private static <T> double median(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).sorted().toArray()[items.size() / 2];
  }
}
