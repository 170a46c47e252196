package io.zo.core.internal.evaluation;

import io.zo.api.InvalidInputException;
import io.zo.text.internal.Figures;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Remembers what was told, so that telling it again is harmless and contradicting it is refused.
 */
final class ToldResults {
  /** The latest results that are remembered, in 2 MB. Earlier ones are looked up in the journal. */
  private static final int SLOTS = 1 << 17;

  private static final long FAILED = 0;

  private final Outputs meaning;
  private final Function<Set<Long>, Map<Long, double[]>> recorded;
  private final long[] ids = new long[SLOTS];
  private final long[] digests = new long[SLOTS];

  ToldResults(Outputs meaning, Function<Set<Long>, Map<Long, double[]>> recorded) {
    this.meaning = meaning;
    this.recorded = recorded;
  }

  void remember(long id, double[] outputs) {
    ids[slot(id)] = id;
    digests[slot(id)] = digest(outputs);
  }

  /**
   * Refuses results for calls that were never asked for, or that were told otherwise. A call that
   * the run gave up on, as at a time limit, may be told anything.
   */
  void checkRepeats(Map<Long, double[]> results, long lastId) {
    if (results.isEmpty()) {
      return;
    }
    Set<Long> forgotten =
        results.keySet().stream().filter(id -> !isRemembered(id)).collect(Collectors.toSet());
    Map<Long, double[]> earlier = forgotten.isEmpty() ? Map.of() : recorded.apply(forgotten);
    results.forEach(
        (id, outputs) -> {
          double[] onRecord = earlier.get(id);
          if (onRecord == null && !isRemembered(id)) {
            if (id < 1 || id > lastId) {
              throw new InvalidInputException("the run has asked for no call with id " + id);
            }
          } else if (digest(outputs) != (onRecord == null ? digests[slot(id)] : digest(onRecord))) {
            throw new InvalidInputException(
                "call "
                    + id
                    + " was already told "
                    + (onRecord == null ? "another result" : shown(onRecord))
                    + ", so it cannot be "
                    + shown(outputs));
          }
        });
  }

  private boolean isRemembered(long id) {
    return id > 0 && ids[slot(id)] == id;
  }

  private static int slot(long id) {
    return (int) (id % SLOTS);
  }

  private boolean isFailure(double[] outputs) {
    return outputs.length == 1 ? !Double.isFinite(outputs[0]) : !meaning.failure(outputs).isEmpty();
  }

  private long digest(double[] outputs) {
    // Adding 0 turns −0 into 0, as a spreadsheet does.
    return isFailure(outputs)
        ? FAILED
        : new Fingerprint()
            .add(Arrays.stream(outputs).map(output -> output + 0.0).toArray())
            .value();
  }

  private String shown(double[] outputs) {
    return isFailure(outputs)
        ? "a failure"
        : outputs.length == 1 ? Double.toString(outputs[0]) : Figures.point(outputs);
  }
}
