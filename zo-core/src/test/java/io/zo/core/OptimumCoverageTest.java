package io.zo.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.core.KnownOptima.Known;
import io.zo.core.KnownOptima.Noise;
import io.zo.testing.internal.DocumentedFigure;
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

  static Stream<Arguments> settled() {
    Known smooth = KnownOptima.rotatedBowl(Noise.TILT);
    Known rough = KnownOptima.rotatedBowl(Noise.ROUGH);
    return Stream.of(
        Arguments.of(Named.of("smooth bowl", smooth), "400 of 400", "95.5%", "0.92", "1.23"),
        Arguments.of(Named.of("rough bowl", rough), "399 of 400", "98.2%", "1.41", "0.82"),
        Arguments.of(Named.of("queue", KnownOptima.queue()), "399 of 400", "94.0%", "0.87", "1.14"),
        Arguments.of(
            Named.of("newsvendor", KnownOptima.newsvendor()),
            "371 of 400",
            "93.8%",
            "0.85",
            "0.67"));
  }

  @ParameterizedTest
  @MethodSource("settled")
  void intervalsCoverAndTheGainLeftIsOfTheRightSize(
      Known known,
      DocumentedFigure withIntervals,
      DocumentedFigure covering,
      DocumentedFigure gainRatio,
      DocumentedFigure laterRatio,
      TestInfo test) {
    int runs = 400;
    List<Result> results = solve(known, runs, BUDGET);
    List<Result> longer = solve(known, runs / 2, 4 * BUDGET);
    List<Optimum> given = results.stream().flatMap(result -> result.optimum().stream()).toList();
    // One run's intervals miss together, so a run is one trial.
    double covered = given.stream().mapToLong(known::covered).sum() / (double) known.best().length;
    double gainLeft = median(given, Optimum::gainLeft);
    double leftLater =
        median(given, optimum -> optimum.gainLeft() - optimum.gainFromFourfoldBudget());
    System.out.printf(
        "%s: %d of %d give intervals, which cover %.3f; gain left %.2f of the truth, and %.2f after"
            + " 4 budgets%n",
        test.getDisplayName(),
        given.size(),
        runs,
        covered / given.size(),
        gainLeft / median(results, known::gap),
        leftLater / median(longer, known::gap));

    withIntervals.assertShare(given.size(), runs);
    covering.assertShare(covered, given.size());
    assertThat(covered / given.size()).isLessThanOrEqualTo(0.99);
    gainRatio.assertMedianEitherWay(overEachGap(gainLeft, known, results));
    laterRatio.assertMedianEitherWay(overEachGap(leftLater, known, longer));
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

  private static double[] overEachGap(double estimate, Known known, List<Result> results) {
    return results.stream().mapToDouble(result -> estimate / known.gap(result)).toArray();
  }

  private static <T> double median(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).sorted().toArray()[items.size() / 2];
  }
}
