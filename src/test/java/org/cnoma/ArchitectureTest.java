package org.cnoma;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.cnoma.input.Internal;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each may use only those before it. */
  private static final List<String> PACKAGES =
      List.of(
          "input",
          "settings",
          "state",
          "engine",
          "channel",
          "traffic",
          "phy",
          "mac",
          "schedulers",
          "plugins",
          "network",
          "scenario",
          "trace",
          "analysis",
          "campaign",
          "paper",
          "cli");

  /** The profile {@code bench} compiles the benchmarks into the same folder. */
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/org/cnoma/bench/"))
          .importUrl(Internal.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] patterns(List<String> names) {
    return names.stream().map(name -> "org.cnoma." + name + "..").toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    assertThat(PRODUCT).allMatch(type -> PACKAGES.contains(type.getPackageName().split("\\.")[2]));
    for (int i = 1; i < PACKAGES.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(patterns(PACKAGES.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(patterns(PACKAGES.subList(i, i + 1)))
          .check(PRODUCT);
    }
  }

  @Test
  void engineIsPlainMathematics() {
    noClasses()
        .that()
        .resideInAPackage("org.cnoma.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("umontreal..", "java.io..", "java.nio..", "org.cnoma.state..")
        .check(PRODUCT);
  }

  @Test
  void builtInSchedulersSeeNeitherTheChannelNorTheMacsInsides() {
    noClasses()
        .that()
        .resideInAPackage("org.cnoma.schedulers..")
        .and()
        .doNotHaveFullyQualifiedName("org.cnoma.schedulers.Plugin$Context")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.cnoma.channel..", "org.cnoma.phy..", "org.cnoma.traffic..")
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldCanBeReassigned() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(PRODUCT);
  }

  @Test
  void noneOfSsjsGplLicensedPartsIsUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "umontreal\\.ssj\\.(simexp|stat\\.list|stat\\.matrix|stat\\.FunctionOfMultiple).*")
        .check(PRODUCT);
  }
}
