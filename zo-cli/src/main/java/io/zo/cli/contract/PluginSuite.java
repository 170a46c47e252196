package io.zo.cli.contract;

import io.zo.api.Plugin;
import io.zo.api.Setting;
import io.zo.text.internal.Figures;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What {@link Plugin} and {@link io.zo.api.Extension} ask of every plugin. */
record PluginSuite(Subject<?> subject) {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
  private static final Pattern KEY = Pattern.compile("[^\\s=]+");

  List<Check> checks() {
    return List.of(
        new Check("has a well-formed name", this::name),
        new Check(
            "has a one-line description",
            () -> requireOneLine("the description", subject.fresh().description())),
        new Check("has well-formed settings", this::settings),
        new Check(
            "declares the settings it reads", () -> afterStart(PluginSuite::declaresWhatItReads)),
        new Check(
            "starts without evaluating", () -> afterStart((plugin, run) -> spentNothing(run))));
  }

  private void name() {
    String name = subject.fresh().name();
    if (name == null || !NAME.matcher(name).matches()) {
      throw new Breach(
          "a name of lower-case words joined by hyphens, such as 'my-plugin'",
          "it was '" + name + "'");
    }
  }

  private void settings() {
    Set<String> keys = new HashSet<>();
    for (Setting<?> setting : subject.fresh().settings()) {
      String key = setting.key();
      if (!KEY.matcher(key).matches()) {
        throw new Breach(
            "keys that can be typed in NAME.KEY=VALUE, with no space and no '='",
            "one was '" + key + "'");
      }
      if (!keys.add(key)) {
        throw new Breach("each setting to have a key of its own", "two have the key '" + key + "'");
      }
      requireOneLine("the description of the setting '" + key + "'", setting.description());
    }
  }

  private void afterStart(BiConsumer<Plugin, Rehearsal> inspection) {
    Refusal.tryEach(
        Rehearsal.DIMENSIONS,
        dimension -> {
          Rehearsal run = Rehearsal.on(Landscape.NOISY_BOWL, dimension);
          Plugin plugin = subject.started(run);
          inspection.accept(plugin, run);
        });
  }

  private static void declaresWhatItReads(Plugin plugin, Rehearsal run) {
    List<String> declared = plugin.settings().stream().map(Setting::key).toList();
    for (String key : run.keysRead()) {
      if (!declared.contains(key)) {
        throw new Breach(
            "settings() to list every setting that start() reads",
            "'" + key + "' is missing, so no user can set it");
      }
    }
  }

  private static void spentNothing(Rehearsal run) {
    if (run.oracle().spent() > 0) {
      throw new Breach(
          "start() to leave the objective alone",
          "it made " + Figures.count(run.oracle().spent(), "evaluation"));
    }
  }

  private static void requireOneLine(String what, @Nullable String text) {
    if (text == null || text.isBlank()) {
      throw new Breach(what + " to be one line of text", "it was empty");
    }
    if (text.contains("\n") || text.contains("\r")) {
      throw new Breach(what + " to be one line of text", "it holds a line break");
    }
  }
}
