package io.zo.cli;

import io.zo.api.Extension;
import io.zo.api.PeerSolver;
import io.zo.api.Recipe;
import io.zo.api.Slot;
import io.zo.core.Catalog;
import io.zo.core.internal.iteration.LoopSettings;
import io.zo.text.internal.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code zo plugins}. */
@Command(
    name = "plugins",
    description = "List the solvers, the plugins and their settings, or check them.",
    customSynopsis = "zo plugins [check [NAME...]] [OPTIONS]")
final class PluginsCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--json", description = "Print one JSON object per entry.")
  private boolean json;

  @Parameters(
      paramLabel = "check",
      description = "Hold the plugins from your jars, or those named, to their contracts.")
  private List<String> words = new ArrayList<>();

  @Mixin private PluginFolders folders = new PluginFolders();

  PluginsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Catalog catalog = folders.catalog();
    if (!words.isEmpty()) {
      if (!words.get(0).equals("check")) {
        throw Suggestions.unknown("action", words.get(0), List.of("check"));
      }
      return new PluginCheck(console, catalog, json).run(words.subList(1, words.size()));
    }
    List<Extension> solvers = new ArrayList<>(catalog.all(Recipe.class));
    solvers.addAll(catalog.all(PeerSolver.class));
    list(catalog, "solver", "Solvers (--solver NAME)", solvers);
    for (Slot<?> slot : Slot.all()) {
      list(catalog, slot.name(), "--" + slot.name() + " NAME", catalog.all(slot.type()));
    }
    list(catalog, "loop", "Settings of every solver", List.of(new LoopSettings()));
    if (!json) {
      console
          .out()
          .println(
              "Change a setting with --set NAME.KEY=VALUE, such as --set lbfgs.memory=20.\n"
                  + "A solver's presets replace the defaults, and --set replaces both.");
    }
    return ExitStatus.RESULT;
  }

  private void list(
      Catalog catalog, String kind, String heading, List<? extends Extension> extensions) {
    if (json) {
      extensions.forEach(extension -> console.out().println(Listing.json(kind, extension)));
      return;
    }
    Table table = new Table("  ", console.width());
    for (Extension extension : extensions) {
      table.add(
          extension.name(),
          extension.description()
              + catalog.jarOf(extension).map(jar -> " (" + jar.getFileName() + ")").orElse(""));
      if (extension instanceof Recipe recipe) {
        table.add(
            "",
            Slot.all().stream()
                .map(recipe.plugins()::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" + ")));
        Listing.presets(recipe).forEach((key, value) -> table.add("  preset", key + "=" + value));
      }
      for (Extension safeguard : Listing.safeguards(extension)) {
        table.add("  safeguard", safeguard.name() + ": " + safeguard.description());
      }
      extension
          .settings()
          .forEach(setting -> table.add("  ." + setting.key(), Listing.describe(setting)));
    }
    console.out().println(heading + "\n" + table);
  }
}
