import io.zo.api.Extension;
import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.api.PeerSolver;
import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Recipe;
import io.zo.core.Catalog;
import io.zo.core.Result;
import io.zo.core.Solver;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * For compare-calls.sh: runs each solver on the built-in problems and their variants, and prints a
 * line for each run, with a digest of every call and the answer in full. The intervals for the
 * optimum are left out, as no call depends on them.
 */
public final class CallDigests {
  private static final Catalog CATALOG = Catalog.fromClassPath();

  private CallDigests() {}

  public static void main(String[] arguments) {
    Map<String, Solver> solvers = solvers();
    problems()
        .forEach(
            (label, problem) ->
                solvers.forEach(
                    (name, solver) -> {
                      // Only auto changes its method as the calls mount up.
                      Solver paid = solver.budget(name.equals("auto") ? 4_000 : 400);
                      System.out.println(name + " on " + label + ": " + run(paid, problem));
                    }));
  }

  private static Map<String, Solver> solvers() {
    Map<String, Solver> solvers = new TreeMap<>();
    Stream.<Extension>concat(
            CATALOG.all(Recipe.class).stream(), CATALOG.all(PeerSolver.class).stream())
        .forEach(solver -> solvers.put(solver.name(), Solver.named(solver.name())));
    solvers.put("fd-norm with bfgs", Solver.builder().recipe("fd-norm").hessian("bfgs").build());
    solvers.put("auto with lbfgs", Solver.builder().recipe("auto").hessian("lbfgs").build());
    return solvers;
  }

  private static Map<String, Problem> problems() {
    Map<String, Problem> problems = new TreeMap<>();
    for (ProblemFamily family : CATALOG.all(ProblemFamily.class)) {
      problems.put(family.name(), CATALOG.problem(family.name(), Map.of()));
    }
    for (String number : new String[] {"14", "35", "71", "100"}) {
      problems.put("hs" + number, CATALOG.problem("hock-schittkowski", Map.of("number", number)));
    }
    for (String noise : new String[] {"abs-normal", "rel-independent", "lognormal-independent"}) {
      for (String name : new String[] {"rosenbrock", "box-3d", "heart8ls"}) {
        Problem noisy = CATALOG.problem(name, Map.of("noise", noise, "sigma", "0.1"));
        double[] start = noisy.start();
        Problem boxed = noisy.within(shifted(start, -0.7), shifted(start, 2));
        Problem limited = boxed.subjectTo("x1 + x2 <= " + (start[0] + start[1] + 0.5));
        start[1] = Math.rint(start[1]);
        String label = name + " " + noise;
        problems.put(label, noisy);
        problems.put(label + ", boxed", boxed);
        problems.put(label + ", limited", limited);
        problems.put(label + ", on a grid", boxed.from(start).step("x2", 0.25));
      }
    }
    return problems;
  }

  private static double[] shifted(double[] x, double amount) {
    return Arrays.stream(x).map(value -> value + amount).toArray();
  }

  private static String run(Solver solver, Problem problem) {
    Digesting calls = new Digesting(problem.objective());
    try {
      Result result = solver.solve(problem.withObjective(calls));
      return Stream.of(
              Long.toHexString(calls.digest),
              result.evaluations(),
              Arrays.toString(result.x()),
              result.estimate().map(mean -> Arrays.asList(mean.low(), mean.mean(), mean.high())),
              result.trueValue(),
              result.outputs(),
              result.constraints(),
              result.message(),
              result.findings())
          .toList()
          .toString();
    } catch (InvalidInputException refusal) {
      return "refused: " + refusal.getMessage();
    }
  }

  private static final class Digesting implements Objective {
    private static final long serialVersionUID = 1;

    private final Objective simulator;
    private long digest;

    Digesting(Objective simulator) {
      this.simulator = simulator;
    }

    @Override
    public double evaluate(double[] x, int seed) throws Exception {
      return noted(x, seed, simulator.evaluate(x, seed))[0];
    }

    @Override
    public double[] outputs(double[] x, int seed) throws Exception {
      return noted(x, seed, simulator.outputs(x, seed));
    }

    private double[] noted(double[] x, int seed, double... outputs) {
      digest = ((digest * 31 + Arrays.hashCode(x)) * 31 + seed) * 31 + Arrays.hashCode(outputs);
      return outputs;
    }
  }
}
