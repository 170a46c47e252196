package io.zo.core.internal.run;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Reads the answers in a run folder, without taking the folder or changing it. */
public final class StoredAnswers {
  private StoredAnswers() {}

  /** Returns the answer by its folder; for repeats, that of each run which has one. */
  public static Map<Path, double[]> of(Path folder, Problem problem) {
    Entries study = RunFolder.readStudy(folder);
    int count = RepeatPlan.of(study).count();
    long first = study.get(Key.SEED).orElse(RunOptions.DEFAULT_SEED);
    List<Path> runs =
        count == 1
            ? List.of(folder)
            : LongStream.range(0, count)
                .mapToObj(i -> folder.resolve(RepeatPlan.nameOf(first + i)))
                .toList();
    Map<Path, double[]> answers = new LinkedHashMap<>();
    for (Path run : runs) {
      ResultJson.read(run.resolve("result.json"), problem)
          .filter(result -> count == 1 || result.status() != Status.FAILED)
          .map(result -> result.x().stream().mapToDouble(Double::doubleValue).toArray())
          .ifPresent(x -> answers.put(run, x));
    }
    if (answers.isEmpty()) {
      throw new InvalidInputException(
          count == 1
              ? folder
                  + " holds no result that can be read; 'zo resume "
                  + folder
                  + "' will write one"
              : "no run in "
                  + folder
                  + " has an answer; 'zo resume "
                  + folder
                  + "' goes on with them");
    }
    return answers;
  }
}
