package dev.atoll.coordinator.security;

import static dev.atoll.coordinator.security.Installation.ADMIN;
import static dev.atoll.coordinator.security.Installation.PROXY;
import static dev.atoll.coordinator.security.Installation.SHARD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.link.Channels;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Makes every call with every token. What each may do is written here, apart from the protos that grant it. */
class RolesTest {
    private static final String VIEWER = "viewer-secret-0123456789";
    private static final Set<String> OF_SHARDS = Set.of(
            "LinkShard",
            "FindLeader",
            "RenewToken",
            "GetRevision",
            "FindBlob",
            "UploadBlob",
            "DownloadBlob",
            "ViewNetwork");
    private static final Set<String> OF_PROXIES = Set.of("LinkProxy", "FindLeader", "RenewToken", "DownloadBlob");

    @RegisterExtension
    final Installation site = new Installation();

    @Test
    void eachRoleMayMakeItsOwnCallsAndNoOthers() throws IOException {
        site.start(Installation.TOKENS, Map.of("ATOLL_VIEWER_TOKEN", VIEWER));
        site.awaitLeading();
        List<String> all = Protocol.methods().stream().map(RolesTest::shortName).toList();

        assertThat(all).hasSizeGreaterThan(40);
        assertThat(allowedTo("")).isEmpty();
        assertThat(allowedTo("a-token-that-nobody-has")).isEmpty();
        assertThat(allowedTo(SHARD)).containsExactlyInAnyOrderElementsOf(OF_SHARDS);
        assertThat(allowedTo(PROXY)).containsExactlyInAnyOrderElementsOf(OF_PROXIES);
        assertThat(allowedTo(VIEWER))
                .contains("GetStatus", "ListShards", "ListPlayers", "ListWorlds")
                .allMatch(method -> method.matches("(Get|List|Survey|FindLeader).*"), "only looks");
        assertThat(allowedTo(ADMIN))
                .containsExactlyElementsOf(all.stream()
                        .filter(method -> !Set.of("LinkShard", "LinkProxy", "RenewToken", "ViewNetwork")
                                .contains(method))
                        .toList());
    }

    /** The request is not a valid message, so a call that is let in fails at that and changes nothing. */
    private List<String> allowedTo(String token) {
        ManagedChannel channel = Channels.open(site.address, token);
        try {
            List<String> allowed = new ArrayList<>();
            for (String method : Protocol.methods()) {
                Status status = Protocol.call(channel, method, new byte[] {7});
                assertThat(status.getCode()).as("%s: %s", method, status).isNotEqualTo(Status.Code.UNIMPLEMENTED);
                if (status.getCode() != Status.Code.UNAUTHENTICATED
                        && status.getCode() != Status.Code.PERMISSION_DENIED) {
                    allowed.add(shortName(method));
                }
            }
            return allowed;
        } finally {
            channel.shutdownNow();
        }
    }

    private static String shortName(String method) {
        return method.substring(method.indexOf('/') + 1);
    }
}
