package dev.lorax.transpiler;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lorax.transpiler.source.Dialect;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The directions that keep the back end open to other front ends. */
class ArchitectureTest {
    private static final String ROOT = "dev.lorax.transpiler";
    private static final String[] BACK_END = {ROOT + ".ir..", ROOT + ".lower..", ROOT + ".java.."};
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void theBackEndKnowsNoFrontEnd() {
        noClasses()
                .that()
                .resideInAnyPackage(BACK_END)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + ".front..", ROOT + ".jvm..")
                .check(CLASSES);
    }

    @Test
    void theBackEndKnowsNoDialect() {
        noClasses()
                .that()
                .resideInAnyPackage(BACK_END)
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Dialect.class)
                .check(CLASSES);
    }

    @Test
    void noFrontEndKnowsAnother() {
        slices().matching(ROOT + ".front.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAPackage(ROOT + ".front.antlr"))
                .check(CLASSES);
    }

    @Test
    void eachRoomOfTheCheckerUsesOnlyThoseBelowIt() {
        List<String> rooms = Stream.of("type", "operator", "java", "scope", "call", "pattern", "code")
                .map(room -> ROOT + ".front.lorax.check." + room)
                .toList();
        for (int i = 1; i < rooms.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(rooms.subList(0, i).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(rooms.get(i))
                    .check(CLASSES);
        }
    }

    @Test
    void eachLibraryStaysInItsPhase() {
        onlyPackageUses(ROOT + ".front..", "org.antlr..");
        onlyPackageUses(ROOT + ".java..", "com.github.javaparser..");
        onlyPackageUses(ROOT + ".jvm..", "javax.tools..");
    }

    private static void onlyPackageUses(String ours, String library) {
        noClasses()
                .that()
                .resideOutsideOfPackage(ours)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.lorax.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void nothingIsPrintedAndNoStaticFieldIsAssigned() {
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CLASSES);
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage("..grammar")
                .should()
                .beFinal()
                .check(CLASSES);
    }
}
