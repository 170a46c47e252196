package io.zo.core.internal.inference;

import io.zo.api.internal.Call;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The seeds that were called at just these sites, and so share all their algebra.
 *
 * @param paths each seed's calls, in the order of the sites
 */
record PathBundle(List<Site> sites, List<Call[]> paths) {
  /** A bundle's algebra takes time as the cube of its size, so a longer one is cut in pieces. */
  private static final int LARGEST = 96;

  /** These hold six points for each term of the largest polynomial. */
  private static final int MOST_LONE_PIECES = 16;

  /** Bundles the paths, each of which is one seed's calls by site. */
  static List<PathBundle> of(Collection<Map<Site, Call>> paths) {
    Map<List<Site>, PathBundle> bundles = new LinkedHashMap<>();
    for (Map<Site, Call> path : paths) {
      bundles
          .computeIfAbsent(new ArrayList<>(path.keySet()), PathBundle::new)
          .paths
          .add(path.values().toArray(new Call[path.size()]));
    }
    return merge(bundles.values().stream().flatMap(PathBundle::pieces).toList());
  }

  /** Joins those that have the same sites. */
  static List<PathBundle> merge(List<PathBundle> parts) {
    Map<List<Site>, PathBundle> bundles = new LinkedHashMap<>();
    for (PathBundle part : parts) {
      bundles.computeIfAbsent(part.sites, PathBundle::new).paths.addAll(part.paths);
    }
    return List.copyOf(bundles.values());
  }

  /**
   * Keeps a few evenly spaced pieces of the long paths of lone seeds, which a search leaves where
   * noise is slight. A seed errs alike all along its path, so more would add time but no precision.
   */
  static List<PathBundle> thin(List<PathBundle> bundles) {
    long count = bundles.stream().filter(PathBundle::isLonePiece).count();
    List<PathBundle> kept = new ArrayList<>();
    long seen = 0;
    for (PathBundle bundle : bundles) {
      if (!bundle.isLonePiece() || ++seen * MOST_LONE_PIECES % count < MOST_LONE_PIECES) {
        kept.add(bundle);
      }
    }
    return kept;
  }

  private PathBundle(List<Site> sites) {
    this(sites, new ArrayList<>());
  }

  int size() {
    return sites.size();
  }

  /** Returns the part at these places among the sites, which rise. */
  PathBundle select(int[] places) {
    if (places.length == size()) {
      return this;
    }
    PathBundle part = new PathBundle(Arrays.stream(places).mapToObj(sites::get).toList());
    for (Call[] path : paths) {
      Call[] selected = new Call[places.length];
      for (int i = 0; i < places.length; i++) {
        selected[i] = path[places[i]];
      }
      part.paths.add(selected);
    }
    return part;
  }

  private boolean isLonePiece() {
    return size() == LARGEST && paths.size() == 1;
  }

  private Stream<PathBundle> pieces() {
    return IntStream.iterate(0, from -> from < size(), from -> from + LARGEST)
        .mapToObj(
            from -> select(IntStream.range(from, Math.min(size(), from + LARGEST)).toArray()));
  }
}
