package dev.atoll.testbed.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atoll.common.Address;
import dev.atoll.testbed.Checkout;
import dev.atoll.testbed.Patience;
import dev.atoll.testbed.network.CliResult;
import dev.atoll.testbed.network.Engines;
import dev.atoll.testbed.network.Folders;
import dev.atoll.testbed.network.FreePorts;
import dev.atoll.testbed.network.LocalNetwork;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Two shards with no custom blocks, and two coordinators that are reached only through relays. */
final class FaultNetwork implements AutoCloseable {
    static final List<String> COORDINATORS = List.of("coordinator-1", "coordinator-2");

    private final Path work = Checkout.root().resolve("testbed/e2e/target/faults");
    private final LocalNetwork network = new LocalNetwork(work.resolve("network"), Engines.fromSystemProperties());
    private final SmallDisk disk = new SmallDisk(network.folderOf("shard-2"));
    private final List<Relay> relays = new ArrayList<>();
    private List<Address> addresses = List.of();
    private boolean mounted;

    /** The caller must close it, also if this fails. */
    void start() throws IOException {
        // A run that was killed outright may have left its network behind.
        network.cli().run("down").orThrow();
        disk.unmount();
        Folders.delete(work);
        mounted = disk.mount();
        network.configure("shard-2/plugins/Atoll/config.yml", "labels:\n  fate: struck\n");
        List<String> options = new ArrayList<>(List.of("--coordinators", "2"));
        options.addAll(Saboteurs.build(network.engines(), work.resolve("plugins")));
        network.start(System.out::println, options.toArray(String[]::new));
        addresses = Address.parseAll(Files.readString(network.home().resolve("address")));
        int free = FreePorts.first();
        for (String coordinator : COORDINATORS) {
            Address address = addressOf(coordinator);
            configure(coordinator, "listen", address.host() + ":" + free);
            configure(coordinator, "advertise", address.toString());
            network.process(coordinator).stop();
            relays.add(new Relay(address.port(), free++));
        }
        awaitWhole();
        System.out.println("Fault tests run on " + network.describe() + "; logs in " + network.logFolder());
    }

    LocalNetwork network() {
        return network;
    }

    Path work() {
        return work;
    }

    List<Relay> relays() {
        return relays;
    }

    /** The second shard's, where mounting is allowed. */
    Optional<SmallDisk> disk() {
        return Optional.of(disk).filter(any -> mounted);
    }

    Address addressOf(String coordinator) {
        return addresses.get(COORDINATORS.indexOf(coordinator));
    }

    String leader() {
        String address = network.cli().json("status").path("leader").asText();
        return COORDINATORS.get(addresses.indexOf(Address.parse(address)));
    }

    long epoch() {
        return network.cli().json("status").path("epoch").asLong();
    }

    /** Waits as {@link LocalNetwork#awaitWhole} does, and for Redis and the standby too. */
    void awaitWhole() {
        for (String coordinator : COORDINATORS) {
            Patience.await(coordinator + " to lead or stand by").until(() -> {
                CliResult status = network.cli()
                        .with("ATOLL_ADDRESS", addressOf(coordinator).toString())
                        .runJson("status");
                return status.exit() == 0
                        && status.json().path("redisReachable").asBoolean();
            });
        }
        network.awaitWhole();
    }

    String setting(String coordinator, String key) {
        Matcher line = lineFor(key).matcher(read(configOf(coordinator)));
        return line.find() ? line.group(1).replaceAll("[\"']", "") : "";
    }

    /** Takes effect when the coordinator is next started. */
    void configure(String coordinator, String key, String value) throws IOException {
        String others = lineFor(key).matcher(read(configOf(coordinator))).replaceAll("");
        Files.writeString(configOf(coordinator), others + "\n" + key + ": \"" + value + "\"\n");
    }

    static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            network.close();
            for (Relay relay : relays) {
                relay.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            disk.unmount();
        }
    }

    private Path configOf(String coordinator) {
        return network.folderOf(coordinator).resolve("config.yml");
    }

    private static Pattern lineFor(String key) {
        return Pattern.compile("(?m)^" + key + ": (.*)$");
    }
}
