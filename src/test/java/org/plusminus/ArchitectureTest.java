package org.plusminus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.plusminus.testing.Program;

class ArchitectureTest {
  private static String[] packages(String... names) {
    return Arrays.stream(names).map(name -> "org.plusminus." + name + "..").toArray(String[]::new);
  }

  @Test
  void aRowUsesOnlyRowsBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .withOptionalLayers(true)
        .ensureAllClassesAreContainedInArchitecture()
        .layer("launcher")
        .definedBy("org.plusminus")
        .layer("touched")
        .definedBy(packages("ui", "cli"))
        .layer("files")
        .definedBy(packages("importing", "report"))
        .layer("jobs")
        .definedBy(packages("air", "weighing", "keycomparison", "equivalence"))
        .layer("basics")
        .definedBy(packages("gum", "stats", "finding", "setting", "present", "text"))
        .whereLayer("touched")
        .mayOnlyAccessLayers("files", "jobs", "basics")
        .whereLayer("files")
        .mayOnlyAccessLayers("jobs", "basics")
        .whereLayer("jobs")
        .mayOnlyAccessLayers("basics")
        .whereLayer("basics")
        .mayNotAccessAnyLayer()
        .check(Program.CLASSES);
    slices().matching("org.plusminus.(*)..").should().beFreeOfCycles().check(Program.CLASSES);
  }

  @Test
  void theGridKnowsNothingOfAir() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("ui.grid"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.plusminus..air..")
        .check(Program.CLASSES);
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("ui"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(Program.CLASSES);
  }

  @Test
  void onlyImportingAndReportUsePoi() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("importing", "report"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.poi..")
        .check(Program.CLASSES);
  }
}
