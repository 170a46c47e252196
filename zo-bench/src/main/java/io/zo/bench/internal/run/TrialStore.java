package io.zo.bench.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.api.InvalidInputException;
import io.zo.bench.internal.data.Trial;
import io.zo.core.internal.folder.FolderLock;
import io.zo.core.internal.text.Json;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * trials.jsonl: each finished run on a line of its own, so that a bench goes on where it stopped.
 */
public final class TrialStore implements Closeable {
  private static final String FILE = "trials.jsonl";
  private static final long FORMAT = 1;

  private final Map<String, Trial> trials = new ConcurrentHashMap<>();
  private final FolderLock lock;
  private final OutputStream out;

  /** Takes a folder that is new, empty, or an earlier bench's. */
  public TrialStore(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (Stream<Path> files = Files.list(folder)) {
      if (!Files.exists(file) && !files.allMatch(other -> other.endsWith(FolderLock.FILE))) {
        throw new InvalidInputException(
            folder
                + " holds other files than a bench's, and is never overwritten; name a new folder");
      }
    }
    lock = new FolderLock(folder);
    try {
      String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
      text.lines().forEach(line -> read(line, file));
      out = new FileOutputStream(file.toFile(), true);
      if (!text.isEmpty() && !text.endsWith("\n")) {
        out.write('\n');
      }
    } catch (IOException | RuntimeException fault) {
      lock.close();
      throw fault;
    }
  }

  /** Returns a warning if the folder could not be locked. */
  public Optional<String> lockWarning() {
    return lock.warning();
  }

  Optional<Trial> find(String key) {
    return Optional.ofNullable(trials.get(key));
  }

  synchronized void add(String key, Trial trial) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", FORMAT);
    fields.put("key", key);
    fields.put("problem", trial.problem());
    fields.put("solver", trial.solver());
    fields.put("variant", trial.variant());
    fields.put("seed", trial.seed());
    fields.put("status", trial.status());
    fields.put("message", trial.message());
    fields.put("evaluations", trial.evaluations());
    fields.put("value", trial.value());
    fields.put("curveEvaluations", trial.curve().stream().map(Trial.Point::evaluations).toList());
    fields.put("curveValues", trial.curve().stream().map(Trial.Point::value).toList());
    fields.put("iterations", trial.steps().stream().map(Trial.Iteration::number).toList());
    fields.put("sampleSizes", trial.steps().stream().map(Trial.Iteration::sampleSize).toList());
    fields.put("stepLengths", trial.steps().stream().map(Trial.Iteration::stepLength).toList());
    trial
        .answer()
        .ifPresent(
            answer -> {
              fields.put("cost", answer.cost());
              fields.put("violation", answer.violation());
            });
    out.write((Json.write(fields) + "\n").getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      out.close();
    }
  }

  private void read(String line, Path file) {
    long format = FORMAT;
    try {
      Json.Fields fields = Json.read(line);
      format = fields.whole("format");
      trials.put(fields.text("key"), trial(fields));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException torn) {
      // Its run is made again.
    }
    if (format > FORMAT) {
      throw new InvalidInputException(
          file + " is in format " + format + ", which needs a newer zo");
    }
  }

  private static Trial trial(Json.Fields fields) {
    List<Long> counts = fields.list("curveEvaluations", Long.class);
    List<Double> values = fields.list("curveValues", Double.class);
    List<Long> numbers = fields.list("iterations", Long.class);
    List<Long> sizes = fields.list("sampleSizes", Long.class);
    List<Double> lengths = fields.list("stepLengths", Double.class);
    return new Trial(
        fields.text("problem"),
        fields.text("solver"),
        fields.text("variant"),
        fields.whole("seed"),
        fields.text("status"),
        fields.text("message"),
        fields.whole("evaluations"),
        fields.number("value"),
        IntStream.range(0, counts.size())
            .mapToObj(i -> new Trial.Point(counts.get(i), values.get(i)))
            .toList(),
        IntStream.range(0, numbers.size())
            .mapToObj(i -> new Trial.Iteration(numbers.get(i), sizes.get(i), lengths.get(i)))
            .toList(),
        fields.values().containsKey("violation")
            ? Optional.of(new Trial.Answer(fields.number("cost"), fields.number("violation")))
            : Optional.empty());
  }
}
