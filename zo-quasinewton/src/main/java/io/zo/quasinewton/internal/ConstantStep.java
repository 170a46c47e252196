package io.zo.quasinewton.internal;

import io.zo.api.Line;
import io.zo.api.LineSearch;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import java.util.List;

/** No search: the same step every time. */
public final class ConstantStep implements LineSearch {
  /** The default is a guess, from the powers of two over which the paper tunes. */
  private static final Setting<Double> STEP =
      Setting.real("step", 0x1p-10, "the step length (alpha); it needs tuning for each problem")
          .above(0);

  private double step;

  @Override
  public String name() {
    return "constant";
  }

  @Override
  public String description() {
    return "The same step length in every iteration; spends no evaluations";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(STEP);
  }

  @Override
  public void start(RunContext run) {
    step = run.get(STEP);
  }

  @Override
  public double search(Line line) {
    return step;
  }
}
