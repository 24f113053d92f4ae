package dev.atoll.testbed.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.Folders;
import dev.atoll.testbed.network.LocalNetwork;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the steps of the tour on a network of its own, and leaves nothing running however it ends. */
@Command(
        name = "atoll demo",
        description = "Starts a network, has bots play on it, shows what each of them received, and stops.")
public final class Demo implements Callable<Integer> {
    private static final List<Step> STEPS =
            List.of(new JoinStep(), new WorldStep(), new CommandStep(), new SpleefStep());

    @Option(names = "--engine", paramLabel = "NAME", description = "As for 'atoll up'.")
    private @Nullable String engine;

    @Option(names = "--shard-jar", paramLabel = "FILE", description = "A Nukkit-MOT jar to run the shards on.")
    private @Nullable Path shardJar;

    @Option(names = "--proxy-jar", paramLabel = "FILE", description = "A WaterdogPE jar to put in front of them.")
    private @Nullable Path proxyJar;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private volatile boolean interrupted;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Demo()).execute(args));
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        Transcript transcript = new Transcript(json ? err : out);
        LocalNetwork network =
                new LocalNetwork(Files.createTempDirectory("atoll-demo-"), new Engines(engine, shardJar, proxyJar));
        Thread onInterrupt = new Thread(() -> {
            interrupted = true;
            err.println("Stopping the network...");
            network.close();
            Folders.delete(network.home());
        });
        Runtime.getRuntime().addShutdownHook(onInterrupt);

        String failure = null;
        try (network) {
            play(network, transcript);
        } catch (RuntimeException e) {
            failure = String.valueOf(e.getMessage());
        }
        if (interrupted) {
            return 1;
        }
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
        if (failure != null && Files.isDirectory(network.logFolder())) {
            failure += " (the logs are in " + network.logFolder() + ")";
        } else {
            Folders.delete(network.home());
        }
        if (json) {
            out.println(transcript.toJson(failure));
        }
        if (failure != null) {
            err.println("atoll: " + failure);
        }
        return failure == null ? 0 : 1;
    }

    private static void play(LocalNetwork network, Transcript transcript) {
        transcript.begin("Start a network");
        network.startAsAnOperator(transcript::progress);
        transcript.note(network.describe());
        Stage stage = new Stage(network, transcript);
        for (Step step : STEPS) {
            transcript.begin(step.title());
            step.play(stage);
            stage.showWhatBotsReceived();
        }
        transcript.begin("Stop the network");
    }
}
