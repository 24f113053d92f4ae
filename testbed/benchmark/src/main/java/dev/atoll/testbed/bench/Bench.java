package dev.atoll.testbed.bench;

import dev.atoll.common.Refusal;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.bench.measure.Effort;
import dev.atoll.testbed.bench.measure.Plan;
import dev.atoll.testbed.bench.real.RealComparisons;
import dev.atoll.testbed.bench.report.Key;
import dev.atoll.testbed.bench.report.ManualPage;
import dev.atoll.testbed.bench.report.Run;
import dev.atoll.testbed.bench.simulated.SimulatedComparisons;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.Folders;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code testbed/bench}. A missed target is a result: it fails only if something could not be measured. */
@Command(
        name = "testbed/bench",
        description = "Measure Atoll against what people use instead. See docs/performance.md.")
public final class Bench implements Callable<Integer> {
    private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    private static final PrintStream ERR = new PrintStream(System.err, true, StandardCharsets.UTF_8);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(names = "--quick", description = "Take a quarter of the samples, at the same sizes, in five minutes.")
    private boolean quick;

    @Option(names = "--json", description = "Print an object in which each key is its ratio.")
    private boolean json;

    @Option(names = "--only", split = ",", paramLabel = "KEY", description = "Measure just these keys.")
    private Set<Key> only = EnumSet.noneOf(Key.class);

    @Option(names = "--profile", description = "Also record each load with Java Flight Recorder.")
    private boolean profile;

    @Option(names = "--write-docs", description = "Replace the figures in docs/performance.md.")
    private boolean writeDocs;

    @Option(names = "--engine", paramLabel = "mot|pnx", description = "As for 'atoll up'.")
    private @Nullable String engine;

    @Option(names = "--shard-jar", paramLabel = "FILE", description = "As for 'atoll up'.")
    private @Nullable Path shardJar;

    @Option(names = "--proxy-jar", paramLabel = "FILE", description = "As for 'atoll up'.")
    private @Nullable Path proxyJar;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .registerConverter(Key.class, Bench::keyNamed)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    ERR.println("bench: " + Refusal.from(failure).getMessage());
                    return 1;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        List<String> objections = objections();
        if (!objections.isEmpty()) {
            ERR.println("bench: " + objections.get(0));
            return 2;
        }
        DoubleSupplier steal = Machine.watchSteal();
        Run run = new Run(ERR::println);
        Engines engines = new Engines(engine, shardJar, proxyJar);
        Path folder = Checkout.root().resolve("testbed/benchmark/target/run");
        RealComparisons.stopLeftovers(folder);
        Folders.delete(folder);
        Plan plan = new Plan(
                only.isEmpty() ? EnumSet.allOf(Key.class) : only,
                quick ? Effort.QUICK : Effort.FULL,
                Files.createDirectories(folder),
                profile,
                run);

        run.describe("machine", Machine.describe());
        plan.measure(Key.SELECTOR, () -> new SelectorComparison(plan.effort()).measure());
        RealComparisons.measure(plan, engines);
        SimulatedComparisons.measure(plan);
        run.describe("run", (quick ? "quick" : "full") + ", " + run.elapsed().toSeconds() + " s");

        run.describe(
                "steal", "the host withheld " + Math.round(steal.getAsDouble() * 100) + "% of the processors' time");

        String object = run.json().toPrettyString();
        Files.writeString(folder.resolve("result.json"), object + "\n");
        OUT.println(json ? object : run.markdown().replace("<br>", ", "));
        run.failures().forEach(failure -> ERR.println("bench: could not measure " + failure + "; logs in " + folder));
        if (writeDocs) {
            new ManualPage(Checkout.root().resolve("docs/performance.md")).replaceFigures(run);
        }
        return run.failures().isEmpty() ? 0 : 1;
    }

    /** What would otherwise come to light minutes into a run. */
    private List<String> objections() {
        Stream.Builder<String> objections = Stream.builder();
        if (!Files.exists(Path.of("/proc/self/schedstat"))) {
            objections.add("it needs Linux, whose /proc tells it the memory and processor time of a process");
        }
        if (writeDocs && !only.isEmpty()) {
            objections.add("--write-docs needs every key: leave out --only");
        }
        if (engine != null && !List.of("mot", "pnx").contains(engine)) {
            objections.add("--engine must be mot or pnx, not " + engine);
        }
        Stream.of(shardJar, proxyJar)
                .filter(jar -> jar != null && !Files.isRegularFile(jar))
                .forEach(jar -> objections.add(jar + ": no such file"));
        return objections.build().toList();
    }

    private static Key keyNamed(String word) {
        return Stream.of(Key.values())
                .filter(key -> key.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + word + "' is not one of "
                        + Stream.of(Key.values()).map(Key::word).toList()));
    }
}
