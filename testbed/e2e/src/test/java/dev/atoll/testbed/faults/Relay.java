package dev.atoll.testbed.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Stands between one coordinator and its clients on loopback, and can hold up what one plugin sends or is sent. */
final class Relay implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private record Block(String plugin, boolean bothWays, CompletableFuture<Void> lifted) {}

    private final ServerSocket listener;
    private final int target;
    private final Set<Pair> pairs = ConcurrentHashMap.newKeySet();
    private volatile Block block = new Block("", false, CompletableFuture.completedFuture(null));

    Relay(int port, int target) throws IOException {
        this.listener = new ServerSocket(port, 128, LOOPBACK);
        this.target = target;
        inBackground(this::accept);
    }

    /** Nothing reaches the plugin, not even the end of a connection. With {@code bothWays}, nothing leaves it. */
    void block(String plugin, boolean bothWays) {
        block = new Block(plugin, bothWays, new CompletableFuture<>());
    }

    void unblock() {
        block.lifted().complete(null);
    }

    void breakConnections() {
        pairs.forEach(Pair::close);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        unblock();
        breakConnections();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = listener.accept();
                inBackground(new Pair(client)::open);
            }
        } catch (IOException e) {
            if (!listener.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "relay");
        thread.setDaemon(true);
        thread.start();
    }

    private final class Pair {
        private static final int OPENING_BYTES = 4096;

        private final Socket client;
        private final Socket server = new Socket();
        /** All connections come from loopback, so a plugin's is told by the name in its Hello. */
        private volatile String opening = "";

        Pair(Socket client) {
            this.client = client;
        }

        void open() {
            pairs.add(this);
            try {
                server.connect(new InetSocketAddress(LOOPBACK, target));
                client.setTcpNoDelay(true);
                server.setTcpNoDelay(true);
            } catch (IOException refused) {
                close();
                return;
            }
            inBackground(() -> pump(server, client));
            pump(client, server);
        }

        void close() {
            pairs.remove(this);
            try {
                client.close();
                server.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private void pump(Socket from, Socket to) {
            byte[] buffer = new byte[16 << 10];
            try {
                InputStream in = from.getInputStream();
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    if (from == client && opening.length() < OPENING_BYTES) {
                        opening += new String(buffer, 0, read, ISO_8859_1);
                    }
                    waitIfBlocked(to);
                    to.getOutputStream().write(buffer, 0, read);
                }
                waitIfBlocked(to);
                close();
            } catch (IOException ended) {
                waitIfBlocked(to);
                close();
            }
        }

        private void waitIfBlocked(Socket to) {
            Block current = block;
            // Field 1 of Hello, the name, and the start of field 2.
            String hello = "\n" + (char) current.plugin().length() + current.plugin() + (char) 0x12;
            if ((to == client || current.bothWays()) && opening.contains(hello)) {
                current.lifted().join();
            }
        }
    }
}
