package dev.atoll.proxy;

import dev.atoll.common.Log;
import dev.atoll.common.link.Link;
import dev.atoll.common.logins.KeyFile;
import dev.atoll.common.logins.Vouchers;
import dev.atoll.v1.AdoptLoginKeys;
import dev.atoll.v1.LoginIdentity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** Vouches for this proxy's logins, with the keys that a coordinator last gave it. Any thread may ask. */
public final class Vouching {
    private final KeyFile<AdoptLoginKeys> file;
    private final Log log;
    private volatile AdoptLoginKeys network;

    /** {@code folder} is the plugin's own. */
    public Vouching(Link link, Path folder, Log log) {
        this.file = new KeyFile<>(folder.resolve("logins/keys"), AdoptLoginKeys.parser());
        this.log = log;
        network = file.read(log).orElse(AdoptLoginKeys.getDefaultInstance());
        link.onOrder(AdoptLoginKeys.class, this::adopt);
    }

    /** For one login to one shard. With no keys yet it is unsigned, and only a shard that asks for none admits it. */
    public String voucher(String shard, LoginIdentity identity) {
        return Vouchers.issue(Vouchers.keysOf(shard, network.getKeysList()), identity, Instant.now());
    }

    private void adopt(AdoptLoginKeys given) {
        if (given.equals(network) && Files.exists(file.path())) {
            return;
        }
        network = given;
        try {
            file.write(given);
        } catch (IOException e) {
            log.warn("Could not save the login key, so after a restart players must wait for a coordinator: " + e);
        }
    }
}
