package io.zo.cli.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.core.IterationEvent;
import io.zo.core.RunListener;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps what a run's threads say until the next reply takes it. */
final class News implements RunListener {
  private final Set<String> heard = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<IterationEvent> iterations = new ArrayList<>();
  private Optional<Double> latestValue = Optional.empty();

  @Override
  public synchronized void iterated(IterationEvent event) {
    iterations.add(event);
    latestValue = Optional.of(event.value());
  }

  /** A rehearsal, the run and its result may each give the same warning. */
  @Override
  public synchronized void warned(String warning) {
    if (heard.add(warning)) {
      warnings.add(warning);
    }
  }

  /**
   * Returns a standard error that takes the log's lines as warnings. An appender would be neater,
   * but would load Logback for every run.
   */
  PrintStream overhearing(PrintStream errors) {
    return new PrintStream(errors, true, UTF_8) {
      @Override
      public void println(@Nullable String line) {
        super.println(line);
        if (line != null && line.startsWith("zo: ")) {
          warned(line.replaceFirst("zo: (warning: )?", ""));
        }
      }
    };
  }

  synchronized Optional<Double> latestValue() {
    return latestValue;
  }

  synchronized List<String> takeWarnings() {
    return take(warnings);
  }

  synchronized List<IterationEvent> takeIterations() {
    return take(iterations);
  }

  private static <T> List<T> take(List<T> kept) {
    List<T> taken = List.copyOf(kept);
    kept.clear();
    return taken;
  }
}
