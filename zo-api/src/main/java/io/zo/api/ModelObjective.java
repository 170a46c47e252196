package io.zo.api;

import io.zo.api.internal.base.WrongOutputCount;
import java.util.List;

/** A model as an objective, whose value is the output at one index. */
record ModelObjective(Model model, List<String> names, int objective) implements Objective {
  @Override
  public double evaluate(double[] x, int seed) throws Exception {
    double[] outputs = outputs(x, seed);
    if (outputs == null || outputs.length != names.size()) {
      throw new WrongOutputCount(names, outputs);
    }
    return outputs[objective];
  }

  @Override
  public double[] outputs(double[] x, int seed) throws Exception {
    return model.evaluate(x, seed);
  }

  @Override
  public Objective adaptedTo(Problem problem) {
    return problem.outputs().isEmpty()
        ? this
        : new ModelObjective(model, problem.outputs(), problem.objectiveOutput());
  }
}
