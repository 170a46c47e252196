package io.zo.bench.internal.plan;

import io.zo.bench.internal.data.Case;
import io.zo.core.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The solvers of the built-in suites, and how each is tuned. */
final class Contestants {
  static final String SG_NOTE =
      "fd-sg and ss-sg are tuned on each case over the steps 2^-20 to 2^10: all are screened at a"
          + " tenth of the budget, and the best five are compared at the full budget, on seeds that"
          + " are not reported on.";

  static final String PEER_NOTE =
      "The peers run under the same oracle and budget, with common random numbers and scaled"
          + " variables. On each noisy case, each is shown at the best of sample averages of 1, 10"
          + " and 100 seeds; SPSA at the best of 1 and 10 seeds, two step sizes and two"
          + " perturbations. They are tuned on seeds that are not reported on. auto keeps"
          + " its defaults, which were tuned on the built-in problems.";

  static final String UNTUNED_NOTE =
      "No solver is tuned. cmaes takes one seed for each point, under the same oracle and budget.";

  static final String PENALTY_NOTE =
      "penalty is auto without the limits, on each call's cost plus a weight times that call's"
          + " violation. The weight is tuned on each case over 2^-6 to 2^8 times the cost at the"
          + " start, on seeds that are not reported on. auto is never tuned.";

  static final String STUDY_NOTE =
      "No solver is tuned, as that would take several times the calls.";

  private static final int POINTS_PER_VARIABLE = 100;
  private static final int LARGEST_SAMPLE = 100;
  private static final List<Integer> SAMPLE_SIZES = List.of(1, 10, 100);

  private Contestants() {}

  static Entrant plain(String recipe) {
    return Entrant.of(recipe, Entrant.grid(study(recipe), Map.of()));
  }

  /** The paper shrinks θ more slowly where the noise is small. */
  static Entrant asInThePaper(String recipe, String test) {
    List<Entrant.Variant> usual = Entrant.grid(study(recipe), Map.of());
    List<Entrant.Variant> patient =
        Entrant.grid(study(recipe).with(test + ".gamma", 0.99), Map.of());
    return new Entrant(
        recipe,
        task ->
            Double.parseDouble(task.traits().getOrDefault(Case.SIGMA, "1")) <= 1e-5
                ? patient
                : usual);
  }

  static Entrant stochasticGradient(String recipe) {
    List<Double> steps =
        IntStream.rangeClosed(-20, 10).mapToObj(power -> Math.scalb(1.0, power)).toList();
    return Entrant.of(recipe, Entrant.grid(study(recipe), Map.of("constant.step", steps)));
  }

  static Entrant penalty() {
    Study auto = study("auto");
    return Entrant.of(
        "penalty",
        IntStream.rangeClosed(-6, 8)
            .mapToObj(
                power ->
                    new Entrant.Variant(
                        "weight=2^" + power,
                        auto.fingerprint(),
                        auto.solver(),
                        new Penalty(Math.scalb(1.0, power))))
            .toList());
  }

  /** Returns zo's solvers and the peers. */
  static List<Entrant> field() {
    return List.of(
        plain("auto"),
        plain("fd-norm"),
        plain("fd-ipqn"),
        peer(
            "spsa",
            List.of(1, 10),
            Map.of("spsa.step", List.of(0.03, 0.3), "spsa.perturbation", List.of(0.01, 0.2))),
        peer("cmaes", SAMPLE_SIZES, Map.of()),
        peer("bobyqa", SAMPLE_SIZES, Map.of()),
        peer("nelder-mead", SAMPLE_SIZES, Map.of()));
  }

  /**
   * Returns auto, and the usual choice for rough functions, each with one setting for all cases.
   */
  static List<Entrant> untuned() {
    return List.of(
        plain("auto"),
        Entrant.of("cmaes", Entrant.grid(study("cmaes").with("cmaes.samples", 1), Map.of())));
  }

  /** Returns zo's solvers and the peers, untuned, each with what the common study says. */
  static List<Entrant> onAStudy(Study common) {
    return Stream.concat(
            Stream.of("auto", "fd-norm", "fd-ipqn", "spsa", "cmaes")
                .map(name -> Entrant.of(name, Entrant.grid(common.with("solver", name), Map.of()))),
            Stream.of("bobyqa", "nelder-mead").map(name -> onOneSample(name, common)))
        .toList();
  }

  /** These keep their seeds throughout, so with the default of one they would fit its noise. */
  private static Entrant onOneSample(String name, Study common) {
    return new Entrant(
        name,
        task -> {
          long points = POINTS_PER_VARIABLE * (task.problem().dimension() + 1L);
          long seeds = Math.max(1, Math.min(LARGEST_SAMPLE, task.budget().orElseThrow() / points));
          return Entrant.grid(
              common.with("solver", name), Map.of(name + ".samples", List.of(seeds)));
        });
  }

  private static Entrant peer(
      String name, List<Integer> sampleSizes, Map<String, List<?>> settings) {
    Map<String, List<?>> withSamples = new HashMap<>(settings);
    withSamples.put(name + ".samples", sampleSizes);
    List<Entrant.Variant> noisy = Entrant.grid(study(name), withSamples);
    List<Entrant.Variant> noiseFree = Entrant.grid(study(name), settings);
    return new Entrant(
        name, task -> "none".equals(task.traits().get(Case.NOISE)) ? noiseFree : noisy);
  }

  private static Study study(String solver) {
    return Study.empty().with("solver", solver);
  }
}
