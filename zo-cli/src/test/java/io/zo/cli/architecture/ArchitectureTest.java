package io.zo.cli.architecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The product keeps the {@link Rules}. This module has all the others on its class path. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          // ArchUnit's own filter knows only the default build folder.
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("io.zo");

  static Stream<ArchRule> rules() {
    Rules rules = new Rules("io.zo");
    return Stream.concat(
        Stream.concat(
            Rules.MODULES.keySet().stream().sorted().map(rules::dependenciesOf),
            Rules.LAYERS.keySet().stream().sorted().map(rules::layer)),
        Stream.of(
            rules.everyClassIsInAKnownModule(),
            rules.theApiNeedsNoLibrary(),
            rules.numericsKnowNothingOfRuns(),
            rules.noTwoClassesShareAName(),
            rules.coreHoldsOnlyPublicTypes(),
            rules.coreInternalsNameNoPublicType(),
            rules.exposesNoInternals("api"),
            rules.exposesNoInternals("core"),
            rules.autoIsAllInternal(),
            rules.noPackageCycles(),
            rules.noPluginModuleNamesAnother(),
            rules.noGuiceInTheApiOrAPlugin(),
            rules.librariesDoNotPrint(),
            rules.librariesDoNotExit(),
            rules.librariesSeedTheirRandomness()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void holds(ArchRule rule) {
    rule.check(PRODUCT);
  }
}
