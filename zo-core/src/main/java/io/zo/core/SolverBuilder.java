package io.zo.core;

import com.google.inject.Module;
import io.zo.api.Evaluator;
import io.zo.api.GradientEstimator;
import io.zo.api.GradientMemory;
import io.zo.api.HessianApproximation;
import io.zo.api.InvalidInputException;
import io.zo.api.LineSearch;
import io.zo.api.PeerSolver;
import io.zo.api.Plugin;
import io.zo.api.Recipe;
import io.zo.api.SampleSizeTest;
import io.zo.api.Slot;
import io.zo.core.internal.run.Assembly;
import io.zo.core.internal.wiring.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Assembles a solver from plugins, each given by name or as a constructor.
 *
 * <p>A slot that is not chosen comes from the recipe, by default {@value Solver#DEFAULT_RECIPE}. A
 * solver that names no recipe and chooses the estimator, test, Hessian and line search stands
 * alone, and inherits nothing.
 */
public final class SolverBuilder {
  private static final Map<Slot<?>, String> OPTIONAL_SLOTS =
      Map.of(Slot.MEMORY, "fresh", Slot.EVALUATOR, "threads");

  private final Catalog catalog;
  private final Map<Slot<?>, Supplier<? extends Plugin>> chosen = new HashMap<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final List<Module> modules = new ArrayList<>();
  private @Nullable Recipe recipe;
  private @Nullable Supplier<PeerSolver> peer;

  SolverBuilder(Catalog catalog) {
    this.catalog = catalog;
  }

  /**
   * Takes the slots that are not chosen, and their settings, from this recipe. The name may also be
   * that of a {@link PeerSolver}.
   */
  public SolverBuilder recipe(String name) {
    if (catalog.isPeer(name)) {
      return peer(catalog.source(PeerSolver.class, "solver", name));
    }
    recipe = catalog.source(Recipe.class, "solver", name).get();
    peer = null;
    return this;
  }

  /** Runs a solver of your own in place of the loop. Only the evaluator can be chosen beside it. */
  public SolverBuilder peer(Supplier<? extends PeerSolver> source) {
    peer = source::get;
    return this;
  }

  /** Fills a slot with the plugin of this name. */
  public SolverBuilder use(Slot<?> slot, String name) {
    chosen.put(slot, catalog.source(slot.type(), slot.name(), name));
    return this;
  }

  /** Fills a slot with a plugin of your own. The source must give a new instance each time. */
  public <P extends Plugin> SolverBuilder use(Slot<P> slot, Supplier<? extends P> source) {
    chosen.put(slot, source);
    return this;
  }

  /** Chooses the gradient estimator by name. */
  public SolverBuilder estimator(String name) {
    return use(Slot.ESTIMATOR, name);
  }

  /** Supplies the gradient estimator. */
  public SolverBuilder estimator(Supplier<? extends GradientEstimator> source) {
    return use(Slot.ESTIMATOR, source);
  }

  /** Chooses the gradient memory by name. */
  public SolverBuilder memory(String name) {
    return use(Slot.MEMORY, name);
  }

  /** Supplies the gradient memory. */
  public SolverBuilder memory(Supplier<? extends GradientMemory> source) {
    return use(Slot.MEMORY, source);
  }

  /** Chooses the sample-size test by name. */
  public SolverBuilder sampleSizeTest(String name) {
    return use(Slot.SAMPLE_SIZE_TEST, name);
  }

  /** Supplies the sample-size test. */
  public SolverBuilder sampleSizeTest(Supplier<? extends SampleSizeTest> source) {
    return use(Slot.SAMPLE_SIZE_TEST, source);
  }

  /** Chooses the Hessian approximation by name. */
  public SolverBuilder hessian(String name) {
    return use(Slot.HESSIAN, name);
  }

  /** Supplies the Hessian approximation. */
  public SolverBuilder hessian(Supplier<? extends HessianApproximation> source) {
    return use(Slot.HESSIAN, source);
  }

  /** Chooses the line search by name. */
  public SolverBuilder lineSearch(String name) {
    return use(Slot.LINE_SEARCH, name);
  }

  /** Supplies the line search. */
  public SolverBuilder lineSearch(Supplier<? extends LineSearch> source) {
    return use(Slot.LINE_SEARCH, source);
  }

  /** Chooses the evaluator by name. */
  public SolverBuilder evaluator(String name) {
    return use(Slot.EVALUATOR, name);
  }

  /** Supplies the evaluator. */
  public SolverBuilder evaluator(Supplier<? extends Evaluator> source) {
    return use(Slot.EVALUATOR, source);
  }

  /** Sets {@code PLUGIN.KEY} to a number, a boolean or text. It is checked by {@link #build}. */
  public SolverBuilder set(String key, Object value) {
    settings.put(key, value.toString());
    return this;
  }

  /** Adds a Guice module. Where it binds a slot's interface, it replaces that slot's plugin. */
  public SolverBuilder module(Module module) {
    modules.add(module);
    return this;
  }

  /**
   * Returns the solver.
   *
   * @throws InvalidInputException if a name or a setting is wrong
   */
  public Solver build() {
    Assembly assembly = peer == null ? overTheLoop() : around(peer);
    assembly.checkSettings();
    return new Solver(assembly);
  }

  private Assembly around(Supplier<PeerSolver> source) {
    String name = source.get().name();
    Map<Slot<?>, Supplier<? extends Plugin>> sources = new HashMap<>(chosen);
    sources.computeIfAbsent(Slot.EVALUATOR, slot -> inherited(slot, null));
    Wiring wiring = new Wiring(sources, List.copyOf(modules), null, source);
    for (Slot<?> slot : Slot.all()) {
      if (slot != Slot.EVALUATOR && wiring.fills(slot)) {
        throw new InvalidInputException(
            "the solver '"
                + name
                + "' has an iteration of its own, with no "
                + slot
                + " to replace; only its evaluator can be chosen");
      }
    }
    return new Assembly(name, Set.copyOf(chosen.keySet()), wiring, Map.of(), Map.copyOf(settings));
  }

  private Assembly overTheLoop() {
    boolean standsAlone =
        Slot.all().stream()
            .allMatch(slot -> chosen.containsKey(slot) || OPTIONAL_SLOTS.containsKey(slot));
    Recipe base =
        recipe != null || standsAlone
            ? recipe
            : catalog.source(Recipe.class, "solver", Solver.DEFAULT_RECIPE).get();
    Map<Slot<?>, Supplier<? extends Plugin>> sources = new LinkedHashMap<>();
    for (Slot<?> slot : Slot.all()) {
      Supplier<? extends Plugin> source = chosen.get(slot);
      sources.put(slot, source != null ? source : inherited(slot, base));
    }
    return new Assembly(
        base == null ? "" : base.name(),
        Set.copyOf(chosen.keySet()),
        new Wiring(sources, List.copyOf(modules), base, null),
        base == null ? Map.of() : base.presets(),
        Map.copyOf(settings));
  }

  private Supplier<? extends Plugin> inherited(Slot<?> slot, @Nullable Recipe base) {
    String name =
        base != null && base.plugins().containsKey(slot)
            ? base.plugins().get(slot)
            : OPTIONAL_SLOTS.get(slot);
    if (name == null) {
      throw new InvalidInputException(
          "the recipe '" + Objects.requireNonNull(base).name() + "' names no " + slot);
    }
    return catalog.source(slot.type(), slot.name(), name);
  }
}
