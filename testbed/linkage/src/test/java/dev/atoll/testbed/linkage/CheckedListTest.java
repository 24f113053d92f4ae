package dev.atoll.testbed.linkage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CheckedListTest {
    private final Workshop workshop;
    private final CheckedList list;

    CheckedListTest(@TempDir Path folder) {
        workshop = new Workshop(folder);
        list = new CheckedList("Engine", folder.resolve("list.txt"));
    }

    static Stream<Arguments> mismatches() throws IOException {
        try (InputStream in = CheckedListTest.class.getResourceAsStream("/mismatches.txt")) {
            return Stream.of(new String(in.readAllBytes(), UTF_8).split("\\R\\R"))
                    .skip(1)
                    .map(lines -> Arguments.of(lines.lines().toArray()));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mismatches")
    void catches(String name, String api, String source, String real, String problem) throws IOException {
        Path apiJar = workshop.engine(api);
        Plugin plugin = workshop.plugin(source, apiJar);

        assertThat(list.check(plugin, workshop.engine(real), true))
                .as(name)
                .anySatisfy(found -> assertThat(found).contains(problem));
        assertThat(list.file()).as("the list after a failed check").doesNotExist();
        assertThat(list.check(plugin, apiJar, true)).as("against its own API").isEmpty();
    }

    @Test
    void acceptsDifferencesThatStillLink() throws IOException {
        Path api = workshop.engine("class A { public static final int N = 1; public void m() {} } | class Only {}");
        Plugin plugin = workshop.plugin(
                "class P { enum Own { N } Object o = Own.N; /* A.N */ String s = \"A.N\";"
                        + " } | class Q extends A { void f() { m(); toString(); } public void extra() {} }"
                        + " | class Elsewhere { Only only; }",
                api);
        Path real = workshop.engine("interface I { void extra(); default void d() {} }"
                + " | abstract class B implements I { protected void m() {} } | abstract class A extends B {}");

        assertThat(list.check(plugin, real, true)).isEmpty();
    }

    @Test
    void writesASortedListThatStandsInForTheEngine() throws IOException {
        Path api = workshop.engine("class A { public int n; public static void m() {} }");
        Plugin plugin = workshop.plugin("class P { int f(A a) { A.m(); return a.n; } }", api);

        assertThat(list.check(plugin, api, true)).isEmpty();

        assertThat(Files.readAllLines(list.file()))
                .startsWith("# Checked against Engine 1.2-R1 (commit abc1234)")
                .endsWith("engine/A call static m()V", "engine/A class", "engine/A read n:I", "engine/A type");
        assertThat(list.check(plugin, null, false)).isEmpty();
    }

    @Test
    void refusesAReferenceThatIsNotOnTheList() throws IOException {
        Path api = workshop.engine("class A { public void m() {} public void n() {} }");
        list.check(workshop.plugin("class P { void f(A a) { a.m(); } }", api), api, true);
        Plugin grown = workshop.plugin("class P { void f(A a) { a.m(); a.n(); } }", api);

        List<String> expected = List.of("engine/A call n()V: it is not on the list (needed by dev/atoll/x/P)");
        assertThat(list.check(grown, null, false)).isEqualTo(expected);
        assertThat(list.check(grown, api, false)).isEqualTo(expected);
    }

    @Test
    void knowsTheEnginesAbstractAndFinalMethodsFromTheListAlone() throws IOException {
        Path api = workshop.engine("abstract class A {}");
        Path real = workshop.engine("abstract class A { public abstract void m(); public final void n() {} }");
        assertThat(list.check(workshop.plugin("class P extends A { public void m() {} }", api), real, true))
                .isEmpty();

        assertThat(list.check(workshop.plugin("class P extends A { public void n() {} }", api), null, false))
                .containsExactly(
                        "dev/atoll/x/P does not implement m()V", "dev/atoll/x/P overrides the final method n()V");
    }

    @Test
    void checksEveryConstantOfTheDeclarations() throws IOException {
        Path declared = workshop.engine("class A { public static final int N = 1; }");
        Plugin base = workshop.plugin("class P {}", declared);
        Plugin plugin = new Plugin(base.jar(), base.checked(), Classes.in(List.of(declared)), base.apiOf(), List.of());

        assertThat(list.check(plugin, workshop.engine("class A { public static final int N = 2; }"), true))
                .containsExactly("engine/A constant N:I = '1': its value is '2' (needed by the declarations)");
    }

    @Test
    void refusesAJarThatPackagesDeclarationsOrUnrelocatedClasses() throws IOException {
        Path declared = workshop.engine("class A {}");
        Plugin base = workshop.plugin("class P {}", declared);
        Classes packaged = base.jar().over(Classes.in(List.of(declared, workshop.engine("class Library {}"))));
        Plugin plugin = new Plugin(packaged, base.checked(), Classes.in(List.of(declared)), base.apiOf(), List.of());

        assertThat(list.check(plugin, null, false))
                .containsExactly(
                        "engine/A is packaged, but is a declaration of the engine",
                        "engine/Library is packaged, but is not relocated");
    }

    @Test
    void namesAnEngineJarThatCannotBeRead() throws IOException {
        Plugin plugin = workshop.plugin("class P {}", workshop.engine("class A {}"));
        Path broken = Files.writeString(list.file().resolveSibling("broken.jar"), "not a zip");

        assertThatThrownBy(() -> list.check(plugin, broken, false))
                .hasMessageStartingWith(broken + " cannot be read as a jar");
    }
}
