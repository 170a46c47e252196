package io.zo.baselines.internal;

import io.zo.api.PeerSolver;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import java.util.List;
import java.util.function.BiConsumer;
import org.hipparchus.analysis.MultivariateFunction;

/** A peer that repeats a deterministic descent on one fixed sample average. */
abstract class DescendingPeer implements PeerSolver {
  private final double radius;
  private final BiConsumer<DescentCoordinates, MultivariateFunction> descent;
  private RunContext run;

  DescendingPeer(double radius, BiConsumer<DescentCoordinates, MultivariateFunction> descent) {
    this.radius = radius;
    this.descent = descent;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SampleAverage.SAMPLES);
  }

  @Override
  public void start(RunContext run) {
    this.run = run;
  }

  @Override
  public void minimize(double[] from, Incumbents incumbents) {
    new Descents(run, from, incumbents).repeat(radius, descent);
  }
}
