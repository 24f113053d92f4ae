package dev.atoll.proxy.waterdog;

import dev.atoll.common.logins.ClientData;
import dev.atoll.common.logins.Vouchers;
import dev.atoll.proxy.Vouching;
import dev.atoll.v1.LoginIdentity;
import dev.waterdog.waterdogpe.event.EventManager;
import dev.waterdog.waterdogpe.event.EventPriority;
import dev.waterdog.waterdogpe.event.defaults.ServerConnectedEvent;
import dev.waterdog.waterdogpe.network.protocol.user.LoginData;
import java.util.Base64;
import java.util.Objects;

/** Puts a new voucher into each login that the proxy sends to a shard. */
final class WaterdogVouchers {
    private WaterdogVouchers() {}

    /** The event comes once the shard has answered and before the login is sent. */
    static void attach(EventManager events, Vouching vouching) {
        events.subscribe(
                ServerConnectedEvent.class,
                event -> vouch(
                        event.getPlayer().getLoginData(),
                        event.getTargetServer().getServerName(),
                        vouching),
                EventPriority.HIGHEST);
    }

    private static void vouch(LoginData login, String shard, Vouching vouching) {
        synchronized (login) {
            ClientData data = ClientData.of(login, "getClientData");
            String key = Base64.getEncoder()
                    .encodeToString(login.getKeyPair().getPublic().getEncoded());
            LoginIdentity identity = data.identity(login.getDisplayName(), login.getUuid(), key);
            data.put(
                    Vouchers.FIELD,
                    vouching.voucher(
                            shard,
                            identity.toBuilder()
                                    .setXuid(Objects.toString(login.getXuid()))
                                    .build()));
            login.rebuildLoginPacket();
        }
    }
}
