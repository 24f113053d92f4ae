package dev.atoll.coordinator.local.supervisor;

import dev.atoll.coordinator.local.process.Ports;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Asks a Bedrock server on this machine for its entry in the server list, as the game does. */
public final class RakNetPing {
    private static final byte PING = 0x01;
    private static final byte PONG = 0x1c;
    private static final byte[] MAGIC = HexFormat.of().parseHex("00ffff00fefefefefdfdfdfd12345678");
    private static final int PONG_HEADER = 1 + Long.BYTES + Long.BYTES + MAGIC.length + Short.BYTES;
    private static final int TIMEOUT_MILLIS = 500;

    private RakNetPing() {}

    /** The newest game version that the server takes, or empty if it does not answer. */
    public static Optional<String> gameVersion(int port) {
        try (DatagramSocket socket = new DatagramSocket(Ports.socket(0))) {
            socket.connect(Ports.socket(port));
            socket.setSoTimeout(TIMEOUT_MILLIS);
            byte[] ping = ByteBuffer.allocate(1 + Long.BYTES + MAGIC.length + Long.BYTES)
                    .put(PING)
                    .putLong(0)
                    .put(MAGIC)
                    .array();
            socket.send(new DatagramPacket(ping, ping.length));
            byte[] bytes = new byte[2048];
            DatagramPacket pong = new DatagramPacket(bytes, bytes.length);
            socket.receive(pong);
            if (bytes[0] != PONG || pong.getLength() <= PONG_HEADER) {
                return Optional.empty();
            }
            // MCPE;name;protocol;version;players;... A semicolon in the name has a backslash before it.
            String[] fields = new String(bytes, PONG_HEADER, pong.getLength() - PONG_HEADER, StandardCharsets.UTF_8)
                    .split("(?<!\\\\);");
            return Optional.of(fields.length > 3 ? fields[3] : "");
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
