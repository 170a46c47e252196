package io.zo.core.internal.iteration;

import io.zo.api.GradientEstimate;
import io.zo.api.Move;
import io.zo.core.internal.evaluation.Stop;
import java.util.Optional;

/**
 * Algorithm 1 of Bollapragada and Wild, with a plugin for each of its choices. The comments give
 * the paper's symbols, and the class that plays each part in {@code fd-norm}.
 */
final class Iteration {
  private final CheckedPlugins plugins;
  private final Iterate iterate;
  private final Sampling sampling;
  private final ReducedHessian hessian;
  private final Lines lines;
  private final SkipRules skipRules;
  private final Termination termination;

  Iteration(
      CheckedPlugins plugins,
      Iterate iterate,
      Sampling sampling,
      ReducedHessian hessian,
      Lines lines,
      SkipRules skipRules,
      Termination termination) {
    this.plugins = plugins;
    this.iterate = iterate;
    this.sampling = sampling;
    this.hessian = hessian;
    this.lines = lines;
    this.skipRules = skipRules;
    this.termination = termination;
  }

  /** Makes iteration k, and returns why the run ends, if it does. */
  Optional<Stop> step() {
    GradientEstimate gradient = sampleUntilTrusted();
    double[] direction = descentDirection(gradient);
    Stride stride = searchAlong(direction, gradient);
    iterate.advance(stride); // xₖ₊₁ = xₖ + αₖ pₖ
    learnCurvature(stride, gradient);
    return termination.judge(stride);
  }

  /** Chooses Sₖ, enlarges it if it fails the test, and returns gₖ = ∇F over Sₖ at xₖ. */
  private GradientEstimate sampleUntilTrusted() {
    sampling.begin(); // The differences to take: ForwardDifference.
    GradientEstimate gradient = sampling.draw(); // |Sₖ| fresh seeds: FreshSamples.
    // The least |Sₖ| that passes the test: NormTest or InnerProductTest, with θ in ScheduledTest.
    double required = plugins.requiredSize(hessian.restrict(gradient), hessian::inverseTimes);
    return sampling.enlarge(gradient, required);
  }

  /** Returns pₖ = −Hₖ gₖ, by the two-loop recursion: Lbfgs. */
  private double[] descentDirection(GradientEstimate gradient) {
    return hessian.newtonDirection(iterate.x(), gradient.mean());
  }

  /** Chooses the first αₖ, and shrinks it by τ until the Armijo condition holds on Sₖ: Armijo. */
  private Stride searchAlong(double[] direction, GradientEstimate gradient) {
    SampleLine line = lines.from(iterate.x(), direction, gradient);
    double length = line.moves(1) ? plugins.search(line) : 0;
    return new Stride(line, line.moves(length) ? length : 0);
  }

  /** Measures yₖ on Sₖ, and stores (sₖ, yₖ) unless a skip rule objects. Lbfgs drops the oldest. */
  private void learnCurvature(Stride stride, GradientEstimate gradient) {
    if (stride.length() > 0) {
      Move move = sampling.measureAlong(stride, gradient.workingSet());
      plugins
          .carry(move)
          .map(hessian::restrict)
          .filter(skipRules::admit)
          .ifPresent(plugins::update);
    }
  }
}
