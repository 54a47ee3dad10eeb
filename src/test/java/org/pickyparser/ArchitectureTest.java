package org.pickyparser;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the packages to their layers, so that imports point one way. */
class ArchitectureTest {
  private static final String FACADE = "org.pickyparser";
  private static final String CLI = "org.pickyparser.cli..";
  private static final String SPARK = "org.pickyparser.spark..";
  private static final String UIMA = "org.pickyparser.uima..";
  private static final String TREE = "org.pickyparser.tree..";
  private static final String CORPUS = "org.pickyparser.internal.corpus..";
  private static final String EVALUATION = "org.pickyparser.internal.evaluation..";
  private static final String MODEL = "org.pickyparser.internal.model..";
  private static final String PIPELINE = "org.pickyparser.internal.pipeline..";
  private static final String CHART = "org.pickyparser.internal.chart..";
  private static final String BEAM = "org.pickyparser.internal.beam..";
  private static final String NETWORK = "org.pickyparser.internal.network..";
  private static final String TRAINING = "org.pickyparser.internal.network.training..";
  private static final String GRAMMAR = "org.pickyparser.internal.grammar..";
  private static final String TEXT = "org.pickyparser.internal.text..";
  private static final String BINARY = "org.pickyparser.internal.binary..";

  /** From the top down. A package may use its own layer and those below it. */
  private static final String[][] LAYERS = {
    {CLI, SPARK},
    {UIMA, CORPUS, EVALUATION, "org.pickyparser.internal.training.."},
    {FACADE},
    {MODEL, PIPELINE},
    {CHART, BEAM, "org.pickyparser.internal.speech.."},
    {NETWORK},
    {GRAMMAR, TEXT},
    {TREE, BINARY},
  };

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(FACADE);

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(layersAbove(LAYERS.length)).check(MAIN);
  }

  @Test
  void noLayerUsesOneAboveIt() {
    for (int layer = 1; layer < LAYERS.length; layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(LAYERS[layer])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layersAbove(layer))
          .allowEmptyShould(true)
          .check(MAIN);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.pickyparser.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void onlyTheTopLayersKnowUima() {
    onlyUsedFrom("org.apache.uima..", UIMA, CORPUS, CLI, SPARK);
    onlyUsedFrom("org.dkpro..", UIMA, CORPUS, CLI, SPARK);
    onlyUsedFrom("de.tudarmstadt.ukp.dkpro..", UIMA, CORPUS, CLI, SPARK);
  }

  @Test
  void theLibraryAndTheEnginesNeedNoOptionalDependency() {
    onlyUsedFrom("picocli..", CLI);
    onlyUsedFrom("com.fasterxml.jackson..", CLI, CORPUS, SPARK, TRAINING);
    onlyUsedFrom("com.google.protobuf..", TRAINING);
    onlyUsedFrom("org.apache.spark..", SPARK);
    onlyUsedFrom("org.knowm.xchart..", EVALUATION);
  }

  @Test
  void onlyTheKernelUsesTheVectorApi() {
    onlyUsedFrom("jdk.incubator.vector..", "org.pickyparser.internal.network.kernel");
  }

  @Test
  void everyPackageIsCheckedForNulls() {
    List<String> unmarked =
        MAIN.stream()
            .map(JavaClass::getPackage)
            .filter(javaPackage -> !javaPackage.isAnnotatedWith(NullMarked.class))
            .map(javaPackage -> javaPackage.getName())
            .distinct()
            .toList();
    assertEquals(List.of(), unmarked, "Packages with no @NullMarked in a package-info.java");
  }

  private static String[] layersAbove(int layer) {
    return Arrays.stream(LAYERS, 0, layer).flatMap(Arrays::stream).toArray(String[]::new);
  }

  private static void onlyUsedFrom(String library, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MAIN);
  }
}
