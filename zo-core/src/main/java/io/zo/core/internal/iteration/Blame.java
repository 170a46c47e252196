package io.zo.core.internal.iteration;

import io.zo.api.Plugin;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.core.internal.discovery.ContextLoader;
import io.zo.core.internal.discovery.Faults;
import io.zo.core.internal.evaluation.Stop;
import io.zo.text.internal.Figures;
import java.util.List;
import java.util.Optional;

/** Checks what plugins return, and ends the run with the name of one that breaks its contract. */
public final class Blame {
  private Blame() {}

  /**
   * Returns the stop for an exception, naming the plugin whose code is nearest to where it arose.
   */
  public static Stop forThrowing(List<Plugin> plugins, Throwable fault) {
    return nearest(plugins, fault)
        .orElseGet(() -> new Stop(Status.FAILED, "The solver " + threw(fault) + "."));
  }

  static Optional<Stop> nearest(List<Plugin> plugins, Throwable fault) {
    for (StackTraceElement frame : fault.getStackTrace()) {
      for (Plugin plugin : plugins) {
        String type = ContextLoader.classOf(plugin).getName();
        if (frame.getClassName().equals(type) || frame.getClassName().startsWith(type + "$")) {
          return Optional.of(of(plugin, "threw " + fault + " at " + frame + Faults.hint(fault)));
        }
      }
    }
    return Optional.empty();
  }

  static String threw(Throwable fault) {
    StackTraceElement[] frames = fault.getStackTrace();
    return "threw " + fault + (frames.length == 0 ? "" : " at " + frames[0]) + Faults.hint(fault);
  }

  static double[] vector(Plugin plugin, String what, double[] vector, int length) {
    if (vector.length != length) {
      throw of(plugin, "returned " + what + " of length " + vector.length + ", not " + length);
    }
    if (!Vectors.isFinite(vector)) {
      throw of(
          plugin, "returned " + what + " that holds NaN or an infinity: " + Figures.point(vector));
    }
    return vector;
  }

  static void unless(boolean allowed, Plugin plugin, String what, Number value) {
    if (!allowed) {
      throw of(plugin, "returned " + value + " for " + what);
    }
  }

  static Stop of(Plugin plugin, String fault) {
    return new Stop(Status.FAILED, "The plugin '" + plugin.name() + "' " + fault + ".");
  }
}
