package dev.atoll.coordinator.local.process;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Finds free loopback ports, and never gives the same one twice. */
public final class Ports {
    public static final String HOST = "127.0.0.1";

    // Below the ports that systems give to outgoing connections, so none is lost while its server restarts.
    private static final int LOWEST = 20_000;
    private static final int HIGHEST = 32_000;
    private static final int TRIES = 1_000;

    private final Set<Integer> given = new HashSet<>();

    public static Address address(int port) {
        return new Address(HOST, port);
    }

    @SuppressWarnings("AddressSelection") // A literal, which names one address: the one that the servers are told.
    public static InetSocketAddress socket(int port) {
        return new InetSocketAddress(HOST, port);
    }

    /** Takes the UDP port that players will use, or refuses. */
    public void claim(int port) {
        try {
            new DatagramSocket(socket(port)).close();
        } catch (IOException e) {
            throw Refusal.refused("UDP port " + port + " is taken or not allowed (" + e.getMessage()
                    + "): stop what uses it, or choose another with --port");
        }
        given.add(port);
    }

    /** A port that is free for both TCP and UDP. */
    public int free() {
        for (int i = 0; i < TRIES; i++) {
            int port = ThreadLocalRandom.current().nextInt(LOWEST, HIGHEST);
            if (given.add(port) && isFree(port)) {
                return port;
            }
        }
        throw Refusal.failed("no port from " + LOWEST + " to " + HIGHEST + " is free on " + HOST);
    }

    private static boolean isFree(int port) {
        try (ServerSocket tcp = new ServerSocket()) {
            tcp.bind(socket(port));
            new DatagramSocket(socket(port)).close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
