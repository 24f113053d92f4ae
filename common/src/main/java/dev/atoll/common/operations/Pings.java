package dev.atoll.common.operations;

import static java.util.Objects.requireNonNull;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/** Finds out which Bedrock servers answer the ping that the game sends for its server list. */
public final class Pings {
    private static final byte PING = 0x01;
    private static final byte PONG = 0x1c;
    private static final byte[] MAGIC = HexFormat.of().parseHex("00ffff00fefefefefdfdfdfd12345678");
    private static final int TRIES = 3;
    private static final Duration WAIT = Duration.ofSeconds(1);

    private Pings() {}

    /** The names of those that do not, sorted. It blocks, for a few seconds if there are any. */
    public static List<String> unanswered(Map<String, Address> servers) {
        List<String> names = List.copyOf(new TreeSet<>(servers.keySet()));
        // A pong repeats the ping's clock field, which here says whose it is: a server may answer from another address.
        Map<Long, InetSocketAddress> waiting = new TreeMap<>();
        for (int i = 0; i < names.size(); i++) {
            Address address = requireNonNull(servers.get(names.get(i)));
            waiting.put((long) i, new InetSocketAddress(address.host(), address.port()));
        }
        try (DatagramSocket socket = new DatagramSocket()) {
            for (int round = 0; round < TRIES && !waiting.isEmpty(); round++) {
                waiting.forEach((index, address) -> send(socket, index, address));
                collect(socket, waiting);
            }
        } catch (IOException e) {
            throw Refusal.failed("cannot send pings: " + e.getMessage());
        }
        return waiting.keySet().stream()
                .map(index -> names.get(index.intValue()))
                .toList();
    }

    /** False where there is no such host or no route to it, which then counts as no answer. */
    private static boolean send(DatagramSocket socket, long index, InetSocketAddress address) {
        byte[] ping = ByteBuffer.allocate(1 + Long.BYTES + MAGIC.length + Long.BYTES)
                .put(PING)
                .putLong(index)
                .put(MAGIC)
                .array();
        try {
            socket.send(new DatagramPacket(ping, ping.length, address));
            return true;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private static void collect(DatagramSocket socket, Map<Long, InetSocketAddress> waiting) throws IOException {
        long deadline = System.nanoTime() + WAIT.toNanos();
        byte[] bytes = new byte[2048];
        while (!waiting.isEmpty() && deadline - System.nanoTime() > 0) {
            socket.setSoTimeout((int) Math.max(1, TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime())));
            DatagramPacket pong = new DatagramPacket(bytes, bytes.length);
            try {
                socket.receive(pong);
            } catch (SocketTimeoutException e) {
                return;
            }
            if (pong.getLength() > Long.BYTES && bytes[0] == PONG) {
                waiting.remove(ByteBuffer.wrap(bytes).getLong(1));
            }
        }
    }
}
