package io.zo.core.internal.iteration;

import io.zo.api.PeerSolver;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.core.internal.evaluation.Stop;
import io.zo.text.internal.Figures;
import java.util.function.Consumer;

/** Runs a peer solver, and shows each of its incumbents as a step. */
public final class PeerSearch implements Search {
  private final PeerSolver peer;
  private final MeteredOracle oracle;
  private double[] x;

  /** Creates a search at the start; the peer must have been started. */
  public PeerSearch(PeerSolver peer, MeteredOracle oracle) {
    this.peer = peer;
    this.oracle = oracle;
    this.x = oracle.space().start();
  }

  @Override
  public void moveTo(double[] point) {
    x = point.clone();
  }

  @Override
  public double[] iterate() {
    return x.clone();
  }

  @Override
  public Stop run(Consumer<Step> observer) {
    peer.minimize(
        iterate(),
        (incumbent, value, sampleSize) -> {
          double[] previous = x;
          x = oracle.space().project(checked(incumbent));
          double distance = Vectors.norm(Vectors.minus(x, previous));
          observer.accept(new Step(sampleSize, distance, value, Double.NaN));
        });
    return new Stop(
        Status.STALLED,
        "The solver '"
            + peer.name()
            + "' can get no further, and leaves "
            + Figures.count(oracle.remaining(), "evaluation")
            + " unspent.");
  }

  private double[] checked(double[] incumbent) {
    if (incumbent.length != x.length || !Vectors.isFinite(incumbent)) {
      throw new Stop(
          Status.FAILED,
          "The plugin '"
              + peer.name()
              + "' reported an incumbent that is not "
              + Figures.count(x.length, "finite number")
              + ": "
              + Figures.point(incumbent)
              + ".");
    }
    return incumbent;
  }
}
