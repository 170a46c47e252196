package io.zo.auto.internal.model;

import io.zo.api.RunContext;
import io.zo.api.Slot;
import io.zo.api.internal.Commons;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where {@code auto}'s plugins meet the {@link LocalModel}. The estimator supplies one while paths
 * are rough. It steers only if the memory and the Hessian are both {@code auto}'s; otherwise its
 * probes serve them as any stencil would.
 */
public final class Steering {
  private final Set<Slot<?>> enlisted = new HashSet<>();
  private @Nullable LocalModel model;
  private @Nullable TrustRegion trustRegion;

  private Steering() {}

  /** Returns the run's steering, and takes note that this slot follows it. */
  public static Steering join(RunContext run, Slot<?> slot) {
    Steering steering =
        run instanceof Commons commons
            ? commons.shared(Steering.class, Steering::new)
            : new Steering();
    steering.enlisted.add(slot);
    return steering;
  }

  /** Supplies a model, or withdraws it. */
  public void use(@Nullable LocalModel next) {
    model = next;
    trustRegion = next == null ? null : new TrustRegion(next);
  }

  /** Returns the model, if it steers. */
  public Optional<LocalModel> model() {
    return Optional.ofNullable(model)
        .filter(present -> enlisted.contains(Slot.MEMORY) && enlisted.contains(Slot.HESSIAN));
  }

  /** Returns what makes the model's steps, if it steers. */
  public Optional<TrustRegion> trustRegion() {
    return model().map(present -> Objects.requireNonNull(trustRegion));
  }
}
