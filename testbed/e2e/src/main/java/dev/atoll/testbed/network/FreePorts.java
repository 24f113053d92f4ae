package dev.atoll.testbed.network;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** Finds room on loopback for a network, below the range from which the system hands out ports. */
public final class FreePorts {
    private static final int RUN = 16;

    private FreePorts() {}

    /** The first of several ports in a row that are free for both UDP and TCP. */
    public static int first() {
        return ThreadLocalRandom.current()
                .ints(100, 20_000, 32_000)
                .filter(first -> IntStream.range(first, first + RUN).allMatch(FreePorts::isFree))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no free ports on loopback"));
    }

    private static boolean isFree(int port) {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (DatagramSocket udp = new DatagramSocket(port, loopback);
                ServerSocket tcp = new ServerSocket(port, 1, loopback)) {
            return udp.isBound() && tcp.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
