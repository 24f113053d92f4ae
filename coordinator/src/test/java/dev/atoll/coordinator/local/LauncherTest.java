package dev.atoll.coordinator.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.atoll.coordinator.local.files.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a checkout of its own, with a Maven and a Java that only record how they were called. */
class LauncherTest {
    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));
    private static final String SOURCE = "common/src/main/java/A.java";

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        assumeTrue(Files.exists(Path.of("/bin/sh")), "needs a POSIX shell");
        checkout = folder.toRealPath().resolve("my checkout");
        for (String file : List.of("pom.xml", "proto/pom.xml", "coordinator/pom.xml", SOURCE)) {
            PrivateFiles.write(checkout.resolve(file), "");
        }
        try (Stream<Path> files = Files.walk(checkout)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, LONG_AGO);
            }
        }
        Files.copy(Path.of(System.getProperty("atoll.root"), "atoll"), checkout.resolve("atoll"));
        script("java", """
                [ "$1" != -version ] || { echo 'openjdk version "17.0.1"' >&2; exit; }
                printf '%s\\n' "$@"
                """);
        script("mvn", """
                echo built >> builds
                while [ -e hold ]; do sleep 0.05; done
                [ ! -e broken ] || { echo '[ERROR] A.java: no'; exit 1; }
                echo '[INFO] Building atoll-common 1 [2/3]'
                echo jar > coordinator/target/atoll-coordinator.jar
                """);
    }

    private void script(String name, String body) throws IOException {
        Path file = folder.resolve("bin").resolve(name);
        PrivateFiles.write(file, "#!/bin/sh\n" + body);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Process launch(String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "my checkout/atoll").directory(folder.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        return builder.start();
    }

    private int builds() throws IOException {
        Path builds = checkout.resolve("builds");
        return Files.exists(builds) ? Files.readAllLines(builds).size() : 0;
    }

    private void editAfterTheLastBuild() throws IOException {
        try (Stream<Path> built = Files.list(checkout.resolve("coordinator/target"))) {
            for (Path file : built.toList()) {
                Files.setLastModifiedTime(file, LONG_AGO);
            }
        }
        Files.setLastModifiedTime(
                checkout.resolve(SOURCE), FileTime.from(LONG_AGO.toInstant().plusSeconds(60)));
    }

    @Test
    void buildsOnlyWhenSourcesAreNewerAndKeepsStandardOutputForTheCommand() throws Exception {
        Process first = launch("exec", "say two  words *");
        assertThat(first.inputReader().lines().filter(line -> !line.startsWith("-XX")))
                .containsExactly(
                        "-Datoll.root=" + checkout,
                        "-jar",
                        checkout + "/coordinator/target/atoll-coordinator.jar",
                        "exec",
                        "say two  words *");
        assertThat(first.errorReader().lines()).contains("  [2/3] atoll-common");
        assertThat(launch("status").waitFor()).isZero();
        assertThat(builds()).isEqualTo(1);
        editAfterTheLastBuild();
        assertThat(launch("status").waitFor()).isZero();
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void usesWhatMavenBuiltWithoutIt() throws Exception {
        PrivateFiles.write(checkout.resolve("coordinator/target/atoll-coordinator.jar"), "jar");
        assertThat(launch("status").waitFor()).isZero();
        assertThat(builds()).isZero();
    }

    @Test
    void twoAtOnceBuildOnce() throws Exception {
        Path hold = Files.createFile(checkout.resolve("hold"));
        Process first = launch("status");
        await().until(() -> builds() == 1);
        Process second = launch("status");
        assertThat(second.errorReader().readLine()).startsWith("Waiting for another build");
        Files.delete(hold);
        assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(0);
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildNamesItsLogAndDoesNotKeepANetworkFromStopping() throws Exception {
        launch("status").waitFor();
        editAfterTheLastBuild();
        Files.createFile(checkout.resolve("broken"));
        Process failed = launch("status");
        assertThat(failed.errorReader().lines())
                .endsWith("[ERROR] A.java: no", "atoll: the build failed; see " + checkout + "/target/launcher.log");
        assertThat(failed.waitFor()).isEqualTo(1);
        assertThat(launch("down").inputReader().lines()).endsWith("down");
    }

    @Test
    void saysSoWhenThereIsNoJava() throws Exception {
        Files.delete(folder.resolve("bin/java"));
        assertThat(launch("status").errorReader().lines())
                .singleElement()
                .asString()
                .contains("install JDK 17");
    }
}
