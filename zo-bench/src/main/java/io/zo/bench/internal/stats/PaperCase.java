package io.zo.bench.internal.stats;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Trial;
import io.zo.numerics.internal.statistics.Samples;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The figures of one case that the paper's claims are about. All five solvers ran on it. */
record PaperCase(Contest contest) {
  static final String NORM = "fd-norm";
  static final String IPQN = "fd-ipqn";
  static final String FD_SG = "fd-sg";
  static final String SS_SG = "ss-sg";
  static final String AUTO = "auto";
  static final List<String> SOLVERS = List.of(NORM, IPQN, FD_SG, SS_SG, AUTO);

  boolean isSmooth() {
    return !contest.trait(Case.FUNCTION).equals("l1-regression");
  }

  boolean hasHighVariance() {
    String sigma = contest.trait(Case.SIGMA);
    return !sigma.isEmpty() && Double.parseDouble(sigma) >= 1e-3;
  }

  boolean beats(double gap, double other) {
    return contest.gaps().beats(gap, other);
  }

  double gap(String solver) {
    return score(solver).median();
  }

  double worseVariant() {
    return Math.max(gap(NORM), gap(IPQN));
  }

  double betterBaseline() {
    return Math.min(gap(FD_SG), gap(SS_SG));
  }

  double bestOfThePaper() {
    return Math.min(betterBaseline(), Math.min(gap(NORM), gap(IPQN)));
  }

  /**
   * Returns the mean sample size over the last quarter of the iterations that both variants made.
   */
  double lateSampleSize(String variant) {
    long last = Math.min(Bands.sharedIterations(score(NORM)), Bands.sharedIterations(score(IPQN)));
    return LongStream.rangeClosed(Math.max(0, last - last / 4), last)
        .mapToDouble(
            k -> Bands.ofSteps(score(variant), step -> (double) step.sampleSize(), k).mean())
        .average()
        .orElse(Double.NaN);
  }

  double firstStep(String variant) {
    return Samples.median(
        steps(variant)
            .flatMap(steps -> steps.stream().limit(1))
            .mapToDouble(Trial.Iteration::stepLength));
  }

  /** Returns the median step length after the first tenth of each run. */
  double laterStep(String variant) {
    return Samples.median(
        steps(variant)
            .flatMap(
                steps ->
                    steps.stream()
                        .skip(1)
                        .filter(step -> 10 * step.number() > steps.get(steps.size() - 1).number()))
            .mapToDouble(Trial.Iteration::stepLength));
  }

  private Stream<List<Trial.Iteration>> steps(String solver) {
    return score(solver).trials().stream().map(Trial::steps);
  }

  private Score score(String solver) {
    return contest.score(solver).orElseThrow();
  }
}
