package org.gscsweep.kernel;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.gscsweep.kernel.internal.forcefield.BeadForceField;
import org.gscsweep.kernel.internal.forcefield.ProteinForceField;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.junit.jupiter.api.Test;

class KernelLayeringTest {
    private static final JavaClasses KERNEL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gscsweep.kernel");

    @Test
    void dependenciesPointDownwards() {
        // The API's plain enums are leaves that any package may name, and the costs and the fit sit above the API.
        noClasses()
                .that()
                .resideInAPackage("..kernel.internal..")
                .and()
                .resideOutsideOfPackages("..internal.cost", "..internal.fit")
                .should()
                .dependOnClassesThat(resideInAPackage("org.gscsweep.kernel")
                        .and(not(belongToAnyOf(Representation.class, Search.class, Stability.class, Warning.class))))
                .check(KERNEL);
        noClasses()
                .that()
                .resideInAPackage("..kernel.model")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.gscsweep.kernel", "..kernel.internal..")
                .check(KERNEL);
        slices().matching("..internal.(*)").should().beFreeOfCycles().check(KERNEL);
    }

    @Test
    void theTrialStatesTheMinimiserTheSearchAndTheKineticsKnowNoPhysics() {
        noClasses()
                .that()
                .resideInAnyPackage("..gaussian", "..freeenergy", "..equilibrium", "..kinetics")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "..forcefield",
                                "..internal.gsc",
                                "..meanfield",
                                "..hints",
                                "..validity",
                                "..calibration",
                                "..screened",
                                "..internal.pair")
                        .or(belongToAnyOf(Polymer.class, Monomer.class)))
                .check(KERNEL);
    }

    @Test
    void theTheoriesKnowNeitherTheirLimitsNorTheSearchNorAnyModel() {
        noClasses()
                .that()
                .resideInAnyPackage("..screened", "..meanfield")
                .should()
                .dependOnClassesThat(resideInAnyPackage("..validity", "..hints", "..equilibrium", "..fit")
                        .or(belongToAnyOf(Polymer.class, Protein.class, ProteinModel.class, Warning.class)))
                .check(KERNEL);
    }

    @Test
    void monteCarloKnowsOnlyTheForceFieldsDescription() {
        noClasses()
                .that()
                .resideInAPackage("..montecarlo")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Polymer.class, Monomer.class, Protein.class, BeadForceField.class, ProteinForceField.class)
                .check(KERNEL);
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
        // OpenBLAS has to be unpacked somewhere, and JavaCPP's own choice of a folder is not safe.
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.cache")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(nio\\.file|net|util\\.concurrent)\\..*|java\\.io\\.File.*|java\\.lang\\.Thread")
                .check(KERNEL);
    }
}
