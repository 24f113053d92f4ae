package dev.atoll.testbed.powernukkitx;

import cn.nukkit.Nukkit;
import cn.nukkit.Server;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** The entry point of the server jar. It takes PowerNukkitX's own arguments. */
public final class RepairedServer {
    private static final int SAVE_SECONDS = 60;

    private RepairedServer() {}

    public static void main(String[] args) throws IOException, IllegalAccessException {
        System.setProperty("disableSentry", "true");
        StaleDatagramsPatch.apply();
        Thread game = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> saveAndStop(game), "save-and-stop"));
        Nukkit.main(args);
    }

    /** PowerNukkitX has no shutdown hook: left alone, it loses on SIGTERM whatever changed since its last autosave. */
    private static void saveAndStop(Thread game) {
        Server server = Server.getInstance();
        if (server == null) {
            return;
        }
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SAVE_SECONDS);
        try {
            while (game.isAlive() && !isExiting(game) && System.nanoTime() < deadline) {
                // Stopped before its first tick, its scheduler overflows an int and spins for ever.
                if (server.getTick() > 0) {
                    server.shutdown();
                }
                game.join(20);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Having saved, the game thread calls System.exit, which waits for this hook and so never lets the thread end. */
    private static boolean isExiting(Thread thread) {
        for (StackTraceElement frame : thread.getStackTrace()) {
            if (frame.getClassName().equals("java.lang.Runtime")
                    && frame.getMethodName().equals("exit")) {
                return true;
            }
        }
        return false;
    }
}
