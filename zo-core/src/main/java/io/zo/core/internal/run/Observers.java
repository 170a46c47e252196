package io.zo.core.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Passes news to the listeners, one call at a time, and keeps the warnings for the result. */
public final class Observers {
  private final List<Observer> listeners;
  private final List<String> warnings = new ArrayList<>();

  Observers(List<Observer> listeners) {
    this.listeners = new ArrayList<>(listeners);
  }

  synchronized void tell(Consumer<Observer> news) {
    for (Observer listener : List.copyOf(listeners)) {
      Optional<Throwable> fault = faultOf(() -> news.accept(listener));
      if (fault.isPresent()) {
        listeners.remove(listener);
        warnings.add("A listener threw " + fault.get() + ", and was not called again.");
      }
    }
  }

  /** Calls a listener and returns what it threw, which must not cost the run its result. */
  public static Optional<Throwable> faultOf(Runnable call) {
    try {
      call.run();
      return Optional.empty();
    } catch (RuntimeException | AssertionError | LinkageError fault) {
      return Optional.of(fault);
    }
  }

  public synchronized void warn(String warning) {
    warnings.add(warning);
    tell(listener -> listener.warned(warning));
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }
}
