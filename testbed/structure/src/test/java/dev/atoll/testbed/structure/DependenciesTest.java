package dev.atoll.testbed.structure;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which module and which package may depend on which, read from the compiled classes. */
class DependenciesTest {
    private static JavaClasses product;

    @BeforeAll
    static void readClasses() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .importPaths(Product.MODULES.keySet().stream()
                        .map(DependenciesTest::classesOf)
                        .toList());
    }

    static Set<String> modules() {
        return Product.MODULES.keySet();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyThoseThatItMay(String module) {
        Set<String> forbidden = new HashSet<>(modules());
        forbidden.remove(module);
        forbidden.removeAll(Product.MODULES.get(module));

        noClasses()
                .that(in(Set.of(module)))
                .should()
                .dependOnClassesThat(in(forbidden))
                .check(product);
    }

    @Test
    void packagesFormNoCycle() {
        // The API's root holds both its entry point and the result type that its parts return.
        slices().matching("dev.atoll.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("dev.atoll.api"), resideInAPackage("dev.atoll.api.*"))
                .check(product);
    }

    @Test
    void theApiShowsNothingButJavaAndNukkit() {
        classes()
                .that()
                .resideInAPackage("dev.atoll.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.atoll.api..", "java..", "cn.nukkit..", "org.jspecify..")
                .check(product);
    }

    @ParameterizedTest(name = "{0} is used by {1} alone")
    @CsvSource(
            delimiter = '|',
            value = {
                "cn.nukkit.. | api.. shard.. processor spleef",
                "dev.waterdog.. | proxy.waterdog",
                "org.cloudburstmc.. | proxy.waterdog shard.mot",
                "io.lettuce.. | coordinator.store",
                "io.micrometer.. | coordinator.monitoring",
                "io.grpc.netty.. | common.link common.tls coordinator.rpc coordinator.cli..",
                "picocli.. | coordinator.cli.. coordinator.local coordinator.deploy",
                "dev.atoll.coordinator.server | coordinator.server coordinator.cli.. coordinator.container",
                "dev.atoll.coordinator.cli.. | coordinator.cli.. coordinator.local.."
                        + " coordinator.deploy coordinator.container coordinator.addons",
                "dev.atoll.coordinator.local.. | coordinator.cli.. coordinator.local.."
                        + " coordinator.deploy coordinator.container",
            })
    void aLibraryOrPackageIsUsedOnlyWhereItBelongs(String used, String users) {
        String[] allowed =
                Stream.of(users.split(" ")).map(name -> "dev.atoll." + name).toArray(String[]::new);

        noClasses()
                .that()
                .resideOutsideOfPackages(allowed)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(product);
    }

    private static DescribedPredicate<JavaClass> in(Set<String> modules) {
        List<Path> folders = modules.stream().map(DependenciesTest::classesOf).toList();
        return DescribedPredicate.describe(
                "are in " + modules,
                type -> type.getSource()
                        .filter(source -> source.getUri().getScheme().equals("file"))
                        .filter(source -> folders.stream().anyMatch(Path.of(source.getUri())::startsWith))
                        .isPresent());
    }

    private static Path classesOf(String module) {
        return Product.ROOT.resolve(module).resolve("target/classes");
    }
}
