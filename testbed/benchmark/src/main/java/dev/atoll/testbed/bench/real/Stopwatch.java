package dev.atoll.testbed.bench.real;

import dev.atoll.common.config.TextFile;
import dev.atoll.testbed.network.LocalNetwork;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/** The benchmark's plugin on one shard. */
record Stopwatch(LocalNetwork network, String shard) {
    /** Something that the plugin saw, and when, in microseconds since 1970. */
    record Note(String kind, long micros, List<Long> values) {
        boolean is(String wanted) {
            return kind.equals(wanted);
        }
    }

    /** A tick's length, Atoll's time in it by the clock and on the processor, and how many players took a step. */
    record Tick(long nanos, long atollNanos, long atollCpuNanos, long moves) {}

    /** On the plugin's clock, as the shards run on this machine. */
    static long now() {
        return ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    }

    static List<Tick> ticksBetween(List<Note> notes, long from, long to) {
        return notes.stream()
                .filter(note -> note.is("tick") && from <= note.micros() && note.micros() <= to)
                .map(Note::values)
                .map(values -> new Tick(values.get(0), values.get(1), values.get(2), values.get(3)))
                .toList();
    }

    /** Whether a stack that has this class is Atoll's work on the game thread. */
    static boolean isAtollsTick(String className) {
        return className.equals("dev.atoll.shard.engine.GameLoop");
    }

    Path folder() {
        return network.folderOf(shard).resolve("plugins/AtollStopwatch");
    }

    void tell(String words) {
        network.cli().json("exec", "--shard", shard, "stopwatch " + words);
    }

    /** What it has seen since the last call. */
    List<Note> take() {
        tell("dump");
        return TextFile.read(folder().resolve("record.txt"))
                .lines()
                .map(line -> line.split(" "))
                .map(words -> new Note(
                        words[0],
                        Long.parseLong(words[1]),
                        Stream.of(words).skip(2).map(Long::valueOf).toList()))
                .toList();
    }
}
