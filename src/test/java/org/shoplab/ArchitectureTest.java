package org.shoplab;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.DurationSource;
import org.shoplab.engine.uncertainty.ShopModel;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    @Test
    void layersPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy("org.shoplab.engine..")
                .layer("formats")
                .definedBy("org.shoplab.formats..")
                .layer("cli")
                .definedBy("org.shoplab.cli..")
                .layer("lab")
                .definedBy("org.shoplab.lab..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayOnlyAccessLayers("engine")
                .whereLayer("cli")
                .mayOnlyAccessLayers("engine", "formats")
                .whereLayer("lab")
                .mayOnlyAccessLayers("engine", "formats")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.shoplab.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theEngineIsPlainJavaWithNoFilesOrClock() {
        classes()
                .that()
                .resideInAPackage("org.shoplab.engine..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                        "org.shoplab.engine..",
                        "java.lang..",
                        "java.util..",
                        "java.math",
                        "java.time",
                        "java.nio",
                        "org.apache.commons..",
                        "org.jspecify.."))
                .check(PRODUCT);
    }

    @Test
    void onlyTheLabNeedsAServer() {
        noClasses()
                .that()
                .resideInAnyPackage("org.shoplab.formats..", "org.shoplab.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void theEngineCallsNothingThatDiffersBetweenHosts() {
        Pattern unrepeatable = Pattern.compile(
                "java\\.lang\\.(Math\\.(exp|log|pow|sin|cos|tan|cbrt|hypot|random)|System\\.(nanoTime|currentTime)).*|java\\.util\\..*Random.*|java\\.time\\.(\\w+\\.now|Clock|ZoneId).*");
        noClasses()
                .that()
                .resideInAPackage("org.shoplab.engine..")
                .should()
                .callCodeUnitWhere(describe(
                        "the result may vary",
                        call -> unrepeatable
                                .matcher(call.getTarget().getFullName())
                                .matches()))
                .check(PRODUCT);
    }

    @Test
    void policiesCannotReachTheDrawnDurations() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.shoplab.engine.policy",
                        "org.shoplab.engine.plan",
                        "org.shoplab.engine.rules",
                        "org.shoplab.engine.search",
                        "org.shoplab.engine.rollout")
                .or()
                .belongToAnyOf(Floor.class, ShopModel.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(DurationSource.class, DurationSampler.class)
                .check(PRODUCT);
    }
}
