package org.gscsweep.kernel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class KernelLayeringTest {
    private static final JavaClasses KERNEL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gscsweep.kernel");

    @Test
    void dependenciesPointDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy("org.gscsweep.kernel")
                .layer("internal")
                .definedBy("..kernel.internal..")
                .layer("model")
                .definedBy("..kernel.model")
                .whereLayer("api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .check(KERNEL);
        slices().matching("..internal.(*)").should().beFreeOfCycles().check(KERNEL);
    }

    @Test
    void matrixLibrariesStayBehindTheAlgebraPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.algebra")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.ejml..", "org.bytedeco..", "org.jtransforms..")
                .check(KERNEL);
    }

    @Test
    void theKernelUsesNoFilesSocketsOrThreads() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(nio\\.file|net|util\\.concurrent)\\..*|java\\.io\\.File.*|java\\.lang\\.Thread")
                .check(KERNEL);
    }
}
