package io.zo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ch.qos.logback.classic.Logger;
import io.zo.api.GradientEstimator;
import io.zo.api.Problem;
import io.zo.core.Catalog;
import io.zo.core.Result;
import io.zo.core.Solver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** Plugins whose libraries use the context class loader, or repeat zo's own. */
class PluginLibrariesTest {
  private static final String LIBRARY =
      """
      package lib;
      public class Unit {
        public static double one() { return java.util.ServiceLoader.load(Unit.class).stream().count(); }
      }
      """;

  private static final String ESTIMATOR =
      """
      package acme;
      import io.zo.api.*;
      public class Slope implements GradientEstimator {
        static final double STEP = 1e-7 / lib.Unit.one();
        public String name() { return "slope"; }
        public String description() { return "A difference"; }
        public java.util.List<String> findings() {
          var log = (ch.qos.logback.classic.Logger) org.slf4j.LoggerFactory.getLogger("acme");
          log.warn("the licence ends soon");
          return java.util.List.of();
        }
        public Stencil stencil(double[] x) {
          return Stencil.of(Offsets.of(new double[] {STEP / lib.Unit.one()}),
              (center, values) -> new double[] {(values[0] - center) / STEP / lib.Unit.one()});
        }
      }
      """;

  private static final String FAMILY =
      """
      package acme;
      import io.zo.api.*;
      public class Well implements ProblemFamily {
        public String name() { return "well"; }
        public String description() { return "Least at one"; }
        static double depth(double[] x) { return Math.pow(x[0] - lib.Unit.one(), 2); }
        public Problem create(Settings settings) {
          io.zo.core.Catalog.fromClassPath().get(Recipe.class, "auto");
          return Problem.minimize((x, seed) -> depth(x)).from(5 * lib.Unit.one())
              .threadSafe().withTrueValue(Well::depth);
        }
      }
      """;

  @TempDir static Path folder;

  /** Two plugins in folders of their own, each beside a copy of one library. */
  @BeforeAll
  static void dropIn(@TempDir Path scratch) throws IOException {
    Map<String, byte[]> files = new HashMap<>(Jars.compile(scratch, LIBRARY, ESTIMATOR, FAMILY));
    files.put("META-INF/services/lib.Unit", "lib.Unit".getBytes(UTF_8));
    for (Class<?> bundled : List.of(GradientEstimator.class, LoggerFactory.class, Logger.class)) {
      String path = bundled.getName().replace('.', '/') + ".class";
      try (InputStream bytes = bundled.getResourceAsStream("/" + path)) {
        files.put(path, bytes.readAllBytes());
      }
    }
    Jars.write(
        folder.resolve("a/slope.jar"),
        files,
        path -> path.matches("(acme/Slope|io/|org/|ch/).*"),
        Map.of("GradientEstimator", "acme.Slope"));
    Jars.write(
        folder.resolve("b/well.jar"),
        files,
        path -> path.startsWith("acme/Well"),
        Map.of("ProblemFamily", "acme.Well"));
    Jars.write(folder.resolve("a/lib.jar"), files, path -> path.contains("Unit"), Map.of());
    Files.copy(folder.resolve("a/lib.jar"), folder.resolve("b/lib.jar"));
  }

  private static Catalog catalog() {
    return Catalog.fromClassPath().withFolder(folder);
  }

  @Test
  void eachPluginFindsItsOwnServicesInEveryCallOnEveryThread() {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Problem well = catalog().problem("well", Map.of());

    Result result =
        Solver.builder(catalog())
            .recipe("fd-norm")
            .estimator("slope")
            .build()
            .workers(2)
            .solve(well);

    assertThat(result.x()[0]).isCloseTo(1, within(1e-6));
    assertThat(well.trueValue(well.start())).hasValue(16);
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
  }

  @Test
  void aPluginThatBundlesLoggingAndTheApiIsHeard() {
    PrintStream original = System.err;
    ByteArrayOutputStream heard = new ByteArrayOutputStream();
    System.setErr(new PrintStream(heard, true, UTF_8));
    try {
      assertThat(catalog().get(GradientEstimator.class, "slope").findings()).isEmpty();
    } finally {
      System.setErr(original);
    }
    assertThat(heard.toString(UTF_8).lines()).containsExactly("zo: the licence ends soon");
  }

  @Test
  void aJarReachedAgainByALinkOrAsACopyIsLoadedOnce(@TempDir Path other) throws IOException {
    Path jar = folder.resolve("a/slope.jar").toRealPath();
    Files.createSymbolicLink(other.resolve("link.jar"), jar);
    Files.copy(jar, other.resolve("copy.jar"));

    Catalog catalog = catalog().withFolder(other).withFolder(jar);

    assertThat(catalog.warnings()).isEmpty();
    assertThat(catalog.jarOf(catalog.get(GradientEstimator.class, "slope"))).hasValue(jar);
  }
}
