package io.zo.core.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.api.internal.Call;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The fit's cost is by site and by bundle, so these hold that it does not grow with the calls. */
final class CloudTest {
  @Test
  void seedsOnOneStencilShareItsSitesAndOneBundle() {
    Cloud cloud = cloud(IntStream.range(0, 600).mapToObj(i -> call(i % 3, i / 6)).toList());

    assertThat(cloud.sites())
        .extracting(site -> site.calls().size())
        .containsExactly(200, 200, 200);
    assertThat(cloud.bundles()).hasSize(1);
    assertThat(cloud.bundles().get(0).paths()).hasSize(100).allMatch(path -> path.length == 3);
  }

  /** The path has 48 pieces of 96 points, and 5 points over. */
  @Test
  void aLongPathIsCutWithoutLossAndThinnedEvenlyToItsEnd() {
    Cloud cloud = cloud(IntStream.range(0, 48 * 96 + 5).mapToObj(i -> call(i, 1)).toList());

    assertThat(cloud.bundles()).flatExtracting(PathBundle::sites).isEqualTo(cloud.sites());
    assertThat(PathBundle.thin(cloud.bundles()))
        .extracting(piece -> (int) piece.paths().get(0)[0].value() / 96)
        .containsExactly(5, 11, 17, 23, 29, 35, 41, 47, 48);
  }

  @Test
  void aLongPathThatSeedsShareIsKeptWhole() {
    Cloud cloud = cloud(IntStream.range(0, 2 * 48 * 96).mapToObj(i -> call(i / 2, i % 2)).toList());

    assertThat(PathBundle.thin(cloud.bundles())).hasSize(48);
  }

  private static Call call(int point, int seed) {
    return new Call(new double[] {0.5 + point * 1e-8}, seed, point, new double[0], new double[0]);
  }

  private static Cloud cloud(List<Call> calls) {
    Problem problem = Problem.minimize((x, seed) -> 0).from(1);
    return new Cloud(calls, new double[] {0.5}, problem.start(), problem.box());
  }
}
