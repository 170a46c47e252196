package io.zo.core.internal.evaluation;

import io.zo.api.Evaluator;
import io.zo.process.internal.SimulatorFault;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A batch that waits at the desk, under its lock. */
final class OpenBatch {
  private final Evaluator.Batch batch;
  private final NumberedResults results;

  /** Ascending. A resumed batch lacks those that were told before. */
  private final long[] ids;

  private final BitSet untold = new BitSet();

  OpenBatch(Evaluator.Batch batch, NumberedResults results) {
    this.batch = batch;
    this.results = results;
    ids = new long[batch.size()];
    Arrays.setAll(ids, results::id);
    untold.set(0, ids.length);
  }

  long lastId() {
    return ids[ids.length - 1];
  }

  boolean isComplete() {
    return untold.isEmpty();
  }

  boolean awaits(long id) {
    int index = Arrays.binarySearch(ids, id);
    return index >= 0 && untold.get(index);
  }

  <C> List<C> untold(Desk.CallMaker<C> maker) {
    return untold.stream()
        .mapToObj(i -> maker.make(ids[i], batch.seed(i), batch.point(i)))
        .toList();
  }

  void report(long id, double[] outputs, String cause) {
    int index = Arrays.binarySearch(ids, id);
    untold.clear(index);
    if (!cause.isEmpty()) {
      results.threw(index, SimulatorFault.passing(cause));
    } else {
      results.returnedOutputs(index, outputs);
    }
  }
}
