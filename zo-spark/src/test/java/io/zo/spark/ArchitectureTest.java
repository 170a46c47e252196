package io.zo.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** zo-cli checks the other modules, but must not have this one on its class path. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("io.zo.spark");

  @Test
  void compilesAgainstTheApiTheProcessesAndSparkAlone() {
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "io.zo.spark..",
            "io.zo.api..",
            "io.zo.process..",
            "org.apache.spark..",
            "scala..",
            "org.slf4j",
            "org.jspecify..",
            "java..")
        .check(PRODUCT);
  }

  @Test
  void doesNotPrint() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(PRODUCT);
  }
}
