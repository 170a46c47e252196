package io.zo.api.internal;

import java.util.function.Supplier;

/** Where the plugins of one run keep what they share. zo's run context is one. */
public interface Commons {
  /** Returns the run's one object of this type, which the first to ask for it makes. */
  <T> T shared(Class<T> type, Supplier<T> maker);
}
