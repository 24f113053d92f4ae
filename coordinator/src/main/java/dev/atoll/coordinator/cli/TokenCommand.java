package dev.atoll.coordinator.cli;

import dev.atoll.common.Refusal;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Variables;
import dev.atoll.common.config.YamlFile;
import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.coordinator.local.files.PrivateFiles;
import dev.atoll.coordinator.rpc.Grant;
import dev.atoll.coordinator.rpc.TokenSet;
import dev.atoll.v1.Role;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code atoll token}. */
@Command(
        name = "token",
        description = "Make a token that is good for one shard or proxy. Needs the signing key, and no network.")
final class TokenCommand implements Runnable {
    enum Kind {
        SHARD,
        PROXY
    }

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(index = "0", paramLabel = "ROLE", description = "shard or proxy.")
    private Kind kind = Kind.SHARD;

    @Parameters(index = "1", paramLabel = "NAME", description = "Its name, or the start of several followed by *.")
    private String names = "";

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A coordinator's settings, unless ATOLL_SIGNING_KEY or ATOLL_SIGNING_KEY_FILE is set.")
    private @Nullable Path config;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write it here, for its owner's eyes, and not print it.")
    private @Nullable Path out;

    @Override
    public void run() {
        String token = TokenSet.issue(
                config == null ? Section.none() : YamlFile.read(config),
                new Variables(terminal.environment()),
                new Grant(kind == Kind.SHARD ? Role.ROLE_SHARD : Role.ROLE_PROXY, names));
        if (out == null) {
            terminal.print(Map.of("token", token), token);
            return;
        }
        try {
            PrivateFiles.write(out.toAbsolutePath(), token + "\n");
        } catch (IOException e) {
            throw Refusal.failed("cannot write " + out + ": " + e);
        }
        terminal.print(Map.of("file", out.toString()), "Wrote the token for " + names + " to " + out + ".");
    }
}
