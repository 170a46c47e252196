package io.zo.auto.internal.gradient;

import io.zo.api.RunContext;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import io.zo.api.internal.CallHistory;
import io.zo.auto.internal.diagnosis.Diagnosis;
import io.zo.auto.internal.diagnosis.SamplePath;
import io.zo.auto.internal.model.LocalModel;
import io.zo.auto.internal.model.Region;
import io.zo.auto.internal.model.Steering;
import java.util.stream.IntStream;

/** Wide probes for rough paths, placed by a {@link LocalModel}. */
final class ModelSteps implements Steps {
  private final RunContext run;
  private final Steering steering;
  private final double[] quantizationWidths;
  private final ProbeRoom room;
  private final LocalModel model;
  private final double[] start;
  private final boolean wasLevel;
  private boolean hasMoved;
  private boolean hasMetFailure;

  ModelSteps(
      Diagnosis diagnosis,
      Steering steering,
      CallHistory history,
      double[] x,
      double[] sizes,
      double[] quantizationWidths) {
    SamplePath path = diagnosis.survey().path();
    this.steering = steering;
    // Steps that fall at random set no least width.
    this.quantizationWidths =
        diagnosis.survey().noise().quantized() ? new double[x.length] : quantizationWidths;
    start = x.clone();
    wasLevel = diagnosis.survey().isLevel();
    run = path.run();
    double magnitude = diagnosis.survey().magnitude();
    room = new ProbeRoom(path, magnitude);
    model =
        new LocalModel(
            run,
            history,
            region(sizes),
            x,
            path.value(),
            magnitude,
            diagnosis.errorLevel(),
            diagnosis.hasCommonNoise());
    steering.use(model);
  }

  /**
   * Tells whether a model should serve these paths. One that cannot fit the whole Hessian loses to
   * differences wherever common seeds keep those accurate.
   */
  static boolean suit(Diagnosis diagnosis) {
    RunContext run = diagnosis.survey().path().run();
    boolean seedsFixThePath = diagnosis.hasCommonNoise() && !diagnosis.survey().noise().plain();
    return run.dimension() <= Diagnosis.MOST_MODELLED
        && (LocalModel.fitsWholeHessian(run.dimension()) || !seedsFixThePath);
  }

  @Override
  public void revise(double[] x, double[] sizes, Diagnosis diagnosis) {
    double[] reach = model.reach();
    hasMoved |=
        IntStream.range(0, x.length).anyMatch(j -> Math.abs(x[j] - start[j]) > reach[j] / 2);
    hasMetFailure |= model.hasMetFailure();
    if (hasMetFailure) {
      room.check(x, reach);
    }
    model.moveTo(x, region(sizes));
  }

  @Override
  public Stencil stencil(double[] x) {
    return model.stencil(steering.model().isEmpty());
  }

  @Override
  public Terrain terrain(double[] sizes, Diagnosis diagnosis) {
    return Terrain.smooth(sizes, model.curvatures());
  }

  @Override
  public boolean hasSeenChange() {
    return model.hasSeenChange();
  }

  @Override
  public boolean canImprove() {
    return model.canImprove();
  }

  /** The model follows the iterate by itself, but a plateau said nothing of the paths beyond it. */
  @Override
  public boolean isOutdated(double[] sizes) {
    return wasLevel && hasMoved;
  }

  @Override
  public String describe() {
    return "a local model, probed with " + Steps.inWords(model.reach());
  }

  private Region region(double[] sizes) {
    return new Region(sizes, quantizationWidths, room.room());
  }
}
