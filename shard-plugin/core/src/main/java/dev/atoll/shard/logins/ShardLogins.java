package dev.atoll.shard.logins;

import cn.nukkit.plugin.Plugin;
import dev.atoll.common.Log;
import dev.atoll.common.link.Bodies;
import dev.atoll.common.logins.KeyFile;
import dev.atoll.common.loop.Futures;
import dev.atoll.shard.engine.Events;
import dev.atoll.shard.engine.Host;
import dev.atoll.v1.AskLoginPolicy;
import dev.atoll.v1.LoginPolicy;
import dev.atoll.v1.SpentVouchers;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Keeps a shard's {@link Admission} in step with the coordinator, and on disk. */
public final class ShardLogins {
    private static final Duration ASK_LIMIT = Duration.ofSeconds(30);

    private final Host host;
    private final Admission admission;
    private final boolean behindProxy;
    private boolean saving;
    private boolean unsaved;

    private ShardLogins(Host host, String name, VouchedLogins setting) {
        this.host = host;
        behindProxy = host.server().isWaterdogCapable();
        // A folder that was copied from another shard holds that shard's key.
        Optional<LoginPolicy> kept = policyFile(host.plugin())
                .read(host.log())
                .filter(policy -> policy.getShard().equalsIgnoreCase(name));
        admission = new Admission(setting, behindProxy, kept, spent(host.plugin(), host.log()));
        if (kept.isEmpty()) {
            host.loop().execute(() -> ask(name));
        }
    }

    public static void serve(Host host, String name, VouchedLogins setting) {
        ShardLogins logins = new ShardLogins(host, name, setting);
        host.link().onNotice(LoginPolicy.class, logins::adopt);
        new LoginGuard(logins.admission, host.log(), logins::saveSpent).attach(host.events());
    }

    /** For a server whose settings are broken. It runs without Atoll, but if it was guarded it stays so. */
    public static void keepGuarding(Plugin plugin, Log log) {
        Optional<LoginPolicy> kept = policyFile(plugin).read(log);
        boolean always = "always".equalsIgnoreCase(System.getenv("ATOLL_VOUCHED_LOGINS"));
        Admission admission = new Admission(
                always ? VouchedLogins.ALWAYS : VouchedLogins.AUTO,
                kept.isPresent() && plugin.getServer().isWaterdogCapable(),
                kept,
                spent(plugin, log));
        new LoginGuard(admission, log, () -> {}).attach(new Events(plugin));
    }

    /** A coordinator of an earlier release sends no policy. Only by asking can it be told from one that is down. */
    private void ask(String name) {
        Futures.onFailure(
                host.link()
                        .coordinator()
                        .call(AskLoginPolicy.getDefaultInstance(), LoginPolicy.class, ASK_LIMIT)
                        .thenAccept(this::adopt),
                refusal -> {
                    if (Bodies.wasUnknown(refusal)) {
                        adopt(LoginPolicy.newBuilder().setShard(name).build());
                    } else if (admission.policy().isEmpty()) {
                        host.loop().after(Duration.ofSeconds(1), () -> ask(name));
                    }
                });
    }

    private void adopt(LoginPolicy given) {
        Optional<LoginPolicy> before = admission.policy();
        admission.adopt(given);
        LoginPolicy now = admission.policy().orElseThrow();
        if (behindProxy && !before.map(LoginPolicy::getDemand).equals(Optional.of(now.getDemand()))) {
            host.log()
                    .info(
                            admission.insists()
                                    ? "Admitting only logins that a proxy has vouched for"
                                    : "Admitting logins without a voucher for now; 'atoll logins status' says why");
        }
        // Even if it is unchanged: the last attempt may have met a full disk.
        warnIfFails(host.disk()
                .run("save the login key", () -> policyFile(host.plugin()).write(now)));
    }

    /** One write at a time, so that a rush of logins does not queue one each. */
    private void saveSpent() {
        unsaved = saving;
        if (saving) {
            return;
        }
        saving = true;
        SpentVouchers spent = admission.spent();
        warnIfFails(host.disk()
                .run("save the used vouchers", () -> spentFile(host.plugin()).write(spent))
                .whenComplete((done, failure) -> {
                    saving = false;
                    if (unsaved) {
                        saveSpent();
                    }
                }));
    }

    private void warnIfFails(CompletableFuture<?> work) {
        Futures.onFailure(work, refusal -> host.log().warn("Logins: " + refusal.getMessage()));
    }

    private static SpentVouchers spent(Plugin plugin, Log log) {
        return spentFile(plugin).read(log).orElse(SpentVouchers.getDefaultInstance());
    }

    private static KeyFile<LoginPolicy> policyFile(Plugin plugin) {
        return new KeyFile<>(plugin.getDataFolder().toPath().resolve("logins/policy"), LoginPolicy.parser());
    }

    private static KeyFile<SpentVouchers> spentFile(Plugin plugin) {
        return new KeyFile<>(plugin.getDataFolder().toPath().resolve("logins/spent"), SpentVouchers.parser());
    }
}
