package dev.atoll.coordinator.cli;

import dev.atoll.coordinator.cli.support.Terminal;
import dev.atoll.v1.GetLoginsRequest;
import dev.atoll.v1.GetLoginsResponse;
import dev.atoll.v1.LoginServiceGrpc;
import dev.atoll.v1.RotateLoginKeyRequest;
import dev.atoll.v1.VoucherDemand;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code atoll logins}. */
@Command(name = "logins", description = "The vouchers by which shards know that a login came through a proxy.")
final class LoginsCommand {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Command(name = "status", description = "Say whether shards behind a proxy insist on vouchers.")
    void status() {
        GetLoginsResponse logins = terminal.client()
                .call(channel ->
                        LoginServiceGrpc.newBlockingStub(channel).getLogins(GetLoginsRequest.getDefaultInstance()));
        List<String> outdated = List.copyOf(logins.getOutdatedProxiesList());
        String text = switch (logins.getDemand()) {
            case VOUCHER_DEMAND_REQUIRED -> "Shards behind a proxy admit only logins that a proxy has vouched for.";
            case VOUCHER_DEMAND_WAIVED ->
                "Vouchers are waived until every proxy runs this release of Atoll"
                        + (outdated.isEmpty() ? "." : ". Upgrade " + String.join(", ", outdated) + ".");
            default -> "Vouchers are not required yet: no proxy has vouched on this network.";
        };
        terminal.print(
                Map.of(
                        "required",
                        logins.getDemand() == VoucherDemand.VOUCHER_DEMAND_REQUIRED,
                        "outdatedProxies",
                        outdated),
                text);
    }

    @Command(name = "rotate-key", description = "Replace the key that proxies vouch with. No player is affected.")
    void rotateKey() {
        terminal.client()
                .call(channel -> LoginServiceGrpc.newBlockingStub(channel)
                        .rotateLoginKey(RotateLoginKeyRequest.getDefaultInstance()));
        terminal.print(Map.of("rotated", true), "Replaced the login key. Connected shards no longer take the old one.");
    }
}
