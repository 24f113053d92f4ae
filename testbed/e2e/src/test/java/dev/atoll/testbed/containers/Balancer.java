package dev.atoll.testbed.containers;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A UDP load balancer on loopback. As in Kubernetes, a client keeps its backend, and new ones get the current one. */
final class Balancer implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private interface Receiver {
        void accept(DatagramPacket packet) throws IOException;
    }

    private final DatagramSocket front = new DatagramSocket(0, LOOPBACK);
    private final Map<SocketAddress, DatagramSocket> flows = new ConcurrentHashMap<>();
    private volatile int backend;

    Balancer(int backend) throws IOException {
        this.backend = backend;
        pump(
                front,
                packet -> flowOf(packet.getSocketAddress())
                        .send(new DatagramPacket(packet.getData(), packet.getLength())));
    }

    int port() {
        return front.getLocalPort();
    }

    void sendNewClientsTo(int port) {
        backend = port;
    }

    @Override
    public void close() {
        front.close();
        flows.values().forEach(DatagramSocket::close);
    }

    private DatagramSocket flowOf(SocketAddress client) throws IOException {
        if (!flows.containsKey(client)) {
            DatagramSocket flow = new DatagramSocket(0, LOOPBACK);
            flow.connect(LOOPBACK, backend);
            flows.put(client, flow);
            pump(flow, packet -> front.send(new DatagramPacket(packet.getData(), packet.getLength(), client)));
        }
        return flows.get(client);
    }

    private static void pump(DatagramSocket socket, Receiver receiver) {
        Thread thread = new Thread(() -> {
            byte[] bytes = new byte[2048];
            while (!socket.isClosed()) {
                try {
                    DatagramPacket packet = new DatagramPacket(bytes, bytes.length);
                    socket.receive(packet);
                    receiver.accept(packet);
                } catch (IOException lostAsAnyDatagramMayBe) {
                    continue;
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
