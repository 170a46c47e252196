package io.zo.core;

import io.zo.api.Extension;
import io.zo.api.InvalidInputException;
import io.zo.api.PeerSolver;
import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Settings;
import io.zo.core.internal.discovery.ContextLoader;
import io.zo.core.internal.discovery.Discovery;
import io.zo.core.internal.discovery.Faults;
import io.zo.core.internal.discovery.Found;
import io.zo.core.internal.discovery.PluginJars;
import io.zo.core.internal.study.Values;
import io.zo.core.internal.wiring.ChosenSettings;
import io.zo.text.internal.Suggestions;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The plugins, solvers and problems that can be chosen by name. Immutable.
 *
 * <pre>{@code
 * Catalog catalog = Catalog.installed().withFolder(Path.of("plugins"));
 * Solver solver = Solver.builder(catalog).estimator("orthogonal").build();
 * }</pre>
 *
 * <p>A jar that cannot be loaded is skipped and logged, and the others still work.
 */
public final class Catalog {
  private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

  /** Scanning takes milliseconds, and a bench builds thousands of solvers from the same jars. */
  private static final AtomicReference<@Nullable Catalog> LATEST = new AtomicReference<>();

  private final ClassLoader classPath;
  private final List<List<Path>> jars;
  private final List<String> folderWarnings;
  private final String stamp;
  private @Nullable Discovery discovery;

  private Catalog(ClassLoader classPath, List<List<Path>> jars, List<String> folderWarnings) {
    this.classPath = classPath;
    this.jars = jars;
    this.folderWarnings = folderWarnings;
    this.stamp = PluginJars.stamp(jars);
  }

  /** Returns what {@link ServiceLoader} finds on the class path. */
  public static Catalog fromClassPath() {
    return new Catalog(ContextLoader.ofApplication(), List.of(), List.of());
  }

  /**
   * Returns what is on the class path, and in the folders that the environment variable {@code
   * ZO_PLUGINS} and the system property {@code zo.plugins} list. Solvers and studies use this one.
   */
  public static Catalog installed() {
    List<List<Path>> jars = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    String listed =
        System.getProperty("zo.plugins", "")
            + File.pathSeparator
            + System.getenv().getOrDefault("ZO_PLUGINS", "");
    // An empty entry is not the working folder, whatever it means in PATH.
    for (String folder :
        Pattern.compile(File.pathSeparator)
            .splitAsStream(listed)
            .filter(entry -> !entry.isBlank())
            .toList()) {
      try {
        jars.addAll(PluginJars.in(Values.path(folder, Path.of(""))));
      } catch (InvalidInputException unreadable) {
        warnings.add(
            "Skipped an entry of ZO_PLUGINS or zo.plugins: " + unreadable.getMessage() + ".");
      }
    }
    return new Catalog(fromClassPath().classPath, jars, warnings);
  }

  /**
   * Adds the jars of a folder and of its subfolders, or one jar. A jar that lists no extension is a
   * library for those beside it.
   *
   * @throws InvalidInputException if the folder cannot be read
   */
  public Catalog withFolder(Path folder) {
    return new Catalog(
        classPath,
        Stream.concat(jars.stream(), PluginJars.in(folder).stream()).toList(),
        folderWarnings);
  }

  /**
   * Returns a fresh instance of each extension of one type, in the order of their names.
   *
   * @throws InvalidInputException here and wherever the catalog is used, if two of one kind share a
   *     name
   */
  public <E extends Extension> List<E> all(Class<E> type) {
    return discovery().found().stream()
        .filter(found -> found.type() == type)
        .map(found -> type.cast(found.source().get()))
        .toList();
  }

  /**
   * Returns a fresh instance of one extension.
   *
   * @throws InvalidInputException with the nearest names, if there is none of this name
   */
  public <E extends Extension> E get(Class<E> type, String name) {
    return source(type, Discovery.kindOf(type), name).get();
  }

  /** Returns the jar that an extension came from, if that was in a plugin folder. */
  public Optional<Path> jarOf(Extension extension) {
    return discovery().found().stream()
        .filter(
            found ->
                found.implementation() == ContextLoader.classOf(extension) && found.isDroppedIn())
        .findFirst()
        .map(found -> Path.of(found.origin()));
  }

  /** Returns a sentence on each jar or extension that could not be loaded, with the cause. */
  public List<String> warnings() {
    return Stream.concat(folderWarnings.stream(), discovery().warnings().stream()).toList();
  }

  /**
   * Builds a built-in problem.
   *
   * @param settings values by key, such as {@code dim} or {@code noise}
   * @throws InvalidInputException if the name or a setting is wrong
   */
  public Problem problem(String name, Map<String, String> settings) {
    ProblemFamily family = get(ProblemFamily.class, name);
    Map<String, String> qualified = new HashMap<>();
    settings.forEach((key, value) -> qualified.put(name + "." + key, value));
    Settings chosen = new ChosenSettings(List.of(family), Map.of(), qualified).of(family);
    try {
      return Objects.requireNonNull(family.create(chosen), "create() returned null");
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (RuntimeException | LinkageError fault) {
      throw new InvalidInputException(
          "the problem '" + name + "' could not be built: it threw " + fault + Faults.hint(fault),
          fault);
    }
  }

  Stream<String> names(Class<? extends Extension> type) {
    return discovery().found().stream().filter(found -> found.type() == type).map(Found::name);
  }

  /** Returns text that changes whenever a plugin jar does. */
  String stamp() {
    return stamp;
  }

  /**
   * Tells whether a solver's name is a peer's and not a recipe's, and refuses one that is neither.
   */
  boolean isPeer(String solver) {
    return find("solver", solver).type() == PeerSolver.class;
  }

  <E extends Extension> Supplier<E> source(Class<E> type, String kind, String name) {
    Found found = find(kind, name);
    if (found.type() != type) {
      throw new InvalidInputException(
          "'"
              + name
              + "' is a "
              + found.type().getSimpleName()
              + ", not a "
              + type.getSimpleName());
    }
    return () -> type.cast(found.source().get());
  }

  private Found find(String kind, String name) {
    List<Found> ofKind =
        discovery().found().stream()
            .filter(found -> Discovery.kindOf(found.type()).equals(kind))
            .toList();
    return ofKind.stream()
        .filter(found -> found.name().equals(name))
        .findFirst()
        .orElseThrow(() -> unknown(kind, name, ofKind));
  }

  private InvalidInputException unknown(String kind, String name, List<Found> ofKind) {
    if (kind.equals("evaluator") && name.equals("spark")) {
      return new InvalidInputException(
          "the evaluator 'spark' is optional, and not installed here. In a checkout, ./zo fetches"
              + " it when asked for it; elsewhere, put io.zo:zo-spark and Spark on the class path,"
              + " or use spark-submit. See docs/reference/spark.md.");
    }
    String message =
        Suggestions.unknown(kind, name, ofKind.stream().map(Found::name).toList()).getMessage();
    if (!warnings().isEmpty()) {
      return new InvalidInputException(
          message + " It may be in what could not be loaded: " + String.join(" ", warnings()));
    }
    boolean misspelt = String.valueOf(message).contains("Did you mean");
    return new InvalidInputException(
        message
            + (misspelt || !jars.isEmpty()
                ? ""
                : " For one of your own, name its jar's folder with --plugins DIR."));
  }

  private synchronized Discovery discovery() {
    if (discovery == null) {
      Catalog latest = LATEST.get();
      boolean same =
          latest != null
              && latest.classPath == classPath
              && latest.jars.equals(jars)
              && latest.stamp.equals(stamp);
      discovery = latest != null && same ? Objects.requireNonNull(latest.discovery) : discover();
      LATEST.set(this);
      warnings().stream()
          .filter(LOGGED::add)
          .forEach(warning -> LoggerFactory.getLogger(Catalog.class).warn("{}", warning));
    }
    return discovery;
  }

  private Discovery discover() {
    Discovery fresh = new Discovery(classPath);
    jars.forEach(fresh::add);

    return fresh;
  }
}
