package org.gscsweep.driver;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.theory.validity.GscRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverLayeringTest {
    private static final JavaClasses DRIVER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gscsweep.driver");

    private static final String KERNEL_COSTS = "org.gscsweep.kernel.internal.cost";
    private static final String KERNEL_CACHE = "org.gscsweep.kernel.internal.numerics.cache";

    private static String[] packages(String names) {
        return Stream.of(names.split(" ", -1))
                .map(name -> "org.gscsweep.driver." + name + "..")
                .toArray(String[]::new);
    }

    // Two packages are independent if neither is in the other's list.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            common          | common
            points          | common
            input           | common points
            store           | common points input.structures
            analysis        | common points store input.spec
            engine.cluster  | common
            engine.sql      | common points store analysis engine.cluster
            engine.sweep    | common points store analysis engine.cluster input.spec
            figures.model   | common points analysis
            figures.image   | common store analysis figures.model
            figures.build   | common points store analysis engine.sql input.text figures.model
            figures.report  | common points store analysis figures.model figures.build
            match           | common points analysis input.curves figures.model
            input.graphs    | common points input.text
            input.curves    | common points input.text input.tables
            input.sequences | common points input.text
            """)
    void aPackageUsesOnlyThese(String user, String used) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(user))
                .should()
                .dependOnClassesThat(resideInAPackage("org.gscsweep.driver..")
                        .and(resideOutsideOfPackages(packages(user + " " + used))))
                .check(DRIVER);
    }

    @Test
    void thereIsNoOtherPackageAndNoCycle() {
        noClasses()
                .should()
                .resideOutsideOfPackages(packages("common points input store analysis engine figures match cli"))
                .check(DRIVER);
        slices().matching("org.gscsweep.driver.(**)").should().beFreeOfCycles().check(DRIVER);
    }

    // Commons and Guava come with Spark, which most commands start without.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            org.apache.spark..                          | engine.cluster engine.sql
            org.apache.commons..                        | engine.cluster engine.sql
            com.google.common..                         | engine.cluster engine.sql
            org.apache.parquet..                        | store
            picocli..                                   | cli
            java.awt..                                  | figures.image
            org.snakeyaml..                             | input.text
            org.rcsb..                                  | input.structures
            com.fasterxml..                             | input store cli.serve
            org.gscsweep.kernel.internal.cost           | points
            org.gscsweep.kernel.internal.numerics.cache | store
            """)
    void aLibraryStaysWhereItIsNeeded(String library, String users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(users))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(DRIVER);
    }

    @Test
    void nothingReachesFurtherIntoTheKernelThanItsCostsAndCache() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("org.gscsweep.kernel.internal..")
                        .and(resideOutsideOfPackages(KERNEL_COSTS, KERNEL_CACHE))
                        // Old rows get their warnings from the thresholds that new ones do.
                        .and(DescribedPredicate.not(belongToAnyOf(GscRange.class))))
                .check(DRIVER);
    }
}
