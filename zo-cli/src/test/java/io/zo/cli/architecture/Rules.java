package io.zo.cli.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The rules of the architecture, for modules under any root package, so that they can be tested.
 */
final class Rules {
  /** Each module, and the others that it compiles against. */
  static final Map<String, List<String>> MODULES =
      Map.ofEntries(
          Map.entry("api", List.of()),
          Map.entry("text", List.of("api")),
          Map.entry("numerics", List.of("api", "text")),
          Map.entry("process", List.of("api", "text")),
          Map.entry("auto", List.of("api", "text", "numerics")),
          Map.entry("core", List.of("api", "text", "numerics", "process")),
          Map.entry("estimators", List.of("api")),
          Map.entry("sampling", List.of("api")),
          Map.entry("quasinewton", List.of("api", "numerics")),
          Map.entry("problems", List.of("api", "text", "numerics")),
          Map.entry("baselines", List.of("api")),
          Map.entry("spark", List.of("api", "process")),
          Map.entry("testing", List.of("api")),
          Map.entry("report", List.of("api", "text", "numerics", "core")),
          Map.entry(
              "bench", List.of("api", "text", "numerics", "process", "core", "problems", "report")),
          Map.entry("cli", List.of("api", "text", "numerics", "process", "core", "bench")));

  static final List<String> PLUGIN_MODULES =
      List.of("auto", "estimators", "sampling", "quasinewton", "problems", "baselines", "spark");

  /**
   * The lower packages of core.internal, each with the others that it may name. The rest, such as
   * run and folder, stand above them.
   */
  static final Map<String, List<String>> LAYERS =
      Map.of(
          "space", List.of(),
          "text", List.of(),
          "evaluation", List.of("space", "text"),
          "confirmation", List.of("evaluation", "space"),
          "inference", List.of("space"),
          "iteration",
              List.of("confirmation", "discovery", "evaluation", "space", "text", "wiring"));

  /** What zo-numerics may name of the API. */
  private static final Set<String> GEOMETRY = Set.of("Box", "CurvaturePair", "Offsets", "Vectors");

  private static final Set<String> CONSOLE = Set.of("java.lang.System.out", "java.lang.System.err");

  private static final Set<String> EXITS =
      Set.of("java.lang.System.exit", "java.lang.Runtime.exit", "java.lang.Runtime.halt");

  /** Unseeded whatever their arguments. */
  private static final Set<String> UNSEEDED =
      Set.of(
          "java.lang.Math.random",
          "java.lang.StrictMath.random",
          "java.util.UUID.randomUUID",
          "java.util.concurrent.ThreadLocalRandom.current",
          "java.util.random.RandomGenerator.getDefault",
          "java.util.random.RandomGenerator.of",
          "java.security.SecureRandom.<init>",
          "java.security.SecureRandom.getInstance",
          "java.security.SecureRandom.getInstanceStrong",
          "org.apache.commons.rng.simple.ThreadLocalRandomSource.current");

  /** Unseeded in the overload with this many parameters. */
  private static final Map<String, Integer> UNSEEDED_OVERLOADS =
      Map.of(
          "java.util.Random.<init>", 0,
          "java.util.SplittableRandom.<init>", 0,
          "java.util.random.RandomGeneratorFactory.create", 0,
          "java.util.Collections.shuffle", 1,
          "org.apache.commons.rng.simple.RandomSource.create", 0);

  private final String root;

  Rules(String root) {
    this.root = root;
  }

  /** The module's row of the table. An optional module may be absent from the class path. */
  ArchRule dependenciesOf(String module) {
    String[] allowed = packages(Stream.concat(Stream.of(module), MODULES.get(module).stream()));
    return noClasses()
        .that()
        .resideInAPackage(packageOf(module))
        .should()
        .dependOnClassesThat(
            resideInAPackage(root + "..").and(resideInAnyPackage(allowed).negate()))
        .as(module + " compiles against no module but " + MODULES.get(module))
        .allowEmptyShould(module.equals("spark") || module.equals("testing"));
  }

  ArchRule everyClassIsInAKnownModule() {
    return classes().should().resideInAnyPackage(packages(MODULES.keySet().stream()));
  }

  ArchRule theApiNeedsNoLibrary() {
    return classes()
        .that()
        .resideInAPackage(packageOf("api"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packageOf("api"), "java..", "org.jspecify..");
  }

  ArchRule numericsKnowNothingOfRuns() {
    return noClasses()
        .that()
        .resideInAPackage(packageOf("numerics"))
        .should()
        .dependOnClassesThat(
            resideInAPackage(packageOf("api"))
                .and(
                    describe(
                        "are no plain geometry",
                        type -> !GEOMETRY.contains(outermost(type).getSimpleName()))));
  }

  /** A reader who meets a name should not have to ask which class it means. */
  ArchRule noTwoClassesShareAName() {
    return classes()
        .that()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should(
            new ArchCondition<JavaClass>("have a name of their own") {
              private final Map<String, String> taken = new HashMap<>();

              @Override
              public void check(JavaClass type, ConditionEvents events) {
                String first = taken.computeIfAbsent(type.getSimpleName(), name -> type.getName());
                if (!first.equals(type.getName())) {
                  events.add(
                      SimpleConditionEvent.violated(
                          type, type.getName() + " is named like " + first));
                }
              }
            });
  }

  ArchRule coreHoldsOnlyPublicTypes() {
    return classes()
        .that()
        .resideInAPackage(root + ".core")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic();
  }

  ArchRule coreInternalsNameNoPublicType() {
    return noClasses()
        .that()
        .resideInAPackage(packageOf("core.internal"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(root + ".core");
  }

  /** The package's row of {@link #LAYERS}. */
  ArchRule layer(String layer) {
    String[] allowed =
        packages(
            Stream.concat(Stream.of(layer), LAYERS.get(layer).stream())
                .map(name -> "core.internal." + name));
    return noClasses()
        .that()
        .resideInAPackage(packageOf("core.internal." + layer))
        .should()
        .dependOnClassesThat(
            resideInAPackage(packageOf("core.internal")).and(resideInAnyPackage(allowed).negate()))
        .as(layer + " names no internal package but " + LAYERS.get(layer));
  }

  /** Users may call the module's top package, so its signatures must not lead them further in. */
  ArchRule exposesNoInternals(String module) {
    return classes()
        .that()
        .resideInAPackage(root + "." + module)
        .and()
        .arePublic()
        .should(
            new ArchCondition<JavaClass>("expose no internal type") {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                exposedBy(type)
                    .filter(resideInAPackage(root + ".*.internal.."))
                    .forEach(
                        exposed ->
                            events.add(
                                SimpleConditionEvent.violated(
                                    type, type.getName() + " exposes " + exposed.getName())));
              }
            });
  }

  /** Recipes name auto's plugins, so none of its classes is for users. */
  ArchRule autoIsAllInternal() {
    return classes()
        .that()
        .resideInAPackage(packageOf("auto"))
        .should()
        .resideInAPackage(packageOf("auto.internal"));
  }

  ArchRule noPackageCycles() {
    return slices().matching(root + ".(**)").should().beFreeOfCycles();
  }

  ArchRule noPluginModuleNamesAnother() {
    return slices()
        .matching(root + ".(*)..")
        .that(describe("hold plugins", slice -> PLUGIN_MODULES.contains(slice.getNamePart(1))))
        .should()
        .notDependOnEachOther();
  }

  ArchRule noGuiceInTheApiOrAPlugin() {
    return noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.concat(Stream.of("api"), PLUGIN_MODULES.stream())))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.inject..", "jakarta.inject..");
  }

  ArchRule librariesDoNotPrint() {
    return noLibraryUses(
        "the console",
        access ->
            CONSOLE.contains(targetOf(access))
                || (access.getName().equals("printStackTrace") && parametersOf(access) == 0));
  }

  ArchRule librariesDoNotExit() {
    return noLibraryUses("an exit", access -> EXITS.contains(targetOf(access)));
  }

  ArchRule librariesSeedTheirRandomness() {
    return noLibraryUses(
        "unseeded randomness",
        access ->
            UNSEEDED.contains(targetOf(access))
                || Integer.valueOf(parametersOf(access))
                    .equals(UNSEEDED_OVERLOADS.get(targetOf(access))));
  }

  private ArchRule noLibraryUses(String what, Predicate<JavaAccess<?>> forbidden) {
    return noClasses()
        .that()
        .resideOutsideOfPackage(packageOf("cli"))
        .should()
        .accessTargetWhere(describe("it is " + what, forbidden));
  }

  private static Stream<JavaClass> exposedBy(JavaClass type) {
    Stream<JavaClass> inHeader =
        Stream.<Stream<? extends JavaType>>of(
                type.getSuperclass().stream(),
                type.getInterfaces().stream(),
                type.getTypeParameters().stream())
            .flatMap(types -> types)
            .flatMap(named -> named.getAllInvolvedRawTypes().stream());
    Stream<JavaClass> inMembers =
        type.getMembers().stream()
            .filter(
                member ->
                    member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
            .flatMap(
                member ->
                    Stream.concat(
                        member.getAllInvolvedRawTypes().stream(),
                        member instanceof JavaCodeUnit code
                            ? code.getExceptionTypes().stream()
                            : Stream.empty()));
    return Stream.concat(inHeader, inMembers).distinct();
  }

  private static JavaClass outermost(JavaClass type) {
    return type.getEnclosingClass().map(Rules::outermost).orElse(type);
  }

  private static String targetOf(JavaAccess<?> access) {
    return access.getTargetOwner().getName() + "." + access.getName();
  }

  private static int parametersOf(JavaAccess<?> access) {
    return access.getTarget() instanceof CodeUnitAccessTarget target
        ? target.getRawParameterTypes().size()
        : -1;
  }

  private String[] packages(Stream<String> modules) {
    return modules.map(this::packageOf).toArray(String[]::new);
  }

  private String packageOf(String module) {
    return root + "." + module + "..";
  }
}
