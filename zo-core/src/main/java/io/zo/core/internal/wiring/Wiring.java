package io.zo.core.internal.wiring;

import com.google.inject.Binder;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Message;
import com.google.inject.util.Modules;
import io.zo.api.Evaluator;
import io.zo.api.InvalidInputException;
import io.zo.api.PeerSolver;
import io.zo.api.Plugin;
import io.zo.api.Recipe;
import io.zo.api.Slot;
import io.zo.api.internal.ConstrainedSolver;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Binds a source of plugins to each slot, and builds a fresh lineup for each run. */
public final class Wiring {
  private final Injector injector;
  private final @Nullable Recipe recipe;
  private final @Nullable Supplier<PeerSolver> peer;

  /**
   * Wires the slots; the user's modules take precedence.
   *
   * @param recipe the recipe that the solver is based on, if any
   * @param peer the solver that runs in place of the loop, if any
   */
  public Wiring(
      Map<Slot<?>, Supplier<? extends Plugin>> sources,
      List<Module> overrides,
      @Nullable Recipe recipe,
      @Nullable Supplier<PeerSolver> peer) {
    this.recipe = recipe;
    this.peer = peer;
    Module slots = binder -> sources.forEach((slot, source) -> bind(binder, slot, source));
    try {
      injector = Guice.createInjector(Modules.override(slots).with(overrides));
    } catch (CreationException fault) {
      throw explain(fault.getErrorMessages(), fault);
    }
  }

  /** Tells whether a source or a module fills the slot. */
  public boolean fills(Slot<?> slot) {
    return injector.getExistingBinding(Key.get(slot.type())) != null;
  }

  /** Returns new instances of the plugins. */
  public Lineup newLineup() {
    try {
      return peer == null
          ? injector.getInstance(Pipeline.class).safeguarded(recipe)
          : new PeerLineup(peer.get(), injector.getInstance(Evaluator.class));
    } catch (ProvisionException fault) {
      throw explain(fault.getErrorMessages(), fault);
    }
  }

  /**
   * Returns the plugins for a problem with limits, if the recipe has a solver for them. That solver
   * uses no slot but the evaluator, so it does not stand in for plugins that the user chose.
   */
  public Optional<Lineup> newConstrainedLineup() {
    if (recipe instanceof ConstrainedSolver.Source source
        && newLineup() instanceof Pipeline pipeline) {
      Map<Slot<?>, String> own = recipe.plugins();
      if (own.keySet().stream()
          .allMatch(
              slot ->
                  pipeline.plugins().get(Slot.all().indexOf(slot)).name().equals(own.get(slot)))) {
        return Optional.of(new ConstrainedLineup(source.constrainedSolver(), pipeline.evaluator()));
      }
    }
    return Optional.empty();
  }

  private static <P extends Plugin> void bind(
      Binder binder, Slot<P> slot, Supplier<? extends Plugin> source) {
    binder.bind(slot.type()).toProvider(() -> slot.type().cast(source.get()));
  }

  private static InvalidInputException explain(
      Collection<Message> messages, RuntimeException fault) {
    return new InvalidInputException(
        messages.stream()
            .map(Message::getMessage)
            .collect(Collectors.joining("; ", "the solver cannot be assembled: ", "")),
        fault);
  }
}
