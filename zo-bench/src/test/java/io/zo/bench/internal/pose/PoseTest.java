package io.zo.bench.internal.pose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.bench.internal.pose.Posing.Boxing;
import io.zo.bench.internal.pose.Posing.Start;
import io.zo.core.internal.space.SearchSpace;
import io.zo.problems.MoreWild;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PoseTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** Every kind of variable and of limit. Its profit is not its first output. */
  private static final Problem MIXED =
      Problem.maximize("profit", (x, seed) -> mixed(x))
          .outputs("wait", "profit", "load")
          .from(1, 2, 6, 6, 0.3, 0.3, 10, 5, 8, 4)
          .named("a", "b", "m", "n", "s", "t", "gain", "rate", "lot", "fixed")
          .within(
              new double[] {-OPEN, 0, 0, 0, -0.25, 0, 1e-3, 1, 1, 4},
              new double[] {OPEN, OPEN, 20, 20, 0.7, 0.6, 1e3, OPEN, 64, 4})
          .integer("m", "n", "lot")
          .step("s", 0.1)
          .step("t", 0.1)
          .logScale("gain", "rate", "lot")
          .subjectTo("a + 2*b <= 6")
          .subjectTo("3*m + n = 24")
          .subjectTo("s + t = 0.6")
          .subjectTo("rate <= 7")
          .subjectTo("wait - 2*load >= 1")
          .withTrueOutputs(PoseTest::mixed);

  private static final List<Double> SOLUTION =
      List.of(-30.0, 9.0, 6.0, 6.0, 0.3, 0.3, 10.0, 6.0, 8.0, 4.0);

  /** The gradients are (3, 4) and (0, 2), and a tenth of the box is (1, 2). */
  private static final Problem PLANES =
      Problem.minimize("f", (x, seed) -> planes(x))
          .outputs("f", "g")
          .from(10, 0)
          .within(new double[] {0, 0}, new double[] {10, 20})
          .subjectTo("f - 2*g <= 0")
          .withTrueOutputs(PoseTest::planes);

  private static double[] mixed(double[] x) {
    return new double[] {x[0] + 3 * x[4], 5 + x[1] * x[2] - Math.log(x[6] * x[7] / x[8]), x[1] / 2};
  }

  private static double[] planes(double[] x) {
    return new double[] {3 * x[0] + 4 * x[1], 2 * x[1]};
  }

  private static Pose draw(Problem problem, Posing posing, List<Double> solution, long seed) {
    return Pose.draw(
        problem,
        posing,
        solution,
        seed,
        x -> problem.trueOutputs(x).orElseGet(() -> problem.trueValue(x).stream().toArray()),
        x -> problem.trueValue(x).orElseThrow() - problem.optimum().orElse(Double.NaN));
  }

  private static Posing posing(boolean disguised, Start start, Boxing box) {
    return new Posing(disguised, start, box, Posing.ALL_DIGITS, 0);
  }

  @Property(tries = 60, seed = "1")
  void whatASolverMayCallIsAllowedAndRanksAsInTheProblem(
      @ForAll long seed, @ForAll boolean disguised, @ForAll Start start) throws Exception {
    Boxing box = start == Start.ANYWHERE ? Boxing.ALWAYS : Boxing.SOMETIMES;
    Pose pose = draw(MIXED, posing(disguised, start, box), SOLUTION, seed);
    Problem shown = pose.shown();
    SearchSpace space = new SearchSpace(shown);
    Limit onOutputs = Limits.of(shown).stream().filter(Limit::onOutputs).findAny().orElseThrow();
    double[] first = space.expand(space.start());
    assertThat(pose.reveal().apply(first)).containsExactly(pose.placed().start(), within(1e-9));

    Random random = new Random(seed);
    for (int trial = 0; trial < 5; trial++) {
      double[] y =
          space.expand(
              Arrays.stream(space.start())
                  .map(u -> u + random.nextGaussian() * (1 + Math.abs(u)))
                  .toArray());
      double[] x = pose.reveal().apply(y);

      assertThat(MIXED.box().clamp(x)).isEqualTo(x);
      assertThat(x[0] + 2 * x[1]).isLessThanOrEqualTo(6 + 1e-9);
      assertThat(3 * x[2] + x[3]).isEqualTo(24);
      assertThat(x[4] + x[5]).isCloseTo(0.6, within(1e-15));
      assertThat(x[4]).isIn(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6);
      assertThat(x[7]).isLessThanOrEqualTo(7 + 1e-12);
      assertThat(new double[] {x[2] % 1, x[8] % 1}).containsOnly(0);
      assertThat(onOutputs.residual(shown.objective().outputs(y, 1)) <= 0)
          .isEqualTo(mixed(x)[0] - 2 * mixed(x)[2] >= 1);
      double rise = shown.objective().evaluate(y, 1) - shown.objective().evaluate(first, 1);
      assertThat(shown.isMaximization() ? rise > 0 : rise < 0)
          .isEqualTo(mixed(x)[1] > mixed(pose.reveal().apply(first))[1]);
    }
  }

  @Property(tries = 30, seed = "2")
  void aDrawnBoxIsClosedAndHoldsTheSolution(@ForAll long seed) {
    Problem placed = draw(MIXED, posing(true, Start.NEAR, Boxing.ALWAYS), SOLUTION, seed).placed();
    double[] solution = SOLUTION.stream().mapToDouble(Double::doubleValue).toArray();

    assertThat(placed.box().clamp(solution)).isEqualTo(solution);
    assertThat(IntStream.range(0, 10).mapToDouble(placed.box()::width)).allMatch(Double::isFinite);
    assertThat(placed.box().lower(1)).isZero();
  }

  @Test
  void aboutHalfOfTheRunsHaveABoxAndHalfAreMirrored() {
    Posing posing = posing(true, Start.OWN, Boxing.SOMETIMES);
    List<Pose> poses =
        LongStream.range(0, 100).mapToObj(seed -> draw(MIXED, posing, SOLUTION, seed)).toList();

    assertThat(poses)
        .filteredOn(pose -> pose.placed().box().width(0) < OPEN)
        .hasSizeBetween(35, 65);
    assertThat(poses).filteredOn(pose -> pose.shown().isMaximization()).hasSizeBetween(35, 65);
    assertThat(poses.stream().map(pose -> pose.shown().logScaled()).distinct())
        .hasSizeGreaterThan(40);
  }

  /** Beyond [0, 1] its polynomials soar, and a plain move by 30% would often go there. */
  @Property(tries = 30, seed = "3")
  void anUnevenStartIsAboutAsFarFromTheOptimum(@ForAll long seed) {
    Problem problem = new MoreWild.Instance("chebyquad", 10, 10, 1).problem("none", 0);
    double[] start = draw(problem, Posing.USUAL, List.of(), seed).placed().start();
    double optimum = problem.optimum().orElseThrow();
    double usual = problem.trueValue(problem.start()).orElseThrow() - optimum;

    assertThat(problem.trueValue(start).orElseThrow() - optimum).isBetween(usual / 2, usual * 2);
    assertThat(Vectors.norm(Vectors.minus(start, problem.start()))).isGreaterThan(1e-3);
  }

  @Property(tries = 30, seed = "4")
  void aSymmetricStartBecomesUnevenAndADisguiseLeavesIt(@ForAll long seed) {
    Problem problem = new MoreWild.Instance("cube", 5, 5, 1).problem("none", 0);
    double[] start = draw(problem, Posing.USUAL, List.of(), seed).placed().start();

    assertThat(start).doesNotHaveDuplicates();
    assertThat(
            draw(problem, posing(false, Start.NEAR, Boxing.OWN), List.of(), seed).shown().start())
        .isEqualTo(start);
  }

  @Test
  void aUnitIsTheLengthOfTheChangeOverATenthOfTheBox() {
    OutputUnits units = Pose.none(PLANES, PoseTest::planes).units();

    assertThat(units.ofOutput(0)).isCloseTo(Math.hypot(3, 8), within(1e-12));
    assertThat(units.ofOutput(1)).isCloseTo(4, within(1e-12));
    assertThat(units.ofLimit(Limits.of(PLANES).get(0))).isCloseTo(3, within(1e-12));
  }

  @Test
  void eachOutputHasNoiseOfItsOwnThatNoCommonSeedCancels() throws Exception {
    Posing posing = new Posing(false, Start.OWN, Boxing.OWN, Posing.ALL_DIGITS, 0.5);
    Problem shown = draw(PLANES, posing, List.of(), 1).shown();
    int calls = 4_000;
    double[] f = new double[calls];
    double[] g = new double[calls];
    for (int i = 0; i < calls; i++) {
      double[] outputs = shown.objective().outputs(new double[] {1e-12 * i, 0}, 7);
      f[i] = outputs[0] / (0.5 * Math.hypot(3, 8));
      g[i] = outputs[1] / (0.5 * 4);
    }

    assertThat(Arrays.stream(f).sum() / calls).isCloseTo(0, within(0.05));
    assertThat(Vectors.dot(f, f) / calls).isCloseTo(1, within(0.07));
    assertThat(Vectors.dot(g, g) / calls).isCloseTo(1, within(0.07));
    assertThat(Vectors.dot(f, g) / calls).isCloseTo(0, within(0.05));
  }

  @Test
  void aPreparedPathGivesTheBitsOfACall() throws Exception {
    Problem problem = new MoreWild.Instance("bard", 3, 15, 1).problem("abs-normal", 0.1);
    Problem shown =
        draw(problem, new Posing(true, Start.NEAR, Boxing.OWN, 9, 0.1), List.of(), 1).shown();

    assertThat(shown.objective().prepare(5).at(shown.start()))
        .isEqualTo(shown.objective().evaluate(shown.start(), 5));
  }
}
