package io.zo.core.internal.inference;

import io.zo.api.internal.Call;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The seeds that were called at just these sites, and so share all their algebra.
 *
 * @param paths each seed's calls, in the order of the sites
 */
record PathBundle(List<Site> sites, List<Call[]> paths) {
  /** A bundle's algebra takes time as the cube of its size, so a longer one is cut in pieces. */
  static final int LARGEST = 96;

  /** Bundles the paths, each of which is one seed's calls by site. */
  static List<PathBundle> of(Collection<Map<Site, Call>> paths) {
    Map<List<Site>, PathBundle> bundles = new LinkedHashMap<>();
    for (Map<Site, Call> path : paths) {
      bundles
          .computeIfAbsent(new ArrayList<>(path.keySet()), PathBundle::new)
          .paths
          .add(path.values().toArray(new Call[path.size()]));
    }
    return List.copyOf(bundles.values());
  }

  /** Joins those that have the same sites. */
  static List<PathBundle> merge(List<PathBundle> parts) {
    Map<List<Site>, PathBundle> bundles = new LinkedHashMap<>();
    for (PathBundle part : parts) {
      bundles.computeIfAbsent(part.sites, PathBundle::new).paths.addAll(part.paths);
    }
    return List.copyOf(bundles.values());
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

  /** Returns all the pieces, or as many as hold so many sites, evenly spaced back from the last. */
  List<PathBundle> pieces(int mostSites) {
    int count = (size() + LARGEST - 1) / LARGEST;
    int kept = Math.min(count, (mostSites + LARGEST - 1) / LARGEST);
    List<PathBundle> pieces = new ArrayList<>();
    for (int piece = 1; piece <= kept; piece++) {
      int from = (piece * count / kept - 1) * LARGEST;
      pieces.add(select(IntStream.range(from, Math.min(size(), from + LARGEST)).toArray()));
    }
    return pieces;
  }
}
