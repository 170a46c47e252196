package io.zo.bench.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.bench.internal.plan.Entrant;
import io.zo.bench.internal.plan.Task;
import io.zo.core.Solver;
import io.zo.core.internal.text.Json;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One run to make.
 *
 * @param reported false for a tuning run, of which only the final value matters
 */
record Job(
    Task task,
    String solver,
    Entrant.Variant variant,
    long budget,
    long seed,
    int scoringSeeds,
    boolean reported) {

  /** Returns the seed of the run's pose: the same for all solvers, and not for two problems. */
  long poseSeed() {
    return new SplittableRandom(seed).nextLong() + task.label().hashCode();
  }

  /** Returns a digest of all that decides the run's outcome, under which it is stored. */
  String key() {
    String facts =
        Json.write(
            List.of(
                Solver.version(),
                task.label(),
                task.identity(),
                Arrays.toString(task.problem().start()),
                task.problem().optimum().toString(),
                task.posing().map(posing -> posing + " around " + task.solution()).orElse(""),
                task.isScoredInUnits(),
                solver,
                variant.label(),
                variant.identity(),
                budget,
                seed,
                scoringSeeds,
                reported));
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(facts.getBytes(UTF_8)), 0, 16);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
