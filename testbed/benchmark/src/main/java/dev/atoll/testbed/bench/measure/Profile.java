package dev.atoll.testbed.bench.measure;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/** Sums up a flight recording: each sample of running Java code counts for the innermost part that it is in. */
final class Profile {
    private static final String OURS = "dev.atoll.";
    private static final Map<String, String> LIBRARIES = Map.of(
            "io.grpc.", "gRPC",
            "com.google.protobuf.", "Protobuf",
            "dev.atoll.v1.", "Protobuf",
            "io.lettuce.", "Lettuce",
            "io.netty.", "Lettuce",
            "cn.nukkit.", "the engine");

    private Profile() {}

    /** The samples in each part, most first, of the stacks that have a class which is wanted. */
    static Map<String, Integer> of(Path recording, Predicate<String> wanted) {
        Multiset<String> parts = HashMultiset.create();
        try (RecordingFile events = new RecordingFile(recording)) {
            while (events.hasMoreEvents()) {
                List<String> classes = stackOf(events.readEvent());
                if (classes.stream().anyMatch(wanted)) {
                    parts.add(classes.stream()
                            .flatMap(name -> partOf(name).stream())
                            .findFirst()
                            .orElse("the JDK"));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Integer> ordered = new LinkedHashMap<>();
        Multisets.copyHighestCountFirst(parts).forEachEntry(ordered::put);
        return ordered;
    }

    /** A library, or one of Atoll's packages. Other code counts for whatever called it. */
    static Optional<String> partOf(String className) {
        String name = className.replace("dev.atoll.shaded.", "");
        return LIBRARIES.entrySet().stream()
                .filter(library -> name.startsWith(library.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> name.startsWith(OURS)
                        ? Optional.of("`" + name.substring(OURS.length(), name.split("\\$")[0].lastIndexOf('.')) + "`")
                        : Optional.empty());
    }

    private static List<String> stackOf(RecordedEvent event) {
        if (!event.getEventType().getName().equals("jdk.ExecutionSample") || event.getStackTrace() == null) {
            return List.of();
        }
        return event.getStackTrace().getFrames().stream()
                .map(frame -> frame.getMethod().getType().getName())
                .toList();
    }
}
