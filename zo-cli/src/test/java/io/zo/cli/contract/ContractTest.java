package io.zo.cli.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.zo.api.CurvaturePair;
import io.zo.api.Evaluator;
import io.zo.api.GradientEstimate;
import io.zo.api.GradientEstimator;
import io.zo.api.GradientMemory;
import io.zo.api.GradientSample;
import io.zo.api.HessianApproximation;
import io.zo.api.InvalidInputException;
import io.zo.api.Line;
import io.zo.api.LineSearch;
import io.zo.api.Objective;
import io.zo.api.Offsets;
import io.zo.api.Plugin;
import io.zo.api.RunContext;
import io.zo.api.SampleSizeTest;
import io.zo.api.Sampler;
import io.zo.api.Setting;
import io.zo.api.Slot;
import io.zo.api.Stencil;
import io.zo.api.Vectors;
import io.zo.core.Catalog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every plugin keeps its contract; each check can fail; unusual but lawful plugins pass. */
class ContractTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();

  @TestFactory
  Stream<DynamicNode> everyPluginKeepsItsContract() {
    return Slot.all().stream().map(ContractTest::pluginsOf);
  }

  private static <P extends Plugin> DynamicNode pluginsOf(Slot<P> slot) {
    List<P> plugins = CATALOG.all(slot.type());
    assertThat(plugins).as(slot.name()).isNotEmpty();
    return dynamicContainer(
        slot.name(),
        IntStream.range(0, plugins.size())
            .mapToObj(
                i -> passes(plugins.get(i).name(), slot, () -> CATALOG.all(slot.type()).get(i))));
  }

  @TestFactory
  Stream<DynamicTest> unusualPluginsPass() {
    return Stream.of(
        passes(
            "one random axis at a time",
            Slot.ESTIMATOR,
            () ->
                new Estimator(
                    run -> oneAxis(run, run.random().nextInt(run.dimension()), run.dimension()))),
        passes(
            "the axes in turn",
            Slot.ESTIMATOR,
            () -> {
              AtomicInteger turn = new AtomicInteger();
              return new Estimator(
                  run -> oneAxis(run, turn.getAndIncrement() % run.dimension(), run.dimension()));
            }),
        passes(
            "a wide step chosen by probing",
            Slot.ESTIMATOR,
            () ->
                new Estimator(
                    run -> {
                      double[][] values =
                          run.oracle()
                              .values(
                                  run.start(),
                                  forward(run, 1).offsets(),
                                  run.oracle().freshSeeds(2));
                      return forward(run, 10 + Math.abs(values[1][0]));
                    })),
        passes(
            "extrapolation",
            Slot.LINE_SEARCH,
            () ->
                new Search(
                    line -> {
                      double step = 0;
                      for (double next = 1; line.change(next) < line.change(step); next *= 2) {
                        step = next;
                      }
                      return step;
                    })),
        passes(
            "interpolation",
            Slot.LINE_SEARCH,
            () ->
                new Search(
                    line -> {
                      double excess = line.change(1) - line.predictedChange(1);
                      return excess > 0 ? -line.predictedChange(1) / (2 * excess) : 1;
                    })),
        passes(
            "a refusal of one variable only",
            Slot.LINE_SEARCH,
            () ->
                starting(
                    run -> {
                      if (run.dimension() == 1) {
                        throw new InvalidInputException("needs two variables");
                      }
                    })),
        passes("three refinements", Slot.ESTIMATOR, () -> refining(3, 1)),
        passes("a plain evaluator", Slot.EVALUATOR, Serial::new));
  }

  @TestFactory
  Stream<DynamicTest> everyCheckCanFail() {
    return broken().map(Broken::test);
  }

  @Test
  void everyCheckHasABrokenPlugin() {
    for (Slot<?> slot : Slot.all()) {
      List<String> covered =
          broken().filter(each -> each.slot().equals(slot)).map(Broken::title).toList();
      assertThat(titlesOf(slot))
          .filteredOn(title -> declarations().noneMatch(each -> each.title().equals(title)))
          .isNotEmpty()
          .isSubsetOf(covered);
    }
  }

  @Test
  void aRefusalSkipsWithItsReason() {
    List<Outcome> inStart =
        Contracts.check(
            Slot.LINE_SEARCH,
            () ->
                starting(
                    run -> {
                      throw new InvalidInputException("needs bounds");
                    }));
    List<Outcome> inOpen =
        Contracts.check(
            Slot.EVALUATOR,
            () ->
                new Serial() {
                  @Override
                  public void open(Objective objective, boolean threadSafe, int workers) {
                    throw new InvalidInputException("needs a cluster");
                  }
                });

    assertThat(inStart)
        .contains(new Outcome("ends on every line", Outcome.Verdict.SKIPPED, "needs bounds"));
    assertThat(inOpen)
        .contains(new Outcome("can be closed twice", Outcome.Verdict.SKIPPED, "needs a cluster"));
    assertThat(Stream.concat(inStart.stream(), inOpen.stream()))
        .noneMatch(outcome -> outcome.verdict() == Outcome.Verdict.FAILED);
  }

  @Test
  void aPluginThatHangsFailsAndIsNotCalledAgain() {
    CompletableFuture<LineSearch> never = new CompletableFuture<>();
    List<Outcome> outcomes = Contracts.check(Slot.LINE_SEARCH, never::join, Duration.ZERO);
    never.cancel(true);

    assertThat(outcomes.get(0).verdict()).isEqualTo(Outcome.Verdict.FAILED);
    assertThat(outcomes.get(0).detail()).contains("still running");
    assertThat(outcomes.stream().skip(1))
        .isNotEmpty()
        .allMatch(outcome -> outcome.verdict() == Outcome.Verdict.SKIPPED);
  }

  private static Stream<Broken<?>> broken() {
    return Stream.of(
            declarations(),
            estimators(),
            memories(),
            sizeTests(),
            hessians(),
            searches(),
            evaluators())
        .flatMap(cases -> cases);
  }

  private static Stream<Broken<?>> declarations() {
    Slot<LineSearch> slot = Slot.LINE_SEARCH;
    Setting<Double> step = Setting.real("step", 1, "a step");
    return Stream.of(
        new Broken<>(
            slot, "has a well-formed name", "'My_Search'", () -> declaring("My_Search", "Fine")),
        new Broken<>(
            slot,
            "has a well-formed name",
            "ServiceConfigurationError",
            () -> {
              throw new ServiceConfigurationError("no constructor");
            }),
        new Broken<>(
            slot, "has a one-line description", "line break", () -> declaring("fine", "One\nTwo")),
        new Broken<>(slot, "has a one-line description", "empty", () -> declaring("fine", " ")),
        new Broken<>(
            slot,
            "has well-formed settings",
            "two have the key 'step'",
            () -> declaring("fine", "Fine", step, step)),
        new Broken<>(
            slot,
            "has well-formed settings",
            "'a=b'",
            () -> declaring("fine", "Fine", Setting.flag("a=b", true, "a flag"))),
        new Broken<>(
            slot,
            "declares the settings it reads",
            "'step' is missing",
            () -> starting(run -> run.get(step))),
        new Broken<>(
            slot,
            "starts without evaluating",
            "2 evaluations",
            () -> starting(run -> run.oracle().values(run.start(), run.oracle().freshSeeds(2)))));
  }

  private static Stream<Broken<?>> estimators() {
    Slot<GradientEstimator> slot = Slot.ESTIMATOR;
    AtomicInteger shared = new AtomicInteger();
    return Stream.of(
        new Broken<>(
            slot,
            "gives a finite entry per variable",
            "4 finite numbers",
            () ->
                new Estimator(run -> Stencil.of(Offsets.of(), (center, values) -> new double[1]))),
        new Broken<>(
            slot,
            "gives a finite entry per variable",
            "a constant function",
            () -> altered(g -> Vectors.times(1 / Vectors.norm(g), g))),
        new Broken<>(
            slot,
            "gives a finite entry per variable",
            "moves coordinate 4",
            () -> new Estimator(run -> oneAxis(run, run.dimension(), 1))),
        new Broken<>(
            slot,
            "is right on a linear function",
            "averaged 2.02",
            () -> altered(g -> Vectors.times(1.01, g))),
        new Broken<>(
            slot,
            "is right on a linear function",
            "averaged",
            () ->
                new Estimator(
                    run ->
                        oneAxis(run, run.random().nextInt(run.dimension()), run.dimension() - 1))),
        new Broken<>(
            slot,
            "stops refining in the end",
            "times in a row",
            () -> refining(Integer.MAX_VALUE, 1)),
        new Broken<>(slot, "is still right after refining", "averaged", () -> refining(1, 2)),
        new Broken<>(
            slot, "is still right after refining", "finite number", () -> refining(1, Double.NaN)),
        new Broken<>(
            slot,
            "has stencils that can be used again",
            "and then",
            () -> new Estimator(ContractTest::changedByObserving)),
        new Broken<>(
            slot,
            "returns each gradient in a new array",
            "same array",
            () ->
                new Estimator(
                    run -> {
                      double[] buffer = new double[run.dimension()];
                      return Stencil.of(Offsets.of(), (center, values) -> buffer);
                    })),
        new Broken<>(
            slot,
            "has stencils that can be used again",
            "and then",
            () -> altered(g -> Vectors.filled(g.length, shared.incrementAndGet()))),
        new Broken<>(
            slot,
            "is deterministic",
            "no static state",
            () -> new Estimator(run -> forward(run, shared.incrementAndGet()))));
  }

  private static Stream<Broken<?>> memories() {
    Slot<GradientMemory> slot = Slot.MEMORY;
    AtomicInteger shared = new AtomicInteger();
    return Stream.of(
        new Broken<>(
            slot,
            "measures its working set at the iterate",
            "iteration 2",
            () -> {
              List<GradientSample> seen = new ArrayList<>();
              return new Memory(
                  sample -> {
                    seen.add(sample);
                    return GradientEstimate.of(seen.get(0));
                  });
            }),
        new Broken<>(
            slot,
            "gives a finite mean and a positive sample size",
            "gave 0.0",
            () ->
                new Memory(
                    sample -> GradientEstimate.of(sample.mean(), 0, sample.spread(), sample))),
        new Broken<>(
            slot,
            "agrees with its working set without noise",
            "recall()",
            () ->
                new Memory(
                    sample ->
                        GradientEstimate.of(
                            Vectors.times(0.9, sample.mean()), 2, sample.spread(), sample))),
        new Broken<>(
            slot,
            "draws the seeds it is asked to add",
            "it drew 1",
            () ->
                new Memory(GradientEstimate::of) {
                  @Override
                  public GradientEstimate enlarge(Sampler sampler, int seeds) {
                    return super.enlarge(sampler, 1);
                  }
                }),
        new Broken<>(
            slot,
            "is deterministic",
            "estimates",
            () ->
                new Memory(
                    sample ->
                        GradientEstimate.of(
                            sample.mean(), shared.incrementAndGet(), sample.spread(), sample))));
  }

  private static Stream<Broken<?>> sizeTests() {
    Slot<SampleSizeTest> slot = Slot.SAMPLE_SIZE_TEST;
    AtomicInteger shared = new AtomicInteger();
    return Stream.of(
        new Broken<>(
            slot,
            "begins with at least one seed",
            "it was 0",
            () ->
                new Sizer(g -> 2) {
                  @Override
                  public int initialSize() {
                    return 0;
                  }
                }),
        new Broken<>(
            slot,
            "never answers NaN or a negative size",
            "it was NaN",
            () -> new Sizer(g -> g.spread().inMetric(v -> v) / Vectors.dot(g.mean(), g.mean()))),
        new Broken<>(
            slot,
            "asks no less for more scatter",
            "fell from 1.0",
            () -> new Sizer(g -> 1 / (1 + g.relativeVariance()))),
        new Broken<>(
            slot,
            "is deterministic",
            "sample sizes",
            () -> new Sizer(g -> shared.incrementAndGet())));
  }

  private static Stream<Broken<?>> hessians() {
    Slot<HessianApproximation> slot = Slot.HESSIAN;
    AtomicInteger shared = new AtomicInteger();
    String pure = "multiplies without side effects";
    return Stream.of(
        new Broken<>(slot, pure, "v itself", () -> new Model(v -> v)),
        new Broken<>(
            slot,
            pure,
            "leave v",
            () ->
                new Model(
                    v -> {
                      v[0] *= 2;
                      return v.clone();
                    })),
        new Broken<>(
            slot,
            pure,
            "leave H",
            () -> new Model(v -> Vectors.times(shared.incrementAndGet(), v))),
        new Broken<>(
            slot,
            "is linear",
            "before any pair",
            () -> new Model(v -> Vectors.times(1 / Math.max(1, Vectors.norm(v) / 100), v))),
        new Broken<>(
            slot,
            "is symmetric",
            "H[1][0]",
            () -> new Model(v -> Vectors.plus(v, 0.1, Vectors.filled(v.length, v[0])))),
        // I − 0.3 · 11ᵀ has a positive diagonal, and in four variables the eigenvalue −0.2.
        new Broken<>(
            slot,
            "is positive definite",
            "it was -",
            () ->
                new Model(
                    v -> Vectors.plus(v, -0.3, Vectors.filled(v.length, Arrays.stream(v).sum())))),
        new Broken<>(
            slot,
            "is positive definite",
            "after 1 pair",
            () ->
                new Model(double[]::clone) {
                  @Override
                  public void update(CurvaturePair pair) {
                    product = v -> Vectors.times(-1, v);
                  }
                }),
        new Broken<>(
            slot,
            "is deterministic",
            "products",
            () -> {
              int scale = shared.incrementAndGet();
              return new Model(v -> Vectors.times(scale, v));
            }));
  }

  private static Stream<Broken<?>> searches() {
    Slot<LineSearch> slot = Slot.LINE_SEARCH;
    AtomicInteger shared = new AtomicInteger();
    return Stream.of(
        new Broken<>(
            slot,
            "ends on every line",
            "20,000 trials",
            () ->
                new Search(
                    line -> {
                      double step = 1;
                      while (line.change(step) > 0) {
                        step /= 2;
                      }
                      return step;
                    })),
        new Broken<>(
            slot,
            "ends on every line",
            "calls of moves()",
            () ->
                new Search(
                    line -> {
                      double step = 1;
                      while (line.moves(step)) {
                        step *= 2;
                      }
                      return step;
                    })),
        // Only start and open may refuse.
        new Broken<>(
            slot,
            "ends on every line",
            "too late at io.zo.cli.contract.ContractTest",
            () ->
                new Search(
                    line -> {
                      throw new InvalidInputException("too late");
                    })),
        new Broken<>(
            slot,
            "returns a finite step that is not negative",
            "it was -1.0",
            () -> new Search(line -> -1)),
        new Broken<>(
            slot,
            "never returns a step it has seen fail",
            "returned 1.0",
            () -> new Search(line -> Double.isNaN(line.change(1)) ? 0 : 1)),
        new Broken<>(
            slot,
            "is deterministic",
            "trials and steps",
            () -> new Search(line -> shared.incrementAndGet())));
  }

  private static Stream<Broken<?>> evaluators() {
    Slot<Evaluator> slot = Slot.EVALUATOR;
    return Stream.of(
        new Broken<>(
            slot,
            "reports each value once and exactly",
            "with the value",
            () ->
                new Serial() {
                  @Override
                  void report(Results results, int index, double value) {
                    results.returned(index, (float) value);
                  }
                }),
        new Broken<>(
            slot,
            "reports each value once and exactly",
            "2 reports",
            () ->
                new Serial() {
                  @Override
                  void report(Results results, int index, double value) {
                    results.returned(index, value);
                    results.returned(index, value);
                  }
                }),
        new Broken<>(
            slot,
            "reports failures and goes on",
            "0 reports",
            () ->
                new Serial() {
                  @Override
                  void report(Results results, int index, double value) {
                    if (Double.isFinite(value)) {
                      results.returned(index, value);
                    }
                  }
                }),
        new Broken<>(
            slot,
            "reports nothing after it returns",
            "208 reports",
            () ->
                new Serial() {
                  private final List<Runnable> pending = new ArrayList<>();

                  @Override
                  void report(Results results, int index, double value) {
                    pending.add(() -> results.returned(index, value));
                  }

                  @Override
                  public void close() {
                    pending.forEach(Runnable::run);
                  }
                }),
        new Broken<>(
            slot,
            "stops when the run is halted",
            "all 200",
            () ->
                new Serial() {
                  @Override
                  public void evaluate(Batch batch, Results results) {
                    IntStream.range(0, batch.size())
                        .forEach(index -> evaluateOne(batch, results, index));
                  }
                }),
        new Broken<>(
            slot,
            "keeps an unsafe objective on one thread",
            "3 threads",
            () ->
                new Serial() {
                  @Override
                  public void evaluate(Batch batch, Results results) {
                    CompletableFuture.runAsync(
                            () -> super.evaluate(batch, results), task -> new Thread(task).start())
                        .join();
                  }
                }),
        new Broken<>(
            slot,
            "opens and closes the objective",
            "unopened",
            () ->
                new Serial() {
                  @Override
                  public void open(Objective objective, boolean threadSafe, int workers) {
                    opened = objective;
                  }
                }),
        new Broken<>(
            slot,
            "opens and closes the objective",
            "left open",
            () ->
                new Serial() {
                  @Override
                  public void close() {}
                }),
        new Broken<>(
            slot,
            "can be closed twice",
            "already closed",
            () ->
                new Serial() {
                  private int closings;

                  @Override
                  public void close() {
                    if (++closings > 1) {
                      throw new IllegalStateException("already closed");
                    }
                  }
                }));
  }

  private static <P extends Plugin> DynamicTest passes(
      String name, Slot<P> slot, Supplier<P> source) {
    return dynamicTest(
        name,
        () ->
            assertThat(Contracts.check(slot, source))
                .as(name)
                .isNotEmpty()
                .filteredOn(outcome -> outcome.verdict() != Outcome.Verdict.PASSED)
                .isEmpty());
  }

  private static <P extends Plugin> List<String> titlesOf(Slot<P> slot) {
    return Contracts.check(slot, () -> CATALOG.all(slot.type()).get(0)).stream()
        .map(Outcome::title)
        .toList();
  }

  private static Stencil forward(RunContext run, double step) {
    return Stencil.of(
        Offsets.alongAxes(
            IntStream.range(0, run.dimension()).toArray(), Vectors.filled(run.dimension(), step)),
        (center, values) -> Arrays.stream(values).map(value -> (value - center) / step).toArray());
  }

  /** Unbiased over the axes if the weight is the dimension. */
  private static Stencil oneAxis(RunContext run, int axis, double weight) {
    return Stencil.of(
        Offsets.alongAxes(new int[] {axis}, new double[] {1}),
        (center, values) -> {
          double[] gradient = new double[run.dimension()];
          gradient[axis] = weight * (values[0] - center);
          return gradient;
        });
  }

  private static Estimator altered(UnaryOperator<double[]> change) {
    return new Estimator(
        run -> {
          Stencil sound = forward(run, 1);
          return Stencil.of(
              sound.offsets(), (center, values) -> change.apply(sound.gradient(center, values)));
        });
  }

  /** Refines so many times, and multiplies its gradients by the factor once it has. */
  private static Estimator refining(int times, double factor) {
    AtomicInteger calls = new AtomicInteger();
    Estimator scaled = altered(g -> Vectors.times(calls.get() > 0 ? factor : 1, g));
    return new Estimator(scaled.stencils) {
      @Override
      public boolean refine(double[] x) {
        return calls.incrementAndGet() <= times;
      }
    };
  }

  private static Stencil changedByObserving(RunContext run) {
    Stencil sound = forward(run, 1);
    return new Stencil() {
      private int observed;

      @Override
      public Offsets offsets() {
        return sound.offsets();
      }

      @Override
      public double[] gradient(double center, double[] values) {
        return sound.gradient(center + observed, values);
      }

      @Override
      public void observe(double center, double[] values) {
        observed++;
      }
    };
  }

  private static Search starting(Consumer<RunContext> start) {
    return new Search(line -> 0) {
      @Override
      public void start(RunContext run) {
        start.accept(run);
      }
    };
  }

  private static Search declaring(String name, String description, Setting<?>... settings) {
    return new Search(line -> 0) {
      @Override
      public String name() {
        return name;
      }

      @Override
      public String description() {
        return description;
      }

      @Override
      public List<Setting<?>> settings() {
        return List.of(settings);
      }
    };
  }

  /** A plugin that must fail the check with this title, in a sentence that holds the evidence. */
  private record Broken<P extends Plugin>(
      Slot<P> slot, String title, String evidence, Supplier<P> source) {
    DynamicTest test() {
      String name = slot + " " + title + ": " + evidence;
      return dynamicTest(
          name,
          () ->
              assertThat(Contracts.check(slot, source))
                  .as(name)
                  .filteredOn(outcome -> outcome.title().equals(title))
                  .singleElement()
                  .satisfies(
                      outcome -> {
                        assertThat(outcome.verdict()).isEqualTo(Outcome.Verdict.FAILED);
                        assertThat(outcome.detail())
                            .startsWith("Expected ")
                            .contains(", but ", evidence);
                      }));
    }
  }

  private abstract static class Named implements Plugin {
    @Override
    public String name() {
      return "sample";
    }

    @Override
    public String description() {
      return "A plugin for tests";
    }
  }

  private static class Estimator extends Named implements GradientEstimator {
    private final Function<RunContext, Stencil> stencils;
    private RunContext run;

    Estimator(Function<RunContext, Stencil> stencils) {
      this.stencils = stencils;
    }

    @Override
    public void start(RunContext run) {
      this.run = run;
    }

    @Override
    public Stencil stencil(double[] x) {
      return stencils.apply(run);
    }
  }

  private static class Memory extends Named implements GradientMemory {
    private final Function<GradientSample, GradientEstimate> estimate;

    Memory(Function<GradientSample, GradientEstimate> estimate) {
      this.estimate = estimate;
    }

    @Override
    public GradientEstimate recall(Sampler sampler) {
      return estimate.apply(sampler.draw(2));
    }

    @Override
    public GradientEstimate enlarge(Sampler sampler, int seeds) {
      return estimate.apply(sampler.draw(seeds));
    }
  }

  private static class Sizer extends Named implements SampleSizeTest {
    private final ToDoubleFunction<GradientEstimate> size;

    Sizer(ToDoubleFunction<GradientEstimate> size) {
      this.size = size;
    }

    @Override
    public double requiredSize(GradientEstimate gradient, UnaryOperator<double[]> inverseHessian) {
      return size.applyAsDouble(gradient);
    }
  }

  private static class Model extends Named implements HessianApproximation {
    UnaryOperator<double[]> product;

    Model(UnaryOperator<double[]> product) {
      this.product = product;
    }

    @Override
    public double[] multiply(double[] v) {
      return product.apply(v);
    }

    @Override
    public void update(CurvaturePair pair) {}
  }

  private static class Search extends Named implements LineSearch {
    private final ToDoubleFunction<Line> rule;

    Search(ToDoubleFunction<Line> rule) {
      this.rule = rule;
    }

    @Override
    public double search(Line line) {
      return rule.applyAsDouble(line);
    }
  }

  private static class Serial extends Named implements Evaluator {
    Objective opened;

    @Override
    public void open(Objective objective, boolean threadSafe, int workers) {
      opened = objective.open();
    }

    @Override
    public void evaluate(Batch batch, Results results) {
      for (int index = 0; index < batch.size() && !results.isHalted(); index++) {
        evaluateOne(batch, results, index);
      }
    }

    void evaluateOne(Batch batch, Results results, int index) {
      try {
        report(results, index, opened.evaluate(batch.point(index), batch.seed(index)));
      } catch (Exception failure) {
        results.threw(index, failure);
      }
    }

    void report(Results results, int index, double value) {
      results.returned(index, value);
    }

    @Override
    public void close() {
      if (opened != null) {
        opened.close();
      }
    }
  }
}
