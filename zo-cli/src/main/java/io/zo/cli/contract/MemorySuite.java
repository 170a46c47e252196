package io.zo.cli.contract;

import io.zo.api.CurvaturePair;
import io.zo.api.GradientEstimate;
import io.zo.api.GradientMemory;
import io.zo.api.GradientSample;
import io.zo.api.Move;
import io.zo.api.Vectors;
import io.zo.text.internal.Figures;
import java.util.List;
import java.util.function.Consumer;

/** The contract of {@link GradientMemory}. */
record MemorySuite(Subject<GradientMemory> subject) {
  private static final int ITERATIONS = 12;

  /** The iteration whose pair goes unmeasured, as when the objective fails at the step's end. */
  private static final int WITHOUT_PAIR = 7;

  /** Loose enough for a memory that adds up gradient changes. */
  private static final double ROUNDING = 1e-6;

  List<Check> checks() {
    return List.of(
        new Check(
            "measures its working set at the iterate", () -> everywhere(MemorySuite::measuredHere)),
        new Check(
            "gives a finite mean and a positive sample size", () -> everywhere(MemorySuite::sound)),
        new Check(
            "agrees with its working set without noise",
            () -> on(Landscape.BOWL, MemorySuite::agrees)),
        new Check("draws the seeds it is asked to add", () -> everywhere(MemorySuite::drewEnough)),
        Determinism.of("estimates", this::note));
  }

  private static void measuredHere(Answer answer) {
    GradientSample given = answer.estimate().workingSet();
    GradientSample truth = answer.sampler().measure(given.seeds());
    String expected = "a working set that was measured at the current iterate";
    requireClose(expected + ", with the values ", truth.values(), given.values(), answer);
    requireClose(expected + ", with the mean ", truth.mean(), given.mean(), answer);
  }

  private static void sound(Answer answer) {
    Breach.unlessSound(
        "the mean from " + answer.call(), answer.estimate().mean(), answer.sampler().dimension());
    double size = answer.estimate().sampleSize();
    if (!(size > 0)) {
      throw new Breach("a positive sample size", answer.call() + " gave " + size);
    }
  }

  private static void agrees(Answer answer) {
    requireClose(
        "that without noise the mean is the working set's, ",
        answer.estimate().workingSet().mean(),
        answer.estimate().mean(),
        answer);
  }

  private static void drewEnough(Answer answer) {
    if (answer.drawn() < answer.asked()) {
      throw new Breach(
          answer.call() + " to add " + Figures.count(answer.asked(), "fresh seed"),
          "it drew " + answer.drawn());
    }
  }

  private void note(int dimension, Determinism.Notes notes) {
    walk(
        Landscape.NOISY_BOWL,
        dimension,
        answer -> {
          notes.add(answer.estimate().mean());
          notes.add(answer.estimate().sampleSize(), answer.estimate().spread().standardDeviation());
          notes.add(answer.estimate().workingSet().values());
        });
  }

  private static void requireClose(String expected, double[] truth, double[] given, Answer answer) {
    if (given.length != truth.length
        || !(Vectors.norm(Vectors.minus(given, truth)) <= ROUNDING * (1 + Vectors.norm(truth)))) {
      throw new Breach(
          expected + Figures.point(truth), answer.call() + " gave " + Figures.point(given));
    }
  }

  private void everywhere(Consumer<Answer> visitor) {
    on(Landscape.NOISY_BOWL, visitor);
    on(Landscape.BOWL, visitor);
    on(Landscape.FLAT, visitor);
  }

  private void on(Landscape landscape, Consumer<Answer> visitor) {
    Refusal.tryEach(Rehearsal.DIMENSIONS, dimension -> walk(landscape, dimension, visitor));
  }

  /** Calls the memory as the loop does, on a path that goes downhill. */
  private void walk(Landscape landscape, int dimension, Consumer<Answer> visitor) {
    Rehearsal run = Rehearsal.on(landscape, dimension);
    GradientMemory memory = subject.started(run);
    double[] x = run.start();
    for (int iteration = 1; iteration <= ITERATIONS; iteration++) {
      String when =
          " in iteration "
              + iteration
              + " on "
              + landscape.label()
              + (iteration == WITHOUT_PAIR + 1 ? " (after an unmeasured move)" : "");
      LandscapeSampler sampler = new LandscapeSampler(landscape, run.oracle(), x);
      GradientEstimate estimate = memory.recall(sampler);
      visitor.accept(new Answer("recall()" + when, estimate, sampler, 0, sampler.drawn()));
      int asked = iteration % 3 == 0 ? iteration / 3 : 0;
      if (asked > 0) {
        int before = sampler.drawn();
        estimate = memory.enlarge(sampler, asked);
        visitor.accept(
            new Answer("enlarge()" + when, estimate, sampler, asked, sampler.drawn() - before));
      }
      int[] seeds = estimate.workingSet().seeds();
      GradientSample before = sampler.measure(seeds);
      double[] step = Vectors.times(-LandscapeSampler.STEP_LENGTH, estimate.mean());
      x = Vectors.plus(x, 1, step);
      if (Vectors.norm(step) > 0) {
        CurvaturePair predicted = CurvaturePair.of(step, Vectors.times(-1, estimate.mean()));
        GradientSample after = new LandscapeSampler(landscape, run.oracle(), x).measure(seeds);
        memory.carry(
            iteration == WITHOUT_PAIR
                ? Move.unmeasured(predicted)
                : Move.measured(predicted, before, after));
      }
    }
  }

  /** What one call returned, with the fresh seeds that it was asked for and that it drew. */
  private record Answer(
      String call, GradientEstimate estimate, LandscapeSampler sampler, int asked, int drawn) {
    Answer {
      if (estimate == null) {
        throw new Breach("an estimate", call + " returned null");
      }
    }
  }
}
