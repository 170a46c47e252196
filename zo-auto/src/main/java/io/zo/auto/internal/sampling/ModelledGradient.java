package io.zo.auto.internal.sampling;

import io.zo.api.GradientEstimate;
import io.zo.api.GradientSample;
import io.zo.api.Sampler;
import io.zo.api.Spread;
import io.zo.api.Vectors;
import io.zo.auto.internal.model.LocalModel;
import io.zo.auto.internal.model.Steering;
import java.util.Collections;

/** The local model's gradient, in the form that the loop takes. */
final class ModelledGradient {
  private ModelledGradient() {}

  /** Probes on this many seeds, or as many as can be paid for, and fits the model again. */
  static GradientEstimate of(Steering steering, Sampler sampler, int seeds) {
    LocalModel model = steering.model().orElseThrow();
    GradientSample sample = sampler.draw(Math.max(1, Math.min(seeds, sampler.affordable())));
    model.fit();
    steering.trustRegion().orElseThrow().expect(sample.size());
    double[] gradient = model.gradient();
    // Trials are compared with the best that is known of the value here, and need no correction.
    double[] values =
        model.level().isPresent()
            ? Vectors.filled(sample.size(), model.level().getAsDouble())
            : sample.values();
    return GradientEstimate.of(
        gradient,
        model.effectiveSize(),
        Spread.NONE,
        GradientSample.of(sample.seeds(), values, Collections.nCopies(sample.size(), gradient)));
  }
}
