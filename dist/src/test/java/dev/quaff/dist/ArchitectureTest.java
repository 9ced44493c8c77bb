package dev.quaff.dist;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importPackages("dev.quaff");

  @Test
  void coreKnowsNoLanguage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.quaff.lang..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.quaff.lang..")
        .check(CLASSES);
  }

  @Test
  void languagesSeeNeitherTheCommandNorTheParserNorThePasses() {
    noClasses()
        .that()
        .resideInAPackage("dev.quaff.lang..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.quaff.cli..",
            "dev.quaff.frontend..",
            "dev.quaff.ir.bind..",
            "dev.quaff.ir.customize..")
        .check(CLASSES);
  }

  @Test
  void modulesHaveNoCycles() {
    slices().matching("dev.quaff.(*)..").should().beFreeOfCycles().check(CLASSES);
  }
}
