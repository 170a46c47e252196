package io.zo.cli.contract;

import io.zo.api.GradientEstimator;
import io.zo.api.Spread;
import io.zo.api.Stencil;
import io.zo.api.Vectors;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The contract of {@link GradientEstimator} and its {@link Stencil}. */
record EstimatorSuite(Subject<GradientEstimator> subject) {
  /** Independent runs, because an estimator may make its random choices once per run. */
  private static final int RUNS = 200;

  /** A multiple of each dimension, so that an estimator that takes the axes in turn is even. */
  private static final int ITERATIONS = 12;

  /** An unbiased estimator strays this far about once in a million comparisons. */
  private static final double STANDARD_ERRORS = 5;

  /** Room for the rounding error of difference steps down to about 1e-11. */
  private static final double ROUNDING = 1e-3;

  /** Enough to halve a step from 1 down to the least double, which takes 1,074. */
  private static final int MOST_REFINEMENTS = 2_000;

  /** The step between iterates, as a multiple of the gradient; stable on every landscape. */
  private static final double STEP = 0.05;

  List<Check> checks() {
    return List.of(
        new Check("gives a finite entry per variable", () -> everywhere(Visit::gradient)),
        new Check(
            "is right on a linear function",
            () ->
                Refusal.tryEach(
                    Rehearsal.DIMENSIONS, dimension -> rightOnAverage(dimension, Refinement.NONE))),
        new Check(
            "stops refining in the end", () -> everywhere(Refinement.TO_THE_END, Visit::gradient)),
        new Check("is still right after refining", this::rightAfterRefining),
        new Check(
            "returns each gradient in a new array", () -> everywhere(EstimatorSuite::newArray)),
        new Check(
            "has stencils that can be used again", () -> everywhere(EstimatorSuite::reusable)),
        Determinism.of("probes and gradients", this::note));
  }

  private void rightAfterRefining() {
    everywhere(Refinement.ALTERNATE, Visit::gradient);
    Refusal.tryEach(
        Rehearsal.DIMENSIONS, dimension -> rightOnAverage(dimension, Refinement.ALTERNATE));
  }

  private void rightOnAverage(int dimension, Refinement refinement) {
    List<double[]> means = new ArrayList<>();
    for (int seed = 0; seed < RUNS; seed++) {
      List<double[]> gradients = new ArrayList<>();
      walk(
          Landscape.PLANE,
          dimension,
          seed,
          refinement,
          visit -> gradients.add(visit.gradient().clone()));
      means.add(Vectors.mean(gradients));
    }
    double[] mean = Vectors.mean(means);
    Spread spread = Spread.about(mean, means);
    double[] truth = Landscape.PLANE.gradient(new double[dimension], 1);
    for (int j = 0; j < dimension; j++) {
      double allowed =
          STANDARD_ERRORS * Math.sqrt(spread.ofCoordinate(j) / RUNS)
              + ROUNDING * Math.abs(truth[j]);
      if (!(Math.abs(mean[j] - truth[j]) <= allowed)) {
        throw new Breach(
            "the gradient " + Figures.point(truth) + " of a linear function, at least on average",
            "entry "
                + j
                + " averaged "
                + Figures.rounded(mean[j], 5)
                + " over "
                + Figures.count(RUNS * ITERATIONS, "stencil")
                + ", where chance and rounding explain an error of "
                + Figures.brief(allowed));
      }
    }
  }

  private static void newArray(Visit visit) {
    double[] first = visit.gradient();
    if (first == visit.gradient()) {
      throw new Breach(
          "a new array for each gradient, since zo keeps one per seed",
          "two calls returned the same array");
    }
  }

  private static void reusable(Visit visit) {
    double[][] probes = visit.probes();
    double[] first = visit.gradient().clone();
    double[] second = visit.gradient();
    String expected =
        "a stencil to stay as it is, since zo uses it for every seed and at both ends of a step";
    if (!Arrays.deepEquals(probes, visit.probes())) {
      throw new Breach(expected, "its offsets changed between two calls");
    }
    if (!Arrays.equals(first, second)) {
      throw new Breach(
          expected,
          "the same values gave " + Figures.point(first) + " and then " + Figures.point(second));
    }
  }

  private void note(int dimension, Determinism.Notes notes) {
    walk(
        Landscape.NOISY_BOWL,
        dimension,
        1,
        Refinement.ALTERNATE,
        visit -> {
          Arrays.stream(visit.probes()).forEach(notes::add);
          notes.add(visit.gradient());
        });
  }

  private void everywhere(Consumer<Visit> visitor) {
    everywhere(Refinement.NONE, visitor);
  }

  private void everywhere(Refinement refinement, Consumer<Visit> visitor) {
    for (Landscape landscape : Landscape.values()) {
      Refusal.tryEach(
          Rehearsal.DIMENSIONS, dimension -> walk(landscape, dimension, 1, refinement, visitor));
    }
  }

  private void walk(
      Landscape landscape,
      int dimension,
      long runSeed,
      Refinement refinement,
      Consumer<Visit> visitor) {
    Rehearsal run = new Rehearsal(landscape, dimension, runSeed, false);
    GradientEstimator estimator = subject.started(run);
    double[] x = run.start();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      int seed = run.oracle().freshSeeds(1)[0];
      visitor.accept(visit(estimator, landscape, x, seed));
      if (refinement == Refinement.TO_THE_END && iteration == ITERATIONS - 1) {
        refineToTheEnd(estimator, landscape, x, seed);
      }
      // As in the loop, an iteration that refines is followed by one at the same point.
      boolean refined =
          refinement == Refinement.ALTERNATE && iteration % 2 == 0 && estimator.refine(x.clone());
      if (!refined) {
        x = Vectors.plus(x, -STEP, landscape.gradient(x, seed));
      }
    }
  }

  private static void refineToTheEnd(
      GradientEstimator estimator, Landscape landscape, double[] x, int seed) {
    for (int calls = 0; calls < MOST_REFINEMENTS; calls++) {
      if (!estimator.refine(x.clone())) {
        return;
      }
      visit(estimator, landscape, x, seed).gradient();
    }
    throw new Breach(
        "refine() to return false in the end, since a run cannot converge before it does",
        "it returned true "
            + Figures.count(MOST_REFINEMENTS, "time")
            + " in a row at one point of "
            + landscape.label());
  }

  private static Visit visit(
      GradientEstimator estimator, Landscape landscape, double[] x, int seed) {
    Stencil stencil = estimator.stencil(x.clone());
    if (stencil == null) {
      throw new Breach("a stencil at " + Figures.point(x), "stencil() returned null");
    }
    return new Visit(landscape, stencil, x, seed);
  }

  /** When a walk asks the estimator to refine. */
  private enum Refinement {
    NONE,
    /** Once in every other iteration. */
    ALTERNATE,
    /** At the last point, until it declines. */
    TO_THE_END
  }

  /** One stencil, at its point, for one seed. */
  private static final class Visit {
    private final Landscape landscape;
    private final Stencil stencil;
    private final double[] x;
    private final int seed;

    Visit(Landscape landscape, Stencil stencil, double[] x, int seed) {
      this.landscape = landscape;
      this.stencil = stencil;
      this.x = x;
      this.seed = seed;
    }

    double[][] probes() {
      return LandscapeOracle.probes(x, stencil.offsets());
    }

    double[] gradient() {
      double[] values =
          Arrays.stream(probes()).mapToDouble(probe -> landscape.value(probe, seed)).toArray();
      double center = landscape.value(x, seed);
      double[] gradient =
          Breach.unlessSound(
              "the gradient of " + landscape.label(), stencil.gradient(center, values), x.length);
      stencil.observe(center, values);
      return gradient;
    }
  }
}
