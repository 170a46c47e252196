package io.zo.cli.bridge;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.core.AskTell;
import io.zo.core.Estimate;
import io.zo.core.Result;
import io.zo.core.Study;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.folder.StudyText;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.Values;
import io.zo.text.internal.statement.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A run on a function whose outputs have no names until a call has worked.
 *
 * <p>Until then a rehearsal stands in: the same study without its folder, its clock, and what names
 * an output. Every run begins by trying its start until a call works, so the two ask for the same
 * calls, and the real run is told their results. No call is made twice.
 */
final class GuestRun implements AutoCloseable {
  private static final List<Key<?>> NOT_REHEARSED =
      List.of(Key.OUT, Key.TIME_LIMIT, Key.OBJECTIVE, Key.CONSTRAINTS);

  private final Study study;
  private final News news;
  private final List<Map<Long, double[]>> rehearsed = new ArrayList<>();
  private Optional<List<String>> outputs;
  private Study running;
  private AskTell run;
  private double valueAtStart = Double.NaN;

  /** Takes what {@link Study#with} does. */
  GuestRun(Map<String, Object> keys, News news) {
    this.news = news;
    study = studyOf(keys);
    outputs =
        Optional.ofNullable(keys.get(Key.OUTPUTS.name()))
            .map(Values::names)
            .or(() -> study.out().filter(RunFolder::isRun).map(GuestRun::outputsOnRecord));
    running = outputs.map(this::giving).orElseGet(() -> rehearsalOf(keys));
    if (outputs.isEmpty()) {
      study.out().ifPresent(GuestRun::requireUsable);
    }
    run = start(running);
  }

  /** Returns the names of the outputs once they are known; none for a plain number. */
  Optional<List<String>> outputs() {
    return outputs;
  }

  /** Ends the rehearsal. It goes on if the study is refused with these outputs. */
  void nameOutputs(List<String> names) {
    Study real = giving(names);
    AskTell begun = start(real);
    rehearsed.forEach(begun::tell);
    // A time limit may have passed already.
    boolean alike = real.timeLimit().isPresent() || begun.ask().equals(run.ask());
    run.close();
    run = begun;
    running = real;
    outputs = Optional.of(names);
    if (!alike) {
      throw new IllegalStateException("the run asks for other calls than its rehearsal");
    }
  }

  List<AskTell.Call> ask() {
    return run.ask();
  }

  void tell(Map<Long, double[]> results) {
    run.tell(results);
    if (outputs.isEmpty()) {
      rehearsed.add(results);
    } else if (!Double.isFinite(valueAtStart)) {
      int objective = running.problem().objectiveOutput();
      results.values().forEach(told -> valueAtStart = told[objective]);
    }
  }

  /** Returns the result of a run that has ended or is closed. */
  Result result() {
    return run.result().orElseThrow();
  }

  /** Returns the estimate at the answer, or without one the search's own value there. */
  double value() {
    Result result = result();
    return result
        .estimate()
        .map(Estimate::mean)
        .or(news::latestValue)
        .or(() -> running.out().flatMap(out -> StoredValue.read(out, result.x().length)))
        .orElse(valueAtStart);
  }

  Study study() {
    return running;
  }

  @Override
  public void close() {
    run.close();
  }

  private AskTell start(Study chosen) {
    return chosen.start(solver -> solver.listener(news));
  }

  private Study giving(List<String> names) {
    return names.isEmpty() ? study : study.with(Key.OUTPUTS.name(), names);
  }

  /** A folder that will be refused must not cost a call first. */
  private static void requireUsable(Path path) {
    try (RunFolder folder = RunFolder.create(path, new StudyText(Entries.NONE, List.of()))) {
      folder.discardIfUnused();
    } catch (IOException fault) {
      throw RunFolder.unusable(path, fault);
    }
  }

  private static List<String> outputsOnRecord(Path folder) {
    return RunFolder.readStudy(folder).get(Key.OUTPUTS).orElse(List.of());
  }

  private static Study rehearsalOf(Map<String, Object> keys) {
    Map<String, Object> kept = new LinkedHashMap<>(keys);
    NOT_REHEARSED.forEach(key -> kept.remove(key.name()));
    Study bare = studyOf(kept);
    Problem problem = bare.problem();
    List<String> limits = Values.texts(keys.getOrDefault(Key.CONSTRAINTS.name(), List.of()));
    return bare.with(
        Key.CONSTRAINTS.name(),
        limits.stream().filter(limit -> isOnVariables(limit, problem)).toList());
  }

  private static boolean isOnVariables(String limit, Problem withoutOutputs) {
    try {
      return !Limits.of(withoutOutputs.subjectTo(limit)).isEmpty();
    } catch (InvalidInputException unreadableSoFar) {
      return false;
    }
  }

  private static Study studyOf(Map<String, Object> keys) {
    Study study = Study.empty().with(Key.TOLD.name(), true);
    for (Map.Entry<String, Object> key : keys.entrySet()) {
      study = study.with(key.getKey(), key.getValue());
    }
    return study;
  }
}
