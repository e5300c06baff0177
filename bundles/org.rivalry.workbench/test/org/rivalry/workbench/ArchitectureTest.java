package org.rivalry.workbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The layers of docs/architecture.md. This bundle is the one that sees all below it. */
class ArchitectureTest {
  private static final String CORE = "common engine analytic equations data charts ";
  private static final String FRAME = CORE + "experiment ";
  private static final String CAPABILITIES = FRAME + "statistics explore fitting planning paper ";

  /** What each bundle may use. */
  private static final Map<String, String> LAYERS =
      Map.ofEntries(
          Map.entry("common", ""),
          Map.entry("engine", "common"),
          Map.entry("analytic", "common engine"),
          Map.entry("equations", "common engine"),
          Map.entry("data", "common"),
          Map.entry("importers", "common data"),
          Map.entry("charts", "common engine data"),
          Map.entry("experiment", CORE),
          Map.entry("statistics", FRAME),
          Map.entry("explore", FRAME),
          Map.entry("fitting", FRAME + "statistics explore"),
          Map.entry("planning", FRAME + "statistics explore"),
          Map.entry("paper", CAPABILITIES),
          Map.entry("extensions", CAPABILITIES + "importers"),
          Map.entry("views", CAPABILITIES + "extensions"),
          Map.entry("workbench", CAPABILITIES + "importers extensions views"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("/test-classes/") && !place.contains("/test/"))
          .importPackages("org.rivalry");

  @Test
  void eachBundleUsesOnlyThoseBelowIt() {
    Set<String> upward = new TreeSet<>();
    for (JavaClass user : PRODUCT) {
      List<String> allowed = List.of((LAYERS.get(bundle(user)) + " " + bundle(user)).split(" +"));
      user.getDirectDependenciesFromSelf().stream()
          .map(each -> each.getTargetClass().getBaseComponentType())
          .filter(
              used -> used.getName().startsWith("org.rivalry.") && !allowed.contains(bundle(used)))
          .forEach(used -> upward.add(user.getName() + " uses " + used.getName()));
    }
    assertEquals(Set.of(), upward);
    assertTrue(
        PRODUCT.containPackage("org.rivalry.paper")
            && PRODUCT.containPackage("org.rivalry.common"));
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("org.rivalry.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void nothingBelowTheCatalogueImportsEclipse() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.rivalry.extensions..", "org.rivalry.views..", "org.rivalry.workbench..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.(osgi|eclipse\\.(?!jdt\\.annotation)).*")
        .check(PRODUCT);
  }

  private static String bundle(JavaClass type) {
    return type.getName().split("\\.")[2];
  }
}
