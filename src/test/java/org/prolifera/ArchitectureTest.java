package org.prolifera;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.prolifera");

    private static final List<List<String>> ROWS = List.of(
            List.of("cli"),
            List.of("report"),
            List.of("run"),
            List.of("verify"),
            List.of("plot", "output"),
            List.of("input"),
            List.of("sweep", "calibrate", "explore", "resources"),
            List.of("parameter"),
            List.of("solve", "stability", "fit"),
            List.of("model", "statistics"),
            List.of("text", "numeric"));

    private static final String[] LIBRARY = patterns(Stream.of(
            "solve", "stability", "fit", "model", "text", "numeric", "parameter", "sweep", "calibrate", "statistics"));

    private static String[] patterns(Stream<String> names) {
        return names.map(name -> "org.prolifera." + name + "..").toArray(String[]::new);
    }

    @Test
    void aPackageImportsOnlyFromRowsBelowItsOwn() {
        for (int row = 1; row < ROWS.size(); row++) {
            for (String name : ROWS.get(row)) {
                String[] forbidden = patterns(
                        ROWS.subList(0, row + 1).stream().flatMap(List::stream).filter(other -> !other.equals(name)));
                noClasses()
                        .that()
                        .resideInAnyPackage(patterns(Stream.of(name)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .allowEmptyShould(true)
                        .check(SOURCE);
            }
        }
    }

    @Test
    void codeThatRunsInTheBrowserAvoidsItsFaultyUlp() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.prolifera.model",
                        "org.prolifera.solve",
                        "org.prolifera.parameter",
                        "org.prolifera.stability",
                        "org.prolifera.explore",
                        "org.prolifera.text")
                .should()
                .callMethod(Math.class, "ulp", double.class)
                .check(SOURCE);
    }

    @Test
    void everyPackageHasARow() {
        noClasses()
                .should()
                .resideOutsideOfPackages(patterns(ROWS.stream().flatMap(List::stream)))
                .check(SOURCE);
    }

    @Test
    void subpackagesFormNoCycle() {
        slices().matching("org.prolifera.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theLibraryTouchesNoFileAndNoOptionalDependency() {
        noClasses()
                .that()
                .resideInAnyPackage(LIBRARY)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.nio.file..",
                        "org.hipparchus.ode..",
                        "com..",
                        "picocli..",
                        "org.apache..",
                        "org.snakeyaml..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(SOURCE);
    }

    @Test
    void theSecondAccountOfTheModelSharesNoCodeWithTheFirst() {
        classes()
                .that()
                .resideInAPackage("org.prolifera.verify.independent")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.prolifera.verify.independent", "java..", "org.hipparchus..", "org.jspecify..")
                .check(SOURCE);
    }
}
