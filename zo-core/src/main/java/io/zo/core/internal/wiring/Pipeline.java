package io.zo.core.internal.wiring;

import com.google.inject.Inject;
import io.zo.api.Evaluator;
import io.zo.api.Extension;
import io.zo.api.GradientEstimator;
import io.zo.api.GradientMemory;
import io.zo.api.HessianApproximation;
import io.zo.api.LineSearch;
import io.zo.api.Plugin;
import io.zo.api.Recipe;
import io.zo.api.SampleSizeTest;
import io.zo.api.Slot;
import io.zo.api.internal.Safeguard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plugins of one run of the loop. */
public record Pipeline(
    GradientEstimator estimator,
    GradientMemory memory,
    SampleSizeTest sampleSizeTest,
    HessianApproximation hessian,
    LineSearch lineSearch,
    Evaluator evaluator,
    List<Safeguard> safeguards)
    implements Lineup {

  /** Called by Guice, which fills the slots. */
  @Inject
  public Pipeline(
      GradientEstimator estimator,
      GradientMemory memory,
      SampleSizeTest sampleSizeTest,
      HessianApproximation hessian,
      LineSearch lineSearch,
      Evaluator evaluator) {
    this(estimator, memory, sampleSizeTest, hessian, lineSearch, evaluator, List.of());
  }

  /** Returns this pipeline with the safeguards that its recipe or any of its plugins names. */
  Pipeline safeguarded(@Nullable Recipe recipe) {
    Map<String, Safeguard> named = new LinkedHashMap<>();
    for (Extension part :
        Stream.<Extension>concat(Stream.ofNullable(recipe), plugins().stream()).toList()) {
      if (part instanceof Safeguard.Source source) {
        source.safeguards().forEach(safeguard -> named.putIfAbsent(safeguard.name(), safeguard));
      }
    }
    return new Pipeline(
        estimator,
        memory,
        sampleSizeTest,
        hessian,
        lineSearch,
        evaluator,
        List.copyOf(named.values()));
  }

  /** Returns the plugins in the order of {@link Slot#all()}, and then the safeguards. */
  @Override
  public List<Plugin> plugins() {
    return Stream.<Plugin>concat(
            Stream.of(estimator, memory, sampleSizeTest, hessian, lineSearch, evaluator),
            safeguards.stream())
        .toList();
  }
}
