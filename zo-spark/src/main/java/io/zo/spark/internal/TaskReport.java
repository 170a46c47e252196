package io.zo.spark.internal;

import io.zo.api.Evaluator;
import java.io.Serializable;
import java.util.Map;

/**
 * What one task found.
 *
 * @param first the index in the batch of the first value
 * @param outputs by position among the values, which they replace; none for a single output
 * @param failures what was thrown, by position among the values
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TaskReport(
    int first, double[] values, double[][] outputs, Map<Integer, Thrown> failures, long nanos)
    implements Serializable {

  void tell(Evaluator.Results results) {
    for (int i = 0; i < values.length; i++) {
      Thrown failure = failures.get(i);
      if (failure != null) {
        results.threw(first + i, failure.restore());
      } else if (outputs.length > 0) {
        results.returnedOutputs(first + i, outputs[i]);
      } else {
        results.returned(first + i, values[i]);
      }
    }
  }
}
