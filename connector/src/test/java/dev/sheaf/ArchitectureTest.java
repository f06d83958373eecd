package dev.sheaf;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.sheaf.api.Supported;
import dev.sheaf.testing.Product;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the top down. A layer may use only those after it. */
  private static final List<String> LAYERS =
      List.of("compat", "spark", "hadoop", "fixedwidth", "table", "workbook", "options", "api");

  private static final JavaClasses PRODUCT = Product.CLASSES;

  @Test
  void everyClassBelongsToALayer() {
    classes()
        .that()
        .resideInAPackage("dev.sheaf..")
        .should()
        .resideInAnyPackage(packagesOf(LAYERS))
        .check(PRODUCT);
  }

  @Test
  void aLayerUsesOnlyThoseBelowIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packagesOf(LAYERS.subList(i, LAYERS.size())))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packagesOf(LAYERS.subList(0, i)))
          .check(PRODUCT);
    }
  }

  @Test
  void optionsAndWorkbooksKnowNeitherSparkNorHadoop() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.sheaf.options..", "dev.sheaf.workbook..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..")
        .check(PRODUCT);
  }

  @Test
  void tablesKnowOnlySparksTypesValuesAndVectors() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.sheaf.table..", "dev.sheaf.fixedwidth..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..")
                .and(
                    not(
                        resideInAnyPackage(
                            "org.apache.spark.sql.types",
                            "org.apache.spark.sql.vectorized",
                            "org.apache.spark.sql.execution.vectorized",
                            "org.apache.spark.unsafe.."))))
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void onlyTheBridgeTouchesScalaAndSparksInternals() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "dev.sheaf.spark.bridge..", "com.crealytics.spark.excel", "dev.mauch.spark.excel")
        .and()
        .doNotHaveSimpleName("SheetNameReader")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "scala..",
            "org.apache.spark.sql.execution.datasources..",
            "org.apache.spark.rdd..",
            "org.apache.spark..internal..")
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.sheaf.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  private static String[] packagesOf(List<String> layers) {
    return layers.stream().map(layer -> "dev.sheaf." + layer + "..").toArray(String[]::new);
  }

  /** Spark makes providers and formats by reflection, from their names. */
  @Test
  void aClassIsPublicOnlyIfSomethingOutsideItsPackageNeedsIt() {
    assertThat(PRODUCT)
        .filteredOn(
            type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
        .filteredOn(type -> !type.isAnnotatedWith(Supported.class))
        .filteredOn(
            type ->
                !type.isAssignableTo(TableProvider.class) && !type.isAssignableTo(FileFormat.class))
        .filteredOn(type -> !isUsedByAnotherPackage(type))
        .isEmpty();
  }

  private static boolean isUsedByAnotherPackage(JavaClass type) {
    return PRODUCT.stream()
        .filter(part -> part.equals(type) || part.getName().startsWith(type.getName() + "$"))
        .flatMap(
            part ->
                Stream.concat(
                    part.getDirectDependenciesToSelf().stream().map(Dependency::getOriginClass),
                    // An argument may be a lambda or a subtype, which leaves no trace of the
                    // parameter's type.
                    part.getConstructorsWithParameterTypeOfSelf().stream()
                        .flatMap(constructor -> constructor.getCallsOfSelf().stream())
                        .map(JavaAccess::getOriginOwner)))
        .anyMatch(user -> !user.getPackageName().equals(type.getPackageName()));
  }
}
