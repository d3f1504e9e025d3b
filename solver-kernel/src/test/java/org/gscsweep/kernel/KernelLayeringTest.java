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
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.hamiltonian.ProteinForceField;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelLayeringTest {
    private static final JavaClasses KERNEL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gscsweep.kernel");

    // Two packages are independent if neither is in the other's list, as the theories and the sampler are.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numerics    | numerics
            hamiltonian | numerics
            shape       | numerics
            learnt      | numerics hamiltonian shape
            theory      | numerics hamiltonian shape
            sampler     | numerics hamiltonian shape
            """)
    void aPackageUsesOnlyThese(String user, String used) {
        String[] allowed = Stream.of((user + " " + used).split(" ", -1))
                .map(name -> "..internal." + name + "..")
                .toArray(String[]::new);

        noClasses()
                .that()
                .resideInAPackage(allowed[0])
                .should()
                .dependOnClassesThat(resideInAPackage("..kernel.internal..").and(not(resideInAnyPackage(allowed))))
                .check(KERNEL);
    }

    @Test
    void dependenciesPointDownwards() {
        // The API's plain enums are leaves that any package may name, and the costs and the corrections sit above the
        // API.
        noClasses()
                .that()
                .resideInAPackage("..kernel.internal..")
                .and()
                .resideOutsideOfPackages("..internal.cost", "..internal.correction")
                .should()
                .dependOnClassesThat(resideInAPackage("org.gscsweep.kernel")
                        .and(not(belongToAnyOf(
                                Representation.class, Search.class, Sizes.class, Stability.class, Warning.class))))
                .check(KERNEL);
        noClasses()
                .that()
                .resideInAPackage("..kernel.model")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.gscsweep.kernel", "..kernel.internal..")
                .check(KERNEL);
        slices().matching("..internal.(**)").should().beFreeOfCycles().check(KERNEL);
    }

    @Test
    void theTrialStatesTheMinimiserTheSearchAndTheKineticsKnowNoPhysics() {
        noClasses()
                .that()
                .resideInAnyPackage("..gaussian", "..freeenergy", "..minimise", "..kinetics")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "..hamiltonian",
                                "..theory.gsc",
                                "..meanfield",
                                "..hints",
                                "..validity",
                                "..calibration",
                                "..screened",
                                "..numerics.pair")
                        .or(belongToAnyOf(Polymer.class, Monomer.class)))
                .check(KERNEL);
    }

    @Test
    void theTheoriesKnowNeitherTheirLimitsNorTheSearchNorAnyModel() {
        noClasses()
                .that()
                .resideInAnyPackage("..screened", "..meanfield")
                .should()
                .dependOnClassesThat(resideInAnyPackage("..validity", "..hints", "..minimise")
                        .or(belongToAnyOf(Polymer.class, Protein.class, ProteinModel.class, Warning.class)))
                .check(KERNEL);
    }

    @Test
    void monteCarloKnowsOnlyTheForceFieldsDescription() {
        noClasses()
                .that()
                .resideInAPackage("..sampler..")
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
                .resideOutsideOfPackage("..numerics.algebra")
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
                .resideOutsideOfPackage("..numerics.cache")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(nio\\.file|net|util\\.concurrent)\\..*|java\\.io\\.File.*|java\\.lang\\.Thread")
                .check(KERNEL);
    }
}
