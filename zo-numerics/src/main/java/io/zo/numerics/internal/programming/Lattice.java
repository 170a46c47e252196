package io.zo.numerics.internal.programming;

import io.zo.api.Box;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which coordinates take whole values only. */
@SuppressWarnings("ArrayRecordComponent")
public record Lattice(boolean[] whole) {
  /** A coordinate this near a whole number is on it. */
  private static final double NEAR = 1e-7;

  /** Returns the whole coordinates, or the others. */
  public int[] coordinates(boolean areWhole) {
    return IntStream.range(0, whole.length).filter(j -> whole[j] == areWhole).toArray();
  }

  /** Tells whether every coordinate is real. */
  public boolean isEmpty() {
    return coordinates(true).length == 0;
  }

  /** Returns the part of a region where the whole coordinates are those of x. */
  public Polytope through(double[] x, Polytope region) {
    Box box = region.box();
    return region.within(
        Box.of(
            IntStream.range(0, x.length).mapToDouble(j -> whole[j] ? x[j] : box.lower(j)).toArray(),
            IntStream.range(0, x.length)
                .mapToDouble(j -> whole[j] ? x[j] : box.upper(j))
                .toArray()));
  }

  /**
   * Returns an allowed point near x, by branching depth first on the nearer side.
   *
   * @param tries the most projections to spend
   */
  public Optional<double[]> nearest(Polytope region, double[] x, double[] scales, int tries) {
    if (isEmpty()) {
      return region.nearest(x, scales);
    }
    Deque<Polytope> open = new ArrayDeque<>(List.of(region));
    for (int tried = 0; tried < tries && !open.isEmpty(); tried++) {
      Polytope part = open.pop();
      double[] relaxed = part.nearest(x, scales).orElse(null);
      if (relaxed == null) {
        continue;
      }
      double[] rounded = relaxed.clone();
      int worst = coordinates(true)[0];
      for (int j : coordinates(true)) {
        rounded[j] = Math.rint(relaxed[j]) + 0.0;
        worst =
            Math.abs(rounded[j] - relaxed[j]) > Math.abs(Math.rint(relaxed[worst]) - relaxed[worst])
                ? j
                : worst;
      }
      Optional<double[]> found =
          part.contains(rounded) || coordinates(false).length > 0
              ? through(rounded, part).nearest(x, scales)
              : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
      if (Math.abs(rounded[worst] - relaxed[worst]) > NEAR) {
        boolean up = rounded[worst] > relaxed[worst];
        open.push(branch(part, worst, relaxed[worst], !up));
        open.push(branch(part, worst, relaxed[worst], up));
      }
    }
    return Optional.empty();
  }

  private static Polytope branch(Polytope part, int coordinate, double value, boolean up) {
    Box box = part.box();
    double[] lower = IntStream.range(0, box.dimension()).mapToDouble(box::lower).toArray();
    double[] upper = IntStream.range(0, box.dimension()).mapToDouble(box::upper).toArray();
    if (up) {
      lower[coordinate] = Math.ceil(value);
    } else {
      upper[coordinate] = Math.floor(value);
    }
    return part.within(Box.of(lower, upper));
  }
}
