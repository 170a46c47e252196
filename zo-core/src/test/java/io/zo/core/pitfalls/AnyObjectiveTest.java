package io.zo.core.pitfalls;

import static io.zo.core.support.Contender.builderOf;
import static io.zo.core.support.Objectives.bowl;
import static io.zo.core.support.Objectives.noisyBowl;
import static io.zo.core.support.Objectives.normal;
import static io.zo.core.support.Objectives.rosenbrock;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.IterationEvent;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.support.Contender;
import io.zo.core.support.ForEverySolver;
import io.zo.core.support.Objectives;
import io.zo.core.support.Recorder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Awkward objectives and limits that every solver must take in its stride. */
@Timeout(60)
class AnyObjectiveTest {
  private static final Problem NOISY_BOWL = Problem.minimize(Objectives::noisyBowl).from(3, -2, 4);

  @ForEverySolver
  void anObjectiveThatAlwaysFailsIsNamedWithPointSeedAndCause(Contender contender) {
    Map<String, Objective> causes =
        Map.of(
            "NaN", (x, seed) -> Double.NaN,
            "Infinity", (x, seed) -> Double.NEGATIVE_INFINITY,
            "no licence",
                (x, seed) -> {
                  throw new IllegalStateException("no licence");
                });
    causes.forEach(
        (cause, objective) -> {
          Recorder recorder = new Recorder(objective);

          Result result = contender.solver().solve(Problem.minimize(recorder).from(3.25, 4.5));

          int lastSeed = recorder.calls().get(recorder.count() - 1).seed();
          assertThat(result.status()).isEqualTo(Status.FAILED);
          assertThat(result.message()).contains("3.25", "4.5", "seed " + lastSeed, cause);
          assertThat(result.x()).containsExactly(3.25, 4.5);
          assertThat(result.estimate()).isEmpty();
          assertThat(recorder.count()).isLessThan(50);
        });
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "fd-norm, norm.initial-size, 30, 44",
    "fd-ipqn, ipqn.initial-size, 30, 44",
    "fd-sg, fixed.size, 30, 44",
    "ss-sg, fixed.size, 20, 24"
  })
  void aBudgetBelowOneGradientSaysWhatOneNeeds(String recipe, String size, int budget, int cost) {
    Recorder recorder = new Recorder(Objectives::noisyBowl);
    Solver solver = builderOf(recipe).set(size, 4).build().budget(budget);

    Result result = solver.solve(Problem.minimize(recorder).from(new double[10]));

    assertThat(recorder.count()).isLessThanOrEqualTo(budget);
    assertThat(result.status()).isEqualTo(Status.BUDGET);
    assertThat(result.message()).contains("one gradient", "needs " + cost);
  }

  @Tag("slow")
  @ForEverySolver
  void everyBudgetIsKeptAndEndsAtTheLastAcceptedPoint(Contender contender) {
    Solver solver = contender.solver(1e-4);
    for (int budget = 20; budget <= 200; budget++) {
      Recorder recorder = new Recorder((x, seed) -> rosenbrock(x));
      Problem problem = Problem.minimize(recorder).from(-1.2, 1);
      AtomicReference<double[]> accepted = new AtomicReference<>(problem.start());

      Result result =
          solver.budget(budget).listener(event -> accepted.set(event.x())).solve(problem);

      assertThat(recorder.count()).isLessThanOrEqualTo(budget).isEqualTo(result.evaluations());
      assertThat(result.status()).as("budget %d: %s", budget, result).isEqualTo(Status.BUDGET);
      assertThat(result.x()).containsExactly(accepted.get());
      assertThat(result.estimate().orElseThrow().mean()).isEqualTo(rosenbrock(result.x()));
    }
  }

  @Tag("slow")
  @ForEverySolver
  void runningOutOfTimeIsCalledThat(Contender contender) {
    Objective slow =
        (x, seed) -> {
          Thread.sleep(50);
          return noisyBowl(x, seed);
        };

    Result result =
        contender
            .solver()
            .timeLimit(Duration.ofMillis(200))
            .solve(Problem.minimize(slow).from(3, 3));

    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.message()).contains("time limit").doesNotContain("line search");
  }

  @ForEverySolver
  void anObjectiveMayOverwriteItsArgument(Contender contender) {
    Objective zeroing =
        (x, seed) -> {
          double value = noisyBowl(x, seed);
          Arrays.fill(x, 0);
          return value;
        };
    Solver solver = contender.solver().budget(1_000);

    assertThat(solver.solve(Problem.minimize(zeroing).from(NOISY_BOWL.start())).toJson())
        .isEqualTo(solver.solve(NOISY_BOWL).toJson());
  }

  @ForEverySolver
  void aListenerKeepsSnapshotsThatNeverChange(Contender contender) {
    List<IterationEvent> events = new ArrayList<>();
    List<String> asFirstSeen = new ArrayList<>();

    contender
        .solver(1e-4)
        .budget(1_000)
        .listener(
            event -> {
              events.add(event);
              asFirstSeen.add(Arrays.toString(event.x()));
              Arrays.fill(event.x(), Double.NaN);
            })
        .solve(Problem.minimize((x, seed) -> rosenbrock(x)).from(-1.2, 1));

    assertThat(asFirstSeen.subList(0, 5)).doesNotHaveDuplicates();
    assertThat(events).map(event -> Arrays.toString(event.x())).isEqualTo(asFirstSeen);
  }

  @ForEverySolver
  void zeroIsASeedLikeAnyOther(Contender contender) {
    Solver solver = contender.solver().budget(1_000);

    Result first = solver.seed(0).solve(NOISY_BOWL);

    assertThat(solver.seed(0).solve(NOISY_BOWL).toJson()).isEqualTo(first.toJson());
    assertThat(solver.seed(1).solve(NOISY_BOWL).x()).isNotEqualTo(first.x());
  }

  @ForEverySolver
  void workersAndDelaysChangeNoBit(Contender contender) {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Objective delayed =
        (x, seed) -> {
          threads.add(Thread.currentThread());
          LockSupport.parkNanos(Math.floorMod(System.nanoTime(), 200_000));
          return noisyBowl(x, seed);
        };
    Problem problem = Problem.minimize(delayed).from(3, -2, 4).threadSafe();
    Solver solver = contender.solver().budget(400);

    assertThat(solver.workers(4).solve(problem).toJson()).isEqualTo(solver.solve(problem).toJson());
    assertThat(threads).hasSizeGreaterThan(1);
  }

  @ForEverySolver
  void aConstantStopsEarlyWhereItBegan(Contender contender) {
    Result result = contender.solver().solve(Problem.minimize((x, seed) -> 7).from(3, 3));

    assertThat(result.status()).as("%s", result).isIn(Status.CONVERGED, Status.STALLED);
    assertThat(result.x()).containsExactly(3, 3);
    assertThat(result.estimate().orElseThrow().mean()).isEqualTo(7);
    assertThat(result.evaluations()).isLessThan(1_000);
  }

  @ForEverySolver
  void aStartAtTheOptimumStaysThere(Contender contender) {
    Result result = contender.solver().solve(Problem.minimize((x, seed) -> bowl(x)).from(1, 1));

    assertThat(result.status()).as("%s", result).isIn(Status.CONVERGED, Status.STALLED);
    assertThat(result.x()).containsExactly(new double[] {1, 1}, within(1e-6));
  }

  @ForEverySolver
  void oneVariableConverges(Contender contender) {
    Result result = contender.solver().solve(Problem.minimize((x, seed) -> bowl(x)).from(3));

    assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
    assertThat(result.x()[0]).isCloseTo(1, within(1e-6));
  }

  @ForEverySolver
  void anUnboundedObjectiveIsCalledThat(Contender contender) {
    for (Objective falling :
        List.<Objective>of((x, seed) -> -x[0], (x, seed) -> -x[0] * (1 + 0.1 * normal(seed)))) {
      for (int dimension : new int[] {1, 10}) {
        Result result =
            contender.solver().solve(Problem.minimize(falling).from(new double[dimension]));

        assertThat(result.status()).as("%s", result).isEqualTo(Status.UNBOUNDED);
        assertThat(result.message()).contains("unbounded");
        assertThat(result.x()[0]).isFinite().isPositive();
      }
    }
  }

  @ForEverySolver
  void aLongSlopeToAFarOptimumIsNotCalledUnbounded(Contender contender) {
    Problem problem = Problem.minimize((x, seed) -> Math.hypot(1, x[0] - 1e4)).from(0);

    Result result = contender.solver().budget(1_000).solve(problem);

    assertThat(result.status()).as("%s", result).isIn(Status.BUDGET, Status.CONVERGED);
  }
}
