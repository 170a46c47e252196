package io.zo.core.internal.wiring;

import io.zo.api.Box;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.api.Settings;
import io.zo.api.internal.Commons;
import io.zo.core.internal.space.SearchSpace;
import java.util.Map;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** One plugin's view of its run. */
public record PluginContext(
    Settings settings,
    SearchSpace space,
    boolean isNonsmooth,
    RandomGenerator random,
    Oracle oracle,
    Map<Class<?>, Object> commons)
    implements RunContext, Commons {
  @Override
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    return type.cast(commons.computeIfAbsent(type, absent -> maker.get()));
  }

  @Override
  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  @Override
  public int dimension() {
    return space.box().dimension();
  }

  @Override
  public double[] start() {
    return space.start();
  }

  @Override
  public Box box() {
    return space.box();
  }
}
