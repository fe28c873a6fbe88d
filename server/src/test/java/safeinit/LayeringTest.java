package safeinit;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows down the list of layers, so a package may use only those before it. */
class LayeringTest {
  private static final List<String> LAYERS =
      Stream.of(
              "build",
              "grammar",
              "memory",
              "query",
              "source",
              "syntax",
              "project",
              "classfile",
              "compiled",
              "library",
              "symbols",
              "core",
              "finding",
              "evaluation",
              "instances",
              "globals",
              "calculus",
              "workspace",
              "ide",
              "lsp",
              "cli")
          .map(name -> "safeinit." + name + "..")
          .toList();

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("safeinit");

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(PRODUCT);
  }

  @Test
  void noLayerUsesALaterOne() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(LAYERS.subList(0, layer).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(LAYERS.get(layer))
          .allowEmptyShould(true)
          .check(PRODUCT);
    }
  }

  @Test
  void theReadersOfClassFilesStandAlone() {
    noClasses()
        .that()
        .resideInAPackage("safeinit.classfile..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("safeinit..").and(resideOutsideOfPackage("safeinit.classfile..")))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr.., safeinit.syntax..",
    "safeinit.grammar.., safeinit.syntax..",
    "org.eclipse.lsp4j.., safeinit.lsp..",
    "org.objectweb.., safeinit.classfile..",
    "picocli.., safeinit.cli.."
  })
  void aLibraryStaysBehindItsPackage(String library, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackages(user, "safeinit.grammar..", "safeinit.build..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }
}
