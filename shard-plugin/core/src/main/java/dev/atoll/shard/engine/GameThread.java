package dev.atoll.shard.engine;

/** The thread that it was made on, for holding plugins to it. */
public final class GameThread {
    private final Thread thread = Thread.currentThread();

    public boolean isCurrent() {
        return Thread.currentThread().equals(thread);
    }

    public void require() {
        if (!isCurrent()) {
            throw new IllegalStateException("Atoll's API is for the game thread, and this is "
                    + Thread.currentThread().getName() + "; use the server's scheduler to get there");
        }
    }
}
