package io.zo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.core.Catalog;
import io.zo.core.Result;
import io.zo.core.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jars that a stranger built, sound and broken, in a plugin folder. */
@Tag("slow")
class DropInTest {
  private static final String SOLVE =
      "solve --problem linear-full-rank --solver fd-norm --json --estimator";

  private static final String ESTIMATOR =
      """
      package acme;
      import io.zo.api.*;
      public class %s implements GradientEstimator {
        static final Setting<Double> STEP = Setting.real("step", 1e-7, "the step").above(0);
        double step;
        public %1$s() { %s }
        public String name() { return "%s"; }
        public String description() { return "A backward difference"; }
        public java.util.List<Setting<?>> settings() { return java.util.List.of(STEP); }
        public void start(RunContext run) { step = run.get(STEP); }
        public Stencil stencil(double[] x) {
          int[] axes = java.util.stream.IntStream.range(0, x.length).toArray();
          return Stencil.of(Offsets.alongAxes(axes, Vectors.filled(x.length, -step)), (center, values) -> {
            double[] g = java.util.Arrays.stream(values).map(value -> (center - value) / step).toArray();
            return %s;
          });
        }
      }
      """;

  private static final String RECIPE =
      """
      package acme;
      import io.zo.api.*;
      public class Mine implements Recipe {
        public String name() { return "mine"; }
        public String description() { return "Backward L-BFGS"; }
        public java.util.Map<String, String> presets() { return new java.util.HashMap<>() {}; }
        public java.util.Map<Slot<?>, String> plugins() {
          return java.util.Map.of(Slot.ESTIMATOR, "backward", Slot.SAMPLE_SIZE_TEST, "norm",
              Slot.HESSIAN, "lbfgs", Slot.LINE_SEARCH, "armijo");
        }
      }
      """;

  private static final String PROBLEM =
      """
      package acme;
      import io.zo.api.*;
      public class Bowl implements ProblemFamily {
        static final Setting<Double> CENTER = Setting.real("center", 2, "the minimum");
        public String name() { return "bowl"; }
        public String description() { return "A parabola"; }
        public java.util.List<Setting<?>> settings() { return java.util.List.of(CENTER); }
        public Problem create(Settings settings) {
          double c = settings.get(CENTER);
          return Problem.minimize((x, seed) -> Math.pow(x[0] - c, 2)).from(9).withTrueValue(x -> Math.pow(x[0] - c, 2));
        }
      }
      """;

  private static Map<String, byte[]> classes;

  @TempDir Path temp;

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    classes =
        Jars.compile(
            scratch,
            ESTIMATOR.formatted("Backward", "", "backward", "g"),
            ESTIMATOR.formatted("Twin", "", "backward", "g"),
            ESTIMATOR.formatted(
                "Throwing", "throw new IllegalStateException(\"no licence\");", "throwing", "g"),
            ESTIMATOR.formatted("Needy", "new lib.Helper();", "needy", "g"),
            ESTIMATOR.formatted("Futuristic", "new io.zo.api.Later();", "futuristic", "g"),
            ESTIMATOR.formatted("Shortened", "", "shortened", "new double[x.length + 1]"),
            ESTIMATOR.formatted("Undefined", "", "undefined", "Vectors.times(Double.NaN, g)"),
            ESTIMATOR.formatted("Doubled", "", "doubled", "Vectors.times(2, g)"),
            ESTIMATOR.formatted(
                "OwnGuava", "com.google.common.base.Strings.onlyInMyVersion();", "own-guava", "g"),
            "package lib; public class Helper {}",
            "package io.zo.api; public class Later {}",
            "package com.google.common.base; public class Strings { public static void"
                + " onlyInMyVersion() {} }",
            RECIPE,
            PROBLEM);
  }

  @BeforeEach
  void dropInASoundJar() throws IOException {
    Jars.write(
        folder().resolve("good.jar"),
        classes,
        path -> path.matches("acme/(Backward|Mine|Bowl).*"),
        Map.of(
            "GradientEstimator",
            "acme.Backward",
            "Recipe",
            "acme.Mine",
            "ProblemFamily",
            "acme.Bowl"));
  }

  private Path folder() {
    return temp.resolve("my plugins");
  }

  private void dropIn(String jar, String estimator, String alsoHolding) throws IOException {
    Jars.write(
        folder().resolve(jar),
        classes,
        path -> path.startsWith("acme/" + estimator) || path.matches(alsoHolding),
        Map.of("GradientEstimator", "acme." + estimator));
  }

  private Outcome zo(String line, String... more) {
    return Outcome.of(
        line,
        Stream.concat(Stream.of(more), Stream.of("--plugins", folder().toString()))
            .toArray(String[]::new));
  }

  private void assertSolves(String estimator) throws IOException {
    assertThat(zo(SOLVE, estimator).object().number("trueValue")).isCloseTo(36, within(1e-8));
  }

  private void assertSkipped(String... words) throws IOException {
    assertThat(Catalog.fromClassPath().withFolder(folder()).warnings())
        .singleElement()
        .asString()
        .contains(words);
    assertThat(zo(SOLVE, "missing").err()).contains(words);
    assertThat(zo("plugins check").status()).isEqualTo(1);
    assertSolves("backward");
  }

  @Test
  void anEstimatorIsListedValidatedAndUsed() throws IOException {
    assertSolves("backward");
    assertThat(zo("plugins").out()).contains("backward", "(good.jar)", "default 1e-7");
    assertThat(zo(SOLVE, "backward", "--set", "backward.step=-1").err())
        .contains("backward.step must be a number > 0");
    assertThat(Outcome.of(SOLVE, "backward").err()).contains("unknown estimator 'backward'");
  }

  @Test
  void aRecipeSolvesAProblemAndTheRunResumesWithoutBeingToldTheFolder() throws IOException {
    String run = temp.resolve("run").toString();
    assertThat(
            zo(
                    "solve --problem bowl --set bowl.center=4 --solver mine --budget 8 --json"
                        + " --out",
                    run)
                .object()
                .text("status"))
        .isEqualTo("budget");

    assertThat(Outcome.of("resume --budget 500 --json", run).x().get(0)).isCloseTo(4, within(1e-6));
    assertThat(zo("problems").out()).contains("A parabola");
  }

  @Test
  void aSuiteRacesThem() throws IOException {
    Path suite =
        Files.writeString(
            temp.resolve("s.toml"),
            "plugins = 'my plugins'\nproblems = ['bowl']\nsolvers = ['mine']\nbudget = 100");

    Outcome bench =
        zo(
            "bench --solver fd-norm --estimator backward",
            suite.toString(),
            "--out",
            temp.resolve("out").toString());

    assertThat(bench.status()).as(bench.err()).isZero();
    assertThat(bench.err()).startsWith("Making 15 runs, with at most ");
    assertThat(bench.out()).contains("15 runs\n\nfd-norm + backward is ");
    assertThat(Outcome.of("bench", suite.toString(), "--out", temp.resolve("out").toString()).out())
        .contains("5 runs\n\nmine is 1st of 1.");
    assertThat(Files.readString(temp.resolve("out/trials.jsonl")))
        .contains("\"mine\"", "\"fd-norm\"", "\"fd-norm + backward\"");
  }

  @Test
  void javaUsesTheFolderToo() {
    Catalog catalog = Catalog.fromClassPath().withFolder(folder()).withFolder(folder());

    Result result =
        Solver.builder(catalog).recipe("mine").build().solve(catalog.problem("bowl", Map.of()));

    assertThat(result.x()[0]).isCloseTo(2, within(1e-6));
  }

  @Test
  void aCorruptJarIsNamed() throws IOException {
    Files.writeString(folder().resolve("bad.jar"), "not a zip");
    assertSkipped("bad.jar", "corrupt");
  }

  @Test
  void aMissingClassIsNamed() throws IOException {
    dropIn("needy.jar", "Needy", "");
    assertSkipped("needy.jar", "lib.Helper", "missing");
  }

  @Test
  void aListedClassThatIsNotThereIsNamed() throws IOException {
    dropIn("typo.jar", "Bakward", "");
    assertSkipped("typo.jar", "acme.Bakward", "not found");
  }

  @Test
  void aNewerJavaIsNamed() throws IOException {
    byte[] newer = classes.get("acme/Doubled.class").clone();
    newer[7] = 44 + 80;
    Jars.write(
        folder().resolve("new.jar"),
        Map.of("acme/Doubled.class", newer),
        path -> true,
        Map.of("GradientEstimator", "acme.Doubled"));
    assertSkipped("new.jar", "built for Java 80");
  }

  @Test
  void aNewerApiIsNamed() throws IOException {
    dropIn("future.jar", "Futuristic", "");
    assertSkipped("future.jar", "newer", "io.zo.api.Later");
  }

  @Test
  void aMisspeltInterfaceIsNamed() throws IOException {
    Jars.write(
        folder().resolve("odd.jar"),
        classes,
        path -> false,
        Map.of("GradientEstimater", "acme.Backward"));
    assertSkipped("odd.jar", "Did you mean 'GradientEstimator'?");
  }

  @Test
  void aConstructorThatThrowsIsNamedAndItsJarsOtherPluginWorks() throws IOException {
    Jars.write(
        folder().resolve("pair.jar"),
        classes,
        path -> path.matches("acme/(Throwing|Doubled).*"),
        Map.of("GradientEstimator", "acme.Throwing\nacme.Doubled"));
    assertSkipped("pair.jar", "acme.Throwing", "no licence");
    assertSolves("doubled");
  }

  @Test
  void twoPluginsOfOneNameAreAnErrorThatNamesBothJars() throws IOException {
    dropIn("twin.jar", "Twin", "");

    Outcome outcome = zo(SOLVE, "backward");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("'backward'", "good.jar", "twin.jar");
  }

  @ParameterizedTest
  @CsvSource({"Shortened, shortened, length 10", "Undefined, undefined, NaN"})
  void aWrongGradientIsBlamedByName(String type, String name, String fault) throws IOException {
    dropIn("wrong.jar", type, "");

    Outcome outcome = zo(SOLVE, name);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.object().text("message")).contains("'" + name + "'", fault);
  }

  @Test
  void aPluginMayBringItsOwnVersionOfALibraryInsideItsJar() throws IOException {
    dropIn("fat.jar", "OwnGuava", "com/google/.*");
    assertSolves("own-guava");
  }

  @Test
  void aPluginMayBringItsOwnVersionOfALibraryBesideItsJar() throws IOException {
    dropIn("thin/thin.jar", "OwnGuava", "");
    Jars.write(
        folder().resolve("thin/guava.jar"),
        classes,
        path -> path.startsWith("com/google/"),
        Map.of());
    assertSolves("own-guava");
  }

  @Test
  void checkPassesSoundPluginsAndExplainsAWrongOne() throws IOException {
    assertThat(zo("plugins check").out())
        .contains(
            "estimator backward (good.jar)", "solver mine", "problem bowl", "3 passed, 0 failed");
    dropIn("wrong.jar", "Doubled", "");

    Outcome outcome = zo("plugins check");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .contains("estimator doubled (wrong.jar)", "linear", "3 passed, 1 failed");
  }

  @Test
  void aMissingFolderAndAnEmptyNameAreRefused() {
    assertThat(Outcome.of("plugins --plugins", temp.resolve("nowhere").toString()).err())
        .contains("nowhere", "no such file");
    assertThat(Outcome.of("solve --problem rosenbrock --plugins", "").err())
        .contains("empty value");
  }
}
