package io.zo.cli.contract;

import io.zo.api.GradientEstimate;
import io.zo.api.GradientSample;
import io.zo.api.SampleSizeTest;
import io.zo.api.Vectors;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The contract of {@link SampleSizeTest}. */
record SampleSizeSuite(Subject<SampleSizeTest> subject) {
  /**
   * Real runs reach 1e139, whose fourth power overflows; the squares of the outer two do not fit
   * either.
   */
  private static final List<Double> SIZES = List.of(1.0, 0.0, 1e-200, 1e139, 1e200);

  private static final List<Double> GROWING_SCATTER =
      List.of(0.0, 1 / 64.0, 0.25, 1.0, 4.0, 64.0, 4096.0);
  private static final double ROUNDING = 1e-9;

  List<Check> checks() {
    return List.of(
        new Check(
            "begins with at least one seed",
            () -> Refusal.tryEach(Rehearsal.DIMENSIONS, this::initialSize)),
        new Check(
            "never answers NaN or a negative size",
            () -> Refusal.tryEach(Rehearsal.DIMENSIONS, this::sound)),
        new Check(
            "asks no less for more scatter",
            () -> Refusal.tryEach(Rehearsal.DIMENSIONS, this::monotone)),
        Determinism.of("sample sizes", this::note));
  }

  private void initialSize(int dimension) {
    int size = started(dimension).initialSize();
    if (size < 1) {
      throw new Breach("an initial size of at least 1", "it was " + size);
    }
  }

  private void sound(int dimension) {
    SampleSizeTest test = started(dimension);
    // A single seed is all that is left when the others fail.
    for (int seeds : List.of(4, 2, 1)) {
      for (double mean : SIZES) {
        for (double scatter : SIZES) {
          double size = ask(test, estimate(dimension, seeds, mean, scatter));
          if (!(size >= 0)) {
            throw new Breach(
                "a size that is neither NaN nor negative (infinity is allowed)",
                "it was "
                    + size
                    + " for "
                    + Figures.count(seeds, "seed")
                    + " with a gradient of about "
                    + Figures.brief(mean)
                    + " and scatter of about "
                    + Figures.brief(seeds == 1 ? 0 : scatter));
          }
        }
      }
    }
  }

  private void monotone(int dimension) {
    double previous = 0;
    double previousScatter = 0;
    for (double scatter : GROWING_SCATTER) {
      // A fresh instance each time, since an answer may depend on the questions before it.
      double size = ask(started(dimension), estimate(dimension, 4, 1, scatter));
      if (scatter > 0 && size < previous * (1 - ROUNDING)) {
        throw new Breach(
            "more scatter about the same mean to need at least as many seeds",
            "the size fell from "
                + previous
                + " to "
                + size
                + " as the scatter grew from "
                + previousScatter
                + " to "
                + scatter);
      }
      previous = size;
      previousScatter = scatter;
    }
  }

  private void note(int dimension, Determinism.Notes notes) {
    SampleSizeTest test = started(dimension);
    notes.add(test.initialSize());
    GROWING_SCATTER.forEach(scatter -> notes.add(ask(test, estimate(dimension, 4, 1, scatter))));
  }

  private SampleSizeTest started(int dimension) {
    return subject.started(Rehearsal.on(Landscape.NOISY_BOWL, dimension));
  }

  private static double ask(SampleSizeTest test, GradientEstimate estimate) {
    return test.requiredSize(
        estimate, v -> IntStream.range(0, v.length).mapToDouble(j -> v[j] / (j + 1)).toArray());
  }

  /** Returns an estimate whose seeds lie in pairs on opposite sides of the mean. */
  private static GradientEstimate estimate(int dimension, int seeds, double mean, double scatter) {
    List<double[]> gradients = new ArrayList<>();
    for (int i = 0; i < seeds; i++) {
      double[] gradient = Vectors.filled(dimension, mean);
      if (seeds > 1) {
        gradient[i / 2 % dimension] += i % 2 == 0 ? scatter : -scatter;
      }
      gradients.add(gradient);
    }
    return GradientEstimate.of(
        GradientSample.of(IntStream.rangeClosed(1, seeds).toArray(), new double[seeds], gradients));
  }
}
