package io.zo.core.loop;

import static io.zo.core.support.Contender.builderOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Module;
import io.zo.api.InvalidInputException;
import io.zo.api.Line;
import io.zo.api.LineSearch;
import io.zo.api.Problem;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.api.Status;
import io.zo.core.Solver;
import io.zo.core.SolverBuilder;
import io.zo.core.support.Contender;
import io.zo.core.support.ForEverySolver;
import io.zo.core.support.NamedPlugin;
import io.zo.core.support.Objectives;
import io.zo.core.support.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The ways to put a solver together, and the mistakes that are refused. */
@Timeout(60)
class AssemblyTest {
  private static final Problem BOWL = Problem.minimize(Objectives::noisyBowl).from(3, 3);

  @Test
  void aPluginMayBeSuppliedByItsConstructor() {
    assertThat(steps(builderOf("fd-norm").lineSearch(Harmonic::new).build())).startsWith(0.25, 0.2);
  }

  @Test
  void aSuppliedPluginHasSettingsLikeAnyOther() {
    SolverBuilder builder = builderOf("fd-norm").lineSearch(Harmonic::new);

    assertThat(steps(builder.set("harmonic.first", 9).build())).startsWith(1.0 / 9, 0.1);
    assertThatThrownBy(() -> builder.set("harmonic.first", 0).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("harmonic.first", ">= 1");
  }

  @Test
  void aGuiceModuleOverridesASlot() {
    Module module = binder -> binder.bind(LineSearch.class).to(Harmonic.class);

    assertThat(steps(builderOf("fd-norm").lineSearch("armijo").module(module).build()))
        .startsWith(0.25, 0.2);
  }

  @Test
  void eachRunGetsItsOwnPlugins() {
    List<Harmonic> made = new ArrayList<>();
    Solver solver =
        builderOf("fd-norm")
            .lineSearch(
                () -> {
                  Harmonic search = new Harmonic();
                  made.add(search);
                  return search;
                })
            .build();

    assertThat(steps(solver)).isEqualTo(steps(solver));
    assertThat(made)
        .filteredOn(search -> search.starts > 0)
        .map(search -> search.starts)
        .containsExactly(1, 1);
  }

  @Tag("slow")
  @ForEverySolver
  void oneSolverServesSeveralThreadsAtOnce(Contender contender) {
    Solver solver = contender.solver().budget(1_000);

    assertThat(IntStream.range(0, 8).parallel().mapToObj(run -> solver.solve(BOWL).toJson()))
        .containsOnly(solver.solve(BOWL).toJson());
  }

  @Test
  void severalWorkersAreRefusedUnlessTheProblemIsThreadSafe() {
    Recorder recorder = new Recorder(Objectives::noisyBowl);
    Problem problem = Problem.minimize(recorder).from(3, 3);
    Solver solver = builderOf("fd-norm").build().budget(500).workers(2);

    assertThatThrownBy(() -> solver.solve(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("threadSafe()");
    assertThat(recorder.count()).isZero();
    assertThat(solver.solve(problem.threadSafe()).status()).isEqualTo(Status.BUDGET);
  }

  @Test
  void aMisspeltNameGetsTheNearestValidOne() {
    assertSuggests("fd-ipqn", builder -> builder.recipe("fd-ipnq"));
    assertSuggests("fd-norm", builder -> builder.recipe("FD_NORM"));
    assertSuggests("sphere-smoothing", builder -> builder.estimator("sphere"));
    assertSuggests("fresh", builder -> builder.memory("frsh"));
    assertSuggests("norm", builder -> builder.sampleSizeTest("nrom"));
    assertSuggests("lbfgs", builder -> builder.hessian("l-bfgs"));
    assertSuggests("armijo", builder -> builder.lineSearch("armio"));
    assertSuggests("threads", builder -> builder.evaluator("thread"));
  }

  @Test
  void aMisspeltSettingGetsTheNearestValidOne() {
    assertSuggests("lbfgs.memory", builder -> builder.set("lbfgs.memroy", 5));
    assertSuggests("lbfgs.memory", builder -> builder.set("lbgfs.memory", 5));
    assertSuggests("norm.theta", builder -> builder.set("theta", 0.5));
    assertSuggests("loop.retries", builder -> builder.set("loop.retry", 1));
  }

  @Test
  void aSettingOfAPluginThatIsNotInUseIsRefused() {
    assertThatThrownBy(() -> builderOf("fd-norm").set("constant.step", 0.1).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("constant.step", "armijo");
  }

  private static void assertSuggests(String valid, UnaryOperator<SolverBuilder> mistake) {
    assertThatThrownBy(() -> mistake.apply(builderOf("fd-norm")).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Did you mean '" + valid + "'");
  }

  private static List<Double> steps(Solver solver) {
    List<Double> steps = new ArrayList<>();
    solver.budget(300).listener(event -> steps.add(event.stepLength())).solve(BOWL);
    return steps;
  }

  /** Steps 1/4, 1/5 and so on; an instance that was used before gives itself away. */
  static final class Harmonic extends NamedPlugin implements LineSearch {
    private static final Setting<Integer> FIRST =
        Setting.integer("first", 4, "the first divisor").atLeast(1);

    private int starts;
    private int first;
    private int searches;

    Harmonic() {
      super("harmonic");
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of(FIRST);
    }

    @Override
    public void start(RunContext run) {
      starts++;
      first = run.get(FIRST);
    }

    @Override
    public double search(Line line) {
      return 1.0 / (first + searches++);
    }
  }
}
