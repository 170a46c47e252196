package io.zo.core.internal.contract;

import io.zo.api.GradientEstimator;
import io.zo.api.Spread;
import io.zo.api.Stencil;
import io.zo.api.Vectors;
import io.zo.api.internal.Figures;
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

  List<Check> checks() {
    return List.of(
        new Check("gives a finite entry per variable", () -> everywhere(Visit::gradient)),
        new Check(
            "is right on a linear function",
            () -> Refusal.tryEach(Rehearsal.DIMENSIONS, this::rightOnAverage)),
        new Check(
            "returns each gradient in a new array", () -> everywhere(EstimatorSuite::newArray)),
        new Check(
            "has stencils that can be used again", () -> everywhere(EstimatorSuite::reusable)),
        Determinism.of("probes and gradients", this::note));
  }

  private void rightOnAverage(int dimension) {
    List<double[]> means = new ArrayList<>();
    for (int seed = 0; seed < RUNS; seed++) {
      List<double[]> gradients = new ArrayList<>();
      walk(Landscape.PLANE, dimension, seed, visit -> gradients.add(visit.gradient().clone()));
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
        visit -> {
          Arrays.stream(visit.probes()).forEach(notes::add);
          notes.add(visit.gradient());
        });
  }

  private void everywhere(Consumer<Visit> visitor) {
    for (Landscape landscape : Landscape.values()) {
      Refusal.tryEach(Rehearsal.DIMENSIONS, dimension -> walk(landscape, dimension, 1, visitor));
    }
  }

  private void walk(Landscape landscape, int dimension, long runSeed, Consumer<Visit> visitor) {
    Rehearsal run = new Rehearsal(landscape, dimension, runSeed, false);
    GradientEstimator estimator = subject.started(run);
    double[] x = run.start();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      Stencil stencil = estimator.stencil(x.clone());
      if (stencil == null) {
        throw new Breach("a stencil at " + Figures.point(x), "stencil() returned null");
      }
      int seed = run.oracle().freshSeeds(1)[0];
      visitor.accept(new Visit(landscape, stencil, x, seed));
      x = Vectors.plus(x, -0.05, landscape.gradient(x, seed));
    }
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
      return Breach.unlessSound(
          "the gradient of " + landscape.label(),
          stencil.gradient(landscape.value(x, seed), values),
          x.length);
    }
  }
}
