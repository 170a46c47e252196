package io.zo.spark.internal;

import io.zo.api.Evaluator;
import io.zo.api.Objective;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;

/** A batch cut into runs of consecutive evaluations, one for each task. */
record Slices(
    Broadcast<Simulator> simulator, Evaluator.Batch batch, int length, boolean severalOutputs)
    implements SparkJob.Task<TaskReport> {

  int count() {
    return (batch.size() - 1) / length + 1;
  }

  @Override
  public TaskReport run(int slice) {
    int first = slice * length;
    double[] values = new double[Math.min(length, batch.size() - first)];
    double[][] outputs = new double[severalOutputs ? values.length : 0][];
    Map<Integer, Thrown> failures = new HashMap<>();
    TaskContext task = TaskContext.get();
    task.killTaskIfInterrupted();
    Simulator here = simulator.value();
    Objective objective = here.opened();
    Objective.SamplePath path = null;
    int pathSeed = 0;
    long began = System.nanoTime();
    for (int i = 0; i < values.length; i++) {
      try {
        int seed = batch.seed(first + i);
        if (severalOutputs) {
          // A model may fill the same array at every call.
          double[] given = objective.outputs(batch.point(first + i), seed);
          outputs[i] = given == null ? new double[0] : given.clone();
        } else {
          if (path == null || seed != pathSeed) {
            path = objective.prepare(seed);
            pathSeed = seed;
          }
          values[i] = path.at(batch.point(first + i));
        }
      } catch (Exception | Error failure) {
        path = null;
        failures.put(i, Thrown.of(failure));
      }
      task.killTaskIfInterrupted();
      if (!here.holds(objective)) {
        // What a departing executor breaks is not the simulator's failure: Spark must try again.
        throw new IllegalStateException("the executor closed the objective during a task");
      }
    }
    return new TaskReport(first, values, outputs, failures, System.nanoTime() - began);
  }
}
