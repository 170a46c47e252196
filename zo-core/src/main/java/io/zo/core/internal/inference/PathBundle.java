package io.zo.core.internal.inference;

import io.zo.api.internal.Call;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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

  /** These hold three points for each term of the largest polynomial. */
  private static final int MOST_LONE_PIECES = 8;

  /** One seed's calls, and their sites. */
  static final class Visits {
    private final List<Site> sites = new ArrayList<>();
    private final List<Call> calls = new ArrayList<>();

    void add(Site site, Call call) {
      sites.add(site);
      calls.add(call);
    }
  }

  /** Bundles the seeds' paths, on which a site counts once. */
  static List<PathBundle> of(Collection<Visits> seeds) {
    List<PathBundle> paths = new ArrayList<>();
    for (Visits seed : seeds) {
      paths.add(new PathBundle(seed.sites, List.<Call[]>of(seed.calls.toArray(new Call[0]))));
    }
    return merge(
        merge(paths).stream()
            .map(bundle -> bundle.firstOfEach(site -> true, site -> site))
            .flatMap(PathBundle::pieces)
            .toList());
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

  /** Returns the part at the wanted sites; of those with equal keys, at the first. */
  PathBundle firstOfEach(Predicate<Site> wanted, Function<Site, Object> key) {
    Set<Object> seen = new HashSet<>();
    IntStream.Builder places = IntStream.builder();
    for (int i = 0; i < size(); i++) {
      if (wanted.test(sites.get(i)) && seen.add(key.apply(sites.get(i)))) {
        places.add(i);
      }
    }
    return select(places.build().toArray());
  }

  /** Returns the part at these places among the sites, which rise. */
  private PathBundle select(int[] places) {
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
