package io.zo.sampling.internal;

import io.zo.api.GradientEstimate;
import io.zo.api.RunContext;
import io.zo.api.SampleSizeTest;
import io.zo.api.Setting;
import java.util.List;
import java.util.function.UnaryOperator;

/** No test: the sample keeps its size. */
public final class FixedSize implements SampleSizeTest {
  /** The default is that of the paper's FD-SG and SS-SG. */
  private static final Setting<Integer> SIZE =
      Setting.integer("size", 2, "seeds per gradient").atLeast(1);

  private int size;

  @Override
  public String name() {
    return "fixed";
  }

  @Override
  public String description() {
    return "The same number of seeds in every iteration";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZE);
  }

  @Override
  public void start(RunContext run) {
    size = run.get(SIZE);
  }

  @Override
  public int initialSize() {
    return size;
  }

  @Override
  public double requiredSize(GradientEstimate gradient, UnaryOperator<double[]> inverseHessian) {
    return size;
  }
}
