package dev.atoll.testbed.structure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The modules that users get, and what each may use. docs/architecture.md says the same in words. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("atoll.root"));

    /** Each module, with those whose classes it may refer to. */
    static final Map<String, Set<String>> MODULES = Map.ofEntries(
            Map.entry("proto", Set.of()),
            Map.entry("common", Set.of("proto")),
            Map.entry("coordinator", Set.of("proto", "common")),
            Map.entry("proxy-plugin/core", Set.of("proto", "common")),
            Map.entry("proxy-plugin/waterdog", Set.of("proto", "common", "proxy-plugin/core")),
            Map.entry("shard-plugin/api", Set.of()),
            Map.entry("shard-plugin/processor", Set.of("shard-plugin/api")),
            Map.entry("shard-plugin/core", Set.of("proto", "common", "shard-plugin/api")),
            Map.entry("shard-plugin/nukkit-mot", Set.of("proto", "common", "shard-plugin/core")),
            Map.entry("shard-plugin/powernukkitx", Set.of("proto", "common", "shard-plugin/core")),
            Map.entry(
                    "shard-plugin/bundle",
                    Set.of("common", "shard-plugin/core", "shard-plugin/nukkit-mot", "shard-plugin/powernukkitx")),
            Map.entry("examples/spleef", Set.of("shard-plugin/api")));

    private Product() {}

    static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : MODULES.keySet()) {
            sources.addAll(filesIn(ROOT.resolve(module).resolve("src/main"), ".java"));
        }
        return sources;
    }

    static List<Path> filesIn(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }
}
