package dev.atoll.common.playerdata;

import dev.atoll.common.Log;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Peer;
import dev.atoll.common.loop.Loop;
import dev.atoll.v1.PlayerDataReceipt;
import dev.atoll.v1.SavePlayerData;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * The saves that the coordinator has yet to answer: the newest of each session. One that is not answered promptly goes
 * to the journal as well. Confined to its loop.
 */
final class Saves {
    private static final Duration JOURNAL_AFTER = Duration.ofMillis(250);
    private static final Duration RETRY = Duration.ofMillis(500);
    private static final Duration CALL_LIMIT = Duration.ofSeconds(15);
    /** Well within what the link lets wait, also after an outage that left a save for every player. */
    private static final int MAX_CALLS = 64;

    private static final int MAX_BYTES = 2 << 20;

    private static final class Unsent {
        private SavePlayerData save;
        private Instant journalDue;
        private Instant sendDue;
        private long journalled;
        private boolean writing;
        private boolean sending;

        Unsent(SavePlayerData save, Instant now) {
            this.save = save;
            this.journalDue = now.plus(JOURNAL_AFTER);
            this.sendDue = now;
        }
    }

    private final Peer coordinator;
    private final Loop loop;
    private final Journal journal;
    private final Executor disk;
    private final Log log;
    private final Consumer<SavePlayerData> fenced;
    private final Complaints complaints;
    private final Map<String, Unsent> unsent = new LinkedHashMap<>();
    private int calls;
    private long bytes;

    /** Reads the journal, and so blocks. {@code disk} must run its tasks in order. */
    Saves(Peer coordinator, Loop loop, Journal journal, Executor disk, Log log, Consumer<SavePlayerData> fenced) {
        this.coordinator = coordinator;
        this.loop = loop;
        this.journal = journal;
        this.disk = disk;
        this.log = log;
        this.fenced = fenced;
        this.complaints = new Complaints(loop, log);
        for (SavePlayerData save : journal.load(log)) {
            // Its session ended with the process that wrote it.
            Unsent left = new Unsent(save.toBuilder().setRelease(true).build(), loop.now());
            left.journalled = save.getSequence();
            unsent.put(save.getSession(), left);
        }
    }

    void submit(SavePlayerData save) {
        Unsent entry = unsent.computeIfAbsent(save.getSession(), session -> new Unsent(save, loop.now()));
        entry.save = entry.save.hasBeforeDeath() && !save.hasBeforeDeath()
                ? save.toBuilder().setBeforeDeath(entry.save.getBeforeDeath()).build()
                : save;
        send(entry);
    }

    boolean hasAnyOf(String playerId) {
        return unsent.values().stream()
                .anyMatch(entry -> entry.save.getPlayerId().equals(playerId));
    }

    int size() {
        return unsent.size();
    }

    /** Sends and journals whatever is due. */
    void review() {
        for (Unsent entry : List.copyOf(unsent.values())) {
            send(entry);
            if (!entry.writing && !entry.journalDue.isAfter(loop.now())) {
                write(entry);
            }
        }
    }

    void journalAll() {
        unsent.values().forEach(this::write);
    }

    private void send(Unsent entry) {
        if (entry.sending
                || !coordinator.connected()
                || entry.sendDue.isAfter(loop.now())
                || calls >= MAX_CALLS
                || bytes >= MAX_BYTES) {
            return;
        }
        SavePlayerData save = entry.save;
        entry.sending = true;
        calls++;
        bytes += save.getSerializedSize();
        coordinator.call(save, PlayerDataReceipt.class, CALL_LIMIT).whenComplete((receipt, failure) -> {
            entry.sending = false;
            calls--;
            bytes -= save.getSerializedSize();
            if (failure == null) {
                answered(entry, save, receipt);
            } else {
                entry.sendDue = loop.now().plus(RETRY);
                complaints.warn("Player data is not saved yet, and is kept here", Refusal.from(failure));
            }
        });
    }

    private void answered(Unsent entry, SavePlayerData save, PlayerDataReceipt receipt) {
        if (entry.save.getSequence() == save.getSequence()) {
            unsent.remove(save.getSession());
            if (entry.journalled > 0 || entry.writing) {
                disk.execute(() -> erase(save.getSession()));
            }
        } else {
            if (entry.save.getBeforeDeath().equals(save.getBeforeDeath())) {
                entry.save = entry.save.toBuilder().clearBeforeDeath().build();
            }
            send(entry);
        }
        if (receipt.getFenced()) {
            fenced.accept(save);
        }
    }

    private void write(Unsent entry) {
        SavePlayerData save = entry.save;
        if (entry.journalled == save.getSequence()) {
            return;
        }
        entry.writing = true;
        disk.execute(() -> {
            try {
                journal.write(save);
                loop.execute(() -> {
                    entry.writing = false;
                    entry.journalled = save.getSequence();
                });
            } catch (IOException e) {
                complaints.warn(
                        "Unsent player data could not be written to disk, and is only in memory",
                        Refusal.failed(e.toString()));
                loop.execute(() -> {
                    entry.writing = false;
                    entry.journalDue = loop.now().plus(RETRY);
                });
            }
        });
    }

    private void erase(String session) {
        try {
            journal.delete(session);
        } catch (IOException e) {
            // Sending it again after a restart does no harm.
            log.warn("Could not delete player data that has been sent: " + e);
        }
    }
}
