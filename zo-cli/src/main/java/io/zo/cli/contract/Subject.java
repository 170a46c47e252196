package io.zo.cli.contract;

import io.zo.api.InvalidInputException;
import io.zo.api.Plugin;
import io.zo.api.RunContext;
import io.zo.api.Slot;
import java.util.function.Supplier;

/** The plugin under test, as a source of fresh instances. */
record Subject<P extends Plugin>(Supplier<P> source) {
  static <P extends Plugin> Subject<P> of(Slot<P> slot, Supplier<? extends Plugin> source) {
    return new Subject<>(() -> slot.type().cast(source.get()));
  }

  P fresh() {
    return source.get();
  }

  P started(RunContext run) {
    P plugin = fresh();
    try {
      plugin.start(run);
      return plugin;
    } catch (InvalidInputException reason) {
      throw new Refusal(reason);
    }
  }
}
