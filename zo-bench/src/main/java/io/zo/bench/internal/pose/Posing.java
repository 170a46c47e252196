package io.zo.bench.internal.pose;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.text.internal.Figures;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rules by which each run's {@link Pose} of a problem is drawn.
 *
 * @param disguised whether variables and outputs are shifted, permuted, mirrored and rescaled
 * @param digits the significant digits to which outputs are rounded
 * @param noise the deviation, in {@link OutputUnits}, of a normal draw that is added to each output
 */
public record Posing(boolean disguised, Start start, Boxing box, int digits, double noise) {
  /** So many digits tell any two doubles apart. */
  public static final int ALL_DIGITS = 17;

  /** A disguise and an uneven start, and nothing else. */
  public static final Posing USUAL = new Posing(true, Start.NEAR, Boxing.OWN, ALL_DIGITS, 0);

  /** Where a run starts. */
  public enum Start {
    /** At the problem's own start. */
    OWN,
    /** Unevenly moved from there, and about as far from the optimum. */
    NEAR,
    /** Uniformly in the box. */
    ANYWHERE
  }

  /** When the bounds that a problem lacks are drawn for it. */
  public enum Boxing {
    /** Never: it keeps its own. */
    OWN,
    /** In half of the runs. */
    SOMETIMES,
    /** In every run. */
    ALWAYS
  }

  /** Checks what users can get wrong. */
  public Posing {
    if (digits < 1 || digits > ALL_DIGITS) {
      throw new InvalidInputException("digits must be from 1 to " + ALL_DIGITS + ", not " + digits);
    }
    if (!(noise >= 0 && Double.isFinite(noise))) {
      throw new InvalidInputException("noise must be a finite number >= 0, not " + noise);
    }
  }

  /** Returns these rules with a disguise. */
  public Posing inDisguise() {
    return new Posing(true, start, box, digits, noise);
  }

  /** Says what the rules do, for a report. */
  public String sentence() {
    String parts =
        Stream.of(
                disguised ? "variables and outputs shifted, permuted, mirrored and rescaled" : "",
                start == Start.NEAR ? "an uneven start" : "",
                start == Start.ANYWHERE ? "a random start in the box" : "",
                box == Boxing.SOMETIMES ? "in half of the runs, bounds where it lacks them" : "",
                box == Boxing.ALWAYS ? "bounds where it lacks them" : "",
                noise > 0 ? "noise of " + Figures.brief(noise) + " units on each output" : "",
                digits < ALL_DIGITS ? "outputs rounded to " + Figures.count(digits, "digit") : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return "Each problem is posed afresh from the run's seed, alike for all solvers"
        + (parts.isEmpty() ? "" : ": " + parts)
        + ". Answers are scored in the problem's own terms.";
  }

  /**
   * Checks that the rules can be followed.
   *
   * @param solution a point with the optimum, which a drawn box must hold; empty if none is known
   * @throws InvalidInputException if they cannot for this problem
   */
  public void check(Problem problem, List<Double> solution) {
    if (!solution.isEmpty() && solution.size() != problem.dimension()) {
      throw new InvalidInputException(
          "the start has length %d but the solution has length %d"
              .formatted(problem.dimension(), solution.size()));
    }
    for (int j = 0; j < problem.dimension(); j++) {
      String name = problem.name(j);
      double best = solution.isEmpty() ? problem.start()[j] : solution.get(j);
      if (!Double.isFinite(best) || problem.box().clamp(j, best) != best) {
        throw new InvalidInputException(
            "the solution has " + name + " at " + best + ", which is not within its bounds");
      }
      boolean open = Double.isInfinite(problem.box().width(j));
      if (open && start == Start.ANYWHERE && box != Boxing.ALWAYS) {
        throw new InvalidInputException(
            "a start anywhere needs a box, but "
                + name
                + " lacks a bound; give it both, or pose with box = \"always\"");
      }
      if (open && box != Boxing.OWN && solution.isEmpty()) {
        throw new InvalidInputException(
            name
                + " lacks a bound, and one that is drawn must not cut off the optimum; give it both"
                + " bounds, or give the problem a solution = [...]");
      }
    }
  }
}
