package io.zo.cli;

import io.zo.api.Extension;
import io.zo.api.ProblemFamily;
import io.zo.text.internal.Suggestions;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code zo problems}. */
@Command(name = "problems", description = "List the built-in problems, or the settings of one.")
final class ProblemsCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "Show this problem's settings.")
  private @Nullable String name;

  @Option(names = "--json", description = "Print one JSON object per problem.")
  private boolean json;

  @Mixin private PluginFolders folders = new PluginFolders();

  ProblemsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<ProblemFamily> all = folders.catalog().all(ProblemFamily.class);
    List<ProblemFamily> shown =
        all.stream().filter(family -> name == null || family.name().equals(name)).toList();
    if (name != null && shown.isEmpty()) {
      throw Suggestions.unknown("problem", name, all.stream().map(Extension::name).toList());
    }
    if (json) {
      shown.forEach(family -> console.out().println(Listing.json("problem", family)));
      return ExitStatus.RESULT;
    }
    Table table = new Table("", console.width());
    for (ProblemFamily family : shown) {
      table.add(family.name(), family.description());
      if (name != null) {
        family
            .settings()
            .forEach(setting -> table.add("  ." + setting.key(), Listing.describe(setting)));
      }
    }
    console.out().println(table);
    console
        .out()
        .println(
            name == null
                ? "Solve one with 'zo solve --problem NAME'; 'zo problems NAME' shows its settings."
                : "Change a setting with --set "
                    + name
                    + ".KEY=VALUE, or with the option of its name.");
    return ExitStatus.RESULT;
  }
}
