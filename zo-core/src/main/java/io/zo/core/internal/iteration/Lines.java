package io.zo.core.internal.iteration;

import io.zo.api.GradientEstimate;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.space.ProjectedPath;

/** Makes each iteration's line. */
record Lines(MeteredOracle oracle, Sampling sampling, ReducedHessian hessian, int trialsPerBatch) {
  SampleLine from(double[] x, double[] direction, GradientEstimate gradient) {
    ProjectedPath path = oracle.space().path(x, direction);
    Trials trials = new Trials(oracle, path, gradient.workingSet(), trialsPerBatch);
    return new SampleLine(path, trials, gradient, hessian.restrict(gradient), sampling.terrain());
  }
}
