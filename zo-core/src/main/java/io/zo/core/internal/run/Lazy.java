package io.zo.core.internal.run;

import java.util.function.Supplier;

/** A value that is made when it is first asked for. What made it is then let go. */
public final class Lazy<T> implements Supplier<T> {
  private Supplier<T> source;

  public Lazy(Supplier<T> maker) {
    source = maker;
  }

  @Override
  public synchronized T get() {
    T value = source.get();
    source = () -> value;
    return value;
  }
}
