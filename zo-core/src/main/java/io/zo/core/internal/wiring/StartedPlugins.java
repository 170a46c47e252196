package io.zo.core.internal.wiring;

import io.zo.api.Evaluator;
import io.zo.api.InvalidInputException;
import io.zo.api.Plugin;
import io.zo.api.RunContext;
import io.zo.api.internal.CallHistory;
import io.zo.core.internal.discovery.Faults;
import io.zo.core.internal.evaluation.MeteredOracle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The two calls that every plugin gets outside the loop. A fault in either is told under its name.
 */
public final class StartedPlugins {
  private final List<Plugin> started = new ArrayList<>();

  /** Starts the plugins. With no variable to move, only the evaluator is needed. */
  public StartedPlugins(
      Lineup lineup,
      ChosenSettings settings,
      MeteredOracle oracle,
      boolean nonsmooth,
      SplittableRandom random) {
    Map<Class<?>, Object> commons = new HashMap<>();
    for (Plugin plugin : lineup.plugins()) {
      if (oracle.space().box().dimension() > 0 || plugin instanceof Evaluator) {
        if (plugin instanceof CallHistory.Reader reader) {
          reader.follow(oracle.history());
        }
        start(
            plugin,
            new PluginContext(
                settings.of(plugin),
                oracle.space(),
                nonsmooth,
                random.split(),
                new PluginOracle(oracle),
                commons));
        started.add(plugin);
      }
    }
  }

  /** Returns what the plugins have found out. */
  public List<String> findings() {
    List<String> findings = new ArrayList<>();
    for (Plugin plugin : started) {
      try {
        findings.addAll(List.copyOf(plugin.findings()));
      } catch (RuntimeException | LinkageError fault) {
        findings.add(
            "The plugin '" + plugin.name() + "' threw " + fault + " when asked for its findings.");
      }
    }
    return findings;
  }

  private static void start(Plugin plugin, RunContext run) {
    try {
      plugin.start(run);
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (RuntimeException | LinkageError fault) {
      throw new InvalidInputException(
          "the plugin '"
              + plugin.name()
              + "' could not start: it threw "
              + fault
              + Faults.hint(fault),
          fault);
    }
  }
}
