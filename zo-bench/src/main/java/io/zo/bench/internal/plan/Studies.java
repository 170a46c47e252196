package io.zo.bench.internal.plan;

import io.zo.api.Extension;
import io.zo.api.PeerSolver;
import io.zo.api.Recipe;
import io.zo.api.Slot;
import io.zo.core.Catalog;
import io.zo.core.Study;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes studies of the parts of a user's file, with the plugins of these folders. */
record Studies(List<Path> pluginFolders) {
  Studies with(List<Path> more) {
    return new Studies(Stream.concat(pluginFolders.stream(), more.stream()).toList());
  }

  Study of(Entries entries) {
    Study study = Study.empty().with("plugins", pluginFolders).with("names", entries.names());
    // In the keys' own order, since giving a command clears the folder.
    for (Key<?> key : Key.all()) {
      Object value = entries.values().get(key);
      study = value == null ? study : study.with(key.name(), value);
    }
    for (Map.Entry<String, String> setting : entries.settings().entrySet()) {
      study = study.with(setting.getKey(), setting.getValue());
    }
    return study;
  }

  /** Names become labels, and identify stored results, so their spelling must not matter. */
  Entries respelled(Entries entries) {
    return entries.respelled(type -> catalog().all(type).stream().map(Extension::name));
  }

  /** Tells whether the solver, or a part of it, came from a plugin folder. */
  boolean namesADroppedInPlugin(Entries entries) {
    return isDroppedIn(entries, Key.SOLVER, Recipe.class)
        || isDroppedIn(entries, Key.SOLVER, PeerSolver.class)
        || Slot.all().stream().anyMatch(slot -> isDroppedIn(entries, Key.of(slot), slot.type()));
  }

  private boolean isDroppedIn(Entries entries, Key<String> key, Class<? extends Extension> type) {
    Catalog catalog = catalog();
    return entries.get(key).stream()
        .flatMap(name -> catalog.all(type).stream().filter(plugin -> plugin.name().equals(name)))
        .anyMatch(plugin -> catalog.jarOf(plugin).isPresent());
  }

  private Catalog catalog() {
    Catalog catalog = Catalog.installed();
    for (Path folder : pluginFolders) {
      catalog = catalog.withFolder(folder);
    }
    return catalog;
  }
}
