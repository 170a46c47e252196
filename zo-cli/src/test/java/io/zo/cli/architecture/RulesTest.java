package io.zo.cli.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule fails on a miniature of the project that breaks it. */
class RulesTest {
  private static final String ROOT = "io.zo.cli.architecture.fixtures";
  private static final JavaClasses FIXTURES = new ClassFileImporter().importPackages(ROOT);
  private static final Rules RULES = new Rules(ROOT);

  @ParameterizedTest(name = "{0} may not use {1}")
  @CsvSource({
    "api, core",
    "auto, core",
    "core, estimators",
    "estimators, sampling",
    "sampling, core",
    "quasinewton, core",
    "problems, bench",
    "baselines, quasinewton",
    "spark, core",
    "testing, core",
    "bench, cli",
    "cli, problems"
  })
  void aDependencyOutsideTheTableIsCaught(String module, String forbidden) {
    assertThat(violations(RULES.dependenciesOf(module)))
        .singleElement()
        .asString()
        .contains("has type <" + ROOT + "." + forbidden + ".");
  }

  @Test
  void aModuleOutsideTheTableIsCaught() {
    assertThat(violations(RULES.everyClassIsInAKnownModule()))
        .singleElement()
        .asString()
        .contains("Stray");
  }

  @ParameterizedTest(name = "{0} may not use {1}")
  @CsvSource({"space, evaluation", "text, run", "evaluation, iteration", "iteration, run"})
  void aLayerThatLooksUpIsCaught(String layer, String forbidden) {
    assertThat(violations(RULES.layer(layer)))
        .singleElement()
        .asString()
        .contains("has type <" + ROOT + ".core.internal." + forbidden + ".");
  }

  @Test
  void aRunInTheNumericsIsCaught() {
    assertThat(violations(RULES.numericsKnowNothingOfRuns()))
        .singleElement()
        .asString()
        .contains("ApiPart");
  }

  @Test
  void aNameThatTwoClassesShareIsCaught() {
    assertThat(violations(RULES.noTwoClassesShareAName()))
        .singleElement()
        .asString()
        .contains("numerics.TextPart", "text.TextPart");
  }

  @Test
  void aHiddenClassAmongThePublicOnesIsCaught() {
    assertThat(violations(RULES.coreHoldsOnlyPublicTypes()))
        .singleElement()
        .asString()
        .contains("Unruly");
  }

  @Test
  void anInternalClassThatNamesAPublicOneIsCaught() {
    assertThat(violations(RULES.coreInternalsNameNoPublicType()))
        .singleElement()
        .asString()
        .contains("Circular.outer");
  }

  @Test
  void aClassOfAutoOutsideItsInternalsIsCaught() {
    assertThat(violations(RULES.autoIsAllInternal()))
        .singleElement()
        .asString()
        .contains("AutoPart");
  }

  @Test
  void anInternalTypeThatTheCoreExposesIsCaught() {
    assertThat(violations(RULES.exposesNoInternals("core")))
        .singleElement()
        .asString()
        .contains("Circular");
  }

  @Test
  void anInternalTypeIsCaughtInASignatureButNotInPrivateUse() {
    assertThat(violations(RULES.exposesNoInternals("api")))
        .map(text -> text.substring(text.lastIndexOf('$') + 1))
        .containsExactlyInAnyOrder("Inherited", "Returned", "Taken", "Thrown");
  }

  @Test
  void aLibraryInTheApiIsCaught() {
    assertThat(violations(RULES.theApiNeedsNoLibrary()))
        .anyMatch(text -> text.contains("Injector"));
  }

  @Test
  void aCycleIsCaughtEvenWithinAModule() {
    assertThat(violations(RULES.noPackageCycles()))
        .anyMatch(text -> text.contains("Cycle") && text.contains("core.internal"));
  }

  @Test
  void aPluginModuleThatNamesAnotherIsCaught() {
    assertThat(violations(RULES.noPluginModuleNamesAnother()))
        .hasSize(2)
        .anyMatch(text -> text.contains("EstimatorsPart.forbidden"))
        .anyMatch(text -> text.contains("BaselinesPart.forbidden"));
  }

  @Test
  void guiceIsCaughtInTheApiAndInAPluginButNotInTheCore() {
    assertThat(violations(RULES.noGuiceInTheApiOrAPlugin()))
        .hasSize(2)
        .anyMatch(text -> text.contains("ApiPart.injector"))
        .anyMatch(text -> text.contains("SamplingPart.injector"));
  }

  @Test
  void printingIsCaughtOutsideTheCommand() {
    assertThat(violations(RULES.librariesDoNotPrint()))
        .hasSize(3)
        .allMatch(text -> text.contains("Unruly.prints("));
  }

  @Test
  void exitingIsCaughtOutsideTheCommand() {
    assertThat(violations(RULES.librariesDoNotExit()))
        .hasSize(3)
        .allMatch(text -> text.contains("Unruly.exits("));
  }

  @Test
  void randomnessIsCaughtOnlyWithoutASeed() {
    assertThat(violations(RULES.librariesSeedTheirRandomness()))
        .hasSize(9)
        .allMatch(text -> text.contains("Unruly.unseeded("));
  }

  private static List<String> violations(ArchRule rule) {
    return rule.evaluate(FIXTURES).getFailureReport().getDetails();
  }
}
