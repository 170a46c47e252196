package io.zo.testing.internal;

import io.zo.api.Box;
import io.zo.api.Plugin;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.api.internal.CallHistory;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** Makes runs for a plugin under test. */
public final class Runs {
  private Runs() {}

  /** Starts a plugin in a run that can evaluate nothing. */
  public static <P extends Plugin> P started(
      P plugin, int dimension, boolean nonsmooth, Map<String, String> settings) {
    FunctionOracle none = new FunctionOracle((x, seed) -> Double.NaN, Box.unbounded(dimension), 0);
    return started(
        plugin,
        new Run(
            new double[dimension],
            Box.unbounded(dimension),
            nonsmooth,
            new SplittableRandom(1),
            none,
            settings));
  }

  /** Starts a plugin in a run of this oracle. */
  public static <P extends Plugin> P started(
      P plugin, FunctionOracle oracle, double[] start, Map<String, String> settings) {
    return started(
        plugin, new Run(start, oracle.box(), false, new SplittableRandom(1), oracle, settings));
  }

  /** Returns a run of this oracle, with default settings. */
  public static RunContext of(FunctionOracle oracle, double[] start, long randomSeed) {
    return new Run(start, oracle.box(), false, new SplittableRandom(randomSeed), oracle, Map.of());
  }

  /** Returns a run in which a function of one variable is every seed's path. */
  public static RunContext along(DoubleUnaryOperator path, long randomSeed) {
    FunctionOracle oracle =
        new FunctionOracle((x, seed) -> path.applyAsDouble(x[0]), Box.unbounded(1), Long.MAX_VALUE);
    return of(oracle, new double[1], randomSeed);
  }

  private static <P extends Plugin> P started(P plugin, Run run) {
    if (!plugin.settings().stream().map(Setting::key).toList().containsAll(run.settings.keySet())) {
      throw new IllegalArgumentException(plugin.name() + " lacks one of " + run.settings.keySet());
    }
    if (plugin instanceof CallHistory.Reader reader) {
      reader.follow(run.oracle.history());
    }
    plugin.start(run);
    return plugin;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Run(
      double[] start,
      Box box,
      boolean isNonsmooth,
      RandomGenerator random,
      FunctionOracle oracle,
      Map<String, String> settings)
      implements RunContext {
    @Override
    public double[] start() {
      return start.clone();
    }

    @Override
    public int dimension() {
      return start.length;
    }

    @Override
    public <T> T get(Setting<T> setting) {
      String text = settings.get(setting.key());
      return text == null ? setting.defaultValue() : setting.parse(text).orElseThrow();
    }
  }
}
