package dev.atoll.coordinator.security;

import static dev.atoll.coordinator.security.Installation.ADMIN;
import static dev.atoll.coordinator.security.Installation.SHARD;
import static dev.atoll.coordinator.security.Installation.TOKENS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.atoll.coordinator.testing.SimulatedShard;
import io.grpc.Channel;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TokensTest {
    private static final String NEW = "a-new-secret-0123456789";
    private static final String KEY = "signing-key-0123456789";
    private static final String IN_A_FILE = TOKENS.replace(SHARD, "{file: accepted}");

    @RegisterExtension
    final Installation site = new Installation();

    @Test
    void aTokenIsRotatedWithNoLinkDroppedExceptThoseThatKeptTheOldOne() throws IOException {
        site.write("accepted", SHARD);
        site.write("own", SHARD);
        site.start(IN_A_FILE, Map.of());
        SimulatedShard moves = site.shard("moves", "token: {file: own}");
        SimulatedShard stays = site.shard("stays", "token: " + SHARD);
        await().until(() -> channel(moves).isPresent() && channel(stays).isPresent());
        Channel link = channel(moves).orElseThrow();

        // The shard is given it first, as may happen when both get it from one secret store.
        site.write("own", NEW);
        site.write("accepted", "# Newest first\n" + NEW + "\n\n" + SHARD + "\n");
        try (LogLines log = new LogLines()) {
            await().until(() -> log.has("shard moves renewed its token"));
        }
        site.write("accepted", NEW + "\n#" + SHARD + "\n");

        await().until(() -> channel(stays).isEmpty());
        assertThat(site.cli("shard list").out()).contains("moves").doesNotContain("stays");
        assertThat(channel(moves)).containsSame(link);
        assertThat(site.cli("status", "ATOLL_TOKEN", "#" + SHARD).err()).contains("missing or wrong");

        site.write("stays.yml", "token: " + NEW);
        await().until(() -> channel(stays).isPresent());
    }

    @Test
    void aBrokenEditLeavesTheTokensAsTheyWere() throws IOException {
        site.start(TOKENS, Map.of());
        site.awaitLeading();

        try (LogLines log = new LogLines()) {
            site.configure(TOKENS.replace(ADMIN, "short"));
            await().until(() -> log.has("Keeping the tokens as before"));
        }

        assertThat(site.cli("status").exit()).isZero();
        site.configure(TOKENS.replace(ADMIN, "[" + NEW + "]"));
        site.awaitSaying("missing or wrong", "status");
        site.awaitLeading("ATOLL_TOKEN", "", "ATOLL_TOKEN_FILE", site.write("mine", NEW + "\n"));
    }

    @Test
    void aNamedTokenIsGoodForItsNameAndRoleAloneUntilItIsRevoked() throws IOException {
        site.start(
                "",
                Map.of(
                        "ATOLL_ADMIN_TOKEN", ADMIN,
                        "ATOLL_SIGNING_KEY", KEY,
                        "ATOLL_REVOKED_TOKENS_FILE", site.write("revoked", "")));
        site.awaitLeading();
        String games = issue("shard game-*", KEY);
        String lobby = issue("shard Lobby", KEY);

        try (LogLines log = new LogLines()) {
            site.shard("lobby-2", "token: " + lobby);
            site.shard("hub", "token: '" + games + "'");
            site.shard("altered", "token: " + lobby.replace("Lobby", "altered"));
            site.shard("foreign", "token: " + issue("shard foreign", NEW));
            site.shard("edge", "token: " + issue("proxy edge", KEY));
            await().until(() -> log.has("its token is for Lobby, not lobby-2")
                    && log.has("its token is for game-*, not hub")
                    && log.count("the token is missing or wrong") >= 2
                    && log.has("the proxy token may not call"));
        }
        SimulatedShard game = site.shard("game-7", "token: '" + games + "'");
        SimulatedShard own = site.shard("lobby", "token: " + lobby);
        await().until(() -> channel(game).isPresent() && channel(own).isPresent());
        assertThat(site.cli("shard list").out().lines()).hasSize(3);

        site.write("revoked", lobby);

        await().until(() -> channel(own).isEmpty());
        assertThat(site.cli("shard list").out()).contains("game-7").doesNotContain("lobby ");
    }

    private String issue(String what, String key) {
        return site.cli("token " + what, "ATOLL_SIGNING_KEY", key).out().strip();
    }

    private static Optional<Channel> channel(SimulatedShard shard) {
        return shard.onLoop(() -> shard.link().channel());
    }
}
