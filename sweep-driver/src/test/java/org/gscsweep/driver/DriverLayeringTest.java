package org.gscsweep.driver;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.gscsweep.kernel.internal.validity.GscRange;
import org.junit.jupiter.api.Test;

class DriverLayeringTest {
    private static final JavaClasses DRIVER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gscsweep.driver");

    private static final String KERNEL_COSTS = "org.gscsweep.kernel.internal.cost";
    private static final String KERNEL_CACHE = "org.gscsweep.kernel.internal.cache";

    /** A package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "common",
            "compact",
            "point",
            "table",
            "method",
            "text",
            "format",
            "structure",
            "spec",
            "solve",
            "store",
            "analysis",
            "figure",
            "imagefile",
            "export",
            "sweepfigure",
            "htmlreport",
            "cluster",
            "query",
            "queryfigure",
            "match",
            "sweep",
            "serve",
            "bench",
            "calibration",
            "cli");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.gscsweep.driver." + name).toArray(String[]::new);
    }

    @Test
    void dataFlowsOneWay() {
        noClasses().should().resideOutsideOfPackages(packages(LAYERS)).check(DRIVER);
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
                    .check(DRIVER);
        }
    }

    @Test
    void eachLibraryStaysWhereItIsNeeded() {
        confine("org.apache.spark..", "cluster", "query");
        confine("org.apache.parquet..", "store");
        // These come with Spark, which most commands start without.
        confine("org.apache.commons..", "cluster", "query");
        confine("com.google.common..", "cluster", "query");
        confine("picocli..", "cli");
        confine("java.awt..", "imagefile");
        confine("org.snakeyaml..", "format");
        confine("org.rcsb..", "format");
        confine("com.fasterxml..", "format", "store", "serve");
        confine(KERNEL_COSTS, "point", "method", "solve");
        confine(KERNEL_CACHE, "store", "query");
    }

    @Test
    void onlyBenchmarksAndTheCalibrationReachFurtherIntoTheKernelThanItsCostsAndCache() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("bench", "calibration")))
                .should()
                .dependOnClassesThat(resideInAPackage("org.gscsweep.kernel.internal..")
                        .and(resideOutsideOfPackage(KERNEL_COSTS))
                        .and(resideOutsideOfPackage(KERNEL_CACHE))
                        // Old rows get their warnings from the thresholds that new ones do.
                        .and(DescribedPredicate.not(JavaClass.Predicates.belongToAnyOf(GscRange.class))))
                .check(DRIVER);
    }

    private static void confine(String library, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of(users)))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(DRIVER);
    }
}
