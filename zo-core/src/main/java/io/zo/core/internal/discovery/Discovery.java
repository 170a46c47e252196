package io.zo.core.internal.discovery;

import io.zo.api.Extension;
import io.zo.api.InvalidInputException;
import io.zo.api.PeerSolver;
import io.zo.api.ProblemFamily;
import io.zo.api.Recipe;
import io.zo.api.Slot;
import io.zo.api.internal.base.NearestNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Collects the extensions of the class path and of plugin jars. What is broken becomes a warning.
 */
public final class Discovery {
  private static final Pattern USABLE_NAME = Pattern.compile("[^.\\s]+");

  /** ServiceLoader goes on after a fault, but does not promise to. The figure is a guess. */
  private static final int MOST_FAULTS = 100;

  private final List<Class<? extends Extension>> types = new ArrayList<>();
  private final Map<String, Found> found = new TreeMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final ClassLoader classPath;

  /** Begins with the class path. */
  public Discovery(ClassLoader classPath) {
    this.classPath = classPath;
    Slot.all().forEach(slot -> types.add(slot.type()));
    types.addAll(List.of(Recipe.class, PeerSolver.class, ProblemFamily.class));
    types.forEach(type -> scan(type, classPath, "the class path"));
  }

  /** Returns the word for an extension of this type. Extensions of one kind share their names. */
  public static String kindOf(Class<?> type) {
    return Slot.all().stream()
        .filter(slot -> slot.type() == type)
        .map(Slot::name)
        .findFirst()
        .orElse(type == ProblemFamily.class ? "problem" : "solver");
  }

  /** Adds the extensions of jars that share their libraries. */
  public void add(List<Path> group) {
    Map<Path, List<String>> services = new LinkedHashMap<>();
    for (Path jar : group) {
      try {
        services.put(jar, PluginJars.servicesOf(jar));
      } catch (IOException | IllegalArgumentException fault) {
        warnings.add(
            jar + " was skipped: it is corrupt or not a jar (" + fault.getMessage() + ").");
      }
    }
    List<Path> libraries =
        services.keySet().stream().filter(jar -> List.of().equals(services.get(jar))).toList();
    if (libraries.size() == services.size()) {
      libraries.forEach(
          jar ->
              warnings.add(
                  jar
                      + " lists no plugin: it has no file such as "
                      + JarLoader.SERVICES
                      + "GradientEstimator."));
    }
    services.forEach((jar, listed) -> add(jar, listed, libraries));
  }

  /** Returns the extensions, in the order of their names within each kind. */
  public List<Found> found() {
    return List.copyOf(found.values());
  }

  /** Returns a sentence on each thing that could not be loaded. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void add(Path jar, List<String> listed, List<Path> libraries) {
    if (listed.isEmpty() || isLoaded(jar)) {
      return;
    }
    JarLoader loader =
        new JarLoader(
            Stream.concat(Stream.of(jar), libraries.stream())
                .map(Discovery::url)
                .toArray(URL[]::new),
            classPath);
    List<String> known = types.stream().map(Class::getSimpleName).toList();
    for (String service : listed) {
      if (known.contains(service)) {
        scan(types.get(known.indexOf(service)), loader, jar.toString());
      } else {
        warnings.add(
            jar
                + " lists plugins under io.zo.api."
                + service
                + ", which this zo does not know; it may be built for a newer API. "
                + NearestNames.advice(service, known));
      }
    }
  }

  /** One jar may be reached twice: by the same path, through a link, or as a copy. */
  private boolean isLoaded(Path jar) {
    return found.values().stream()
        .map(Found::origin)
        .distinct()
        .anyMatch(origin -> PluginJars.haveSameBytes(jar, origin));
  }

  private <E extends Extension> void scan(Class<E> type, ClassLoader loader, String where) {
    Spliterator<ServiceLoader.Provider<E>> providers =
        ServiceLoader.load(type, loader).stream().spliterator();
    List<Found> loaded = new ArrayList<>();
    boolean more = true;
    for (int faults = 0; more && faults < MOST_FAULTS; ) {
      try {
        more = providers.tryAdvance(provider -> loaded.add(load(type, provider)));
      } catch (ServiceConfigurationError
          | LinkageError
          | RuntimeException
          | AssertionError
          | StackOverflowError fault) {
        faults++;
        warnings.add(
            "One "
                + kindOf(type)
                + " in "
                + where
                + " was skipped: "
                + Faults.explain(fault)
                + ".");
      }
    }
    loaded.forEach(this::keep);
  }

  private static <E extends Extension> Found load(
      Class<E> type, ServiceLoader.Provider<E> provider) {
    Supplier<E> source =
        provider.type().getClassLoader() instanceof JarLoader loader
            ? () -> new ContextLoader(loader).create(type, provider)
            : provider;
    E extension = source.get();
    String name = extension.name();
    if (name == null || !USABLE_NAME.matcher(name).matches()) {
      throw new ServiceConfigurationError(
          provider.type().getName()
              + " has the name '"
              + name
              + "', but a name is lower-case words joined by hyphens");
    }
    Objects.requireNonNull(extension.description(), "description() returned null");
    Objects.requireNonNull(extension.settings(), "settings() returned null")
        .forEach(Objects::requireNonNull);
    return new Found(type, name, provider.type(), source);
  }

  private void keep(Found extension) {
    String kind = kindOf(extension.type());
    String key = kind + " " + extension.name();
    Found earlier = found.get(key);
    if (earlier == null || givesWay(earlier, extension)) {
      found.put(key, extension);
    } else if (earlier.implementation() != extension.implementation()
        && !givesWay(extension, earlier)) {
      // The same class is no clash: a jar that bundles zo itself lists zo's own classes again.
      throw new InvalidInputException(
          "the "
              + kind
              + " '"
              + extension.name()
              + "' is in both "
              + earlier.origin()
              + " and "
              + extension.origin()
              + "; remove or rename one");
    }
  }

  /** Releases add problems, and must not take a name from a plugin that had it first. */
  private static boolean givesWay(Found one, Found other) {
    return one.isBuiltInProblem() && !other.isBuiltInProblem();
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
