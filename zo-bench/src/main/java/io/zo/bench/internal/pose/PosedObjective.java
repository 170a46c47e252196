package io.zo.bench.internal.pose;

import io.zo.api.Objective;
import io.zo.problems.internal.Draws;
import io.zo.text.internal.Figures;

/**
 * A simulator with noise added, in a disguise, and then rounded.
 *
 * @param goal the objective's place among the shown outputs
 * @param deviations of the noise on each of the simulator's outputs; empty for none
 */
@SuppressWarnings("ArrayRecordComponent")
record PosedObjective(
    Objective simulator, Disguise disguise, int goal, double[] deviations, int digits)
    implements Objective {

  @Override
  public double evaluate(double[] shown, int seed) throws Exception {
    return outputs(shown, seed)[goal];
  }

  @Override
  public double[] outputs(double[] shown, int seed) throws Exception {
    double[] x = disguise.reveal(shown);
    return show(
        hasOneOutput() ? new double[] {simulator.evaluate(x, seed)} : simulator.outputs(x, seed),
        shown,
        seed);
  }

  @Override
  public SamplePath prepare(int seed) throws Exception {
    if (!hasOneOutput()) {
      return Objective.super.prepare(seed);
    }
    SamplePath path = simulator.prepare(seed);
    return shown -> show(new double[] {path.at(disguise.reveal(shown))}, shown, seed)[0];
  }

  @Override
  public Objective open() {
    return new PosedObjective(simulator.open(), disguise, goal, deviations, digits);
  }

  @Override
  public void close() {
    simulator.close();
  }

  private boolean hasOneOutput() {
    return disguise.outputs().size() == 1;
  }

  private double[] show(double[] own, double[] point, int seed) {
    if (own.length != disguise.outputs().size()) {
      // The run knows how to treat a failed call, or a wrong count.
      return own;
    }
    // Complemented, so that a simulator that hashes its call does not make the same draws.
    double[] normals =
        deviations.length == 0 ? deviations : Draws.normalOfCall(point, ~seed, own.length);
    double[] shown = new double[own.length];
    for (int i = 0; i < shown.length; i++) {
      Recoding coding = disguise.outputs().get(i);
      int k = coding.source();
      double value =
          coding.show(deviations.length == 0 ? own[k] : own[k] + deviations[k] * normals[k]);
      shown[i] =
          digits == Posing.ALL_DIGITS ? value : Double.parseDouble(Figures.rounded(value, digits));
    }
    return shown;
  }
}
