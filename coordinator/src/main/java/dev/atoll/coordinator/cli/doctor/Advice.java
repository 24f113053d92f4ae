package dev.atoll.coordinator.cli.doctor;

import dev.atoll.common.Names;
import dev.atoll.v1.ProxySettings;
import dev.atoll.v1.Storage;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** What is wrong with a piece of software's settings, whether they were reported or read from its files. */
record Advice(Findings findings) {
    private static final String PROXY = "proxy";
    private static final double NEARLY_FULL = 0.9;
    /** WaterdogPE's default file grants these two permissions. */
    private static final Set<String> SHIPPED_NAMES = Set.of("alemiz003", "tobiasdev");

    void onRedis(Storage storage) {
        findings.okUnless("redis", "Redis is reachable, keeps an append-only file, and evicts nothing", () -> {
            if (!storage.getAppendOnly()) {
                findings.warn(
                        "redis",
                        "Redis keeps no append-only file, so a crash loses the latest changes",
                        "set 'appendonly yes' and 'appendfsync always' in its config");
            }
            if (storage.getMaxBytes() > 0 && !storage.getEvictionPolicy().equals("noeviction")) {
                findings.error(
                        "redis",
                        "Redis may evict keys (" + storage.getEvictionPolicy() + ")",
                        "set 'maxmemory-policy noeviction' in its config");
            }
            if (storage.getMaxBytes() > 0 && storage.getUsedBytes() > NEARLY_FULL * storage.getMaxBytes()) {
                findings.warn(
                        "redis",
                        "Redis uses " + 100 * storage.getUsedBytes() / storage.getMaxBytes() + "% of its maxmemory",
                        "raise maxmemory, or delete old versions of templates");
            }
        });
    }

    void onProxy(String name, ProxySettings settings, Collection<String> shards) {
        String where = " in WaterdogPE's config.yml, and restart it";
        findings.okUnless(PROXY, name + " has the settings that Atoll needs", () -> {
            if (!settings.getUseLoginExtras()) {
                findings.error(
                        PROXY,
                        name + " does not pass players' accounts and addresses on to the shards",
                        "set 'use_login_extras: true'" + where);
            }
            if (!settings.getEnablePacks()) {
                findings.warn(
                        PROXY,
                        name + " sends no resource packs, so custom blocks have no textures",
                        "set 'enable_packs: true'" + where);
            }
            if (!settings.getOnlineMode()) {
                findings.warn(
                        PROXY,
                        name + " does not check Xbox accounts, so anyone can take any name",
                        "set 'online_mode: true'" + where + ", unless it is for bots");
            }
            List<String> shipped = settings.getPrivilegedPlayersList().stream()
                    .filter(player -> SHIPPED_NAMES.contains(Names.key(player)))
                    .toList();
            if (!shipped.isEmpty()) {
                findings.warn(
                        PROXY,
                        name + " still grants permissions to " + Findings.some(shipped)
                                + ", as WaterdogPE's default file does",
                        "remove them from 'permissions'" + where);
            }
            List<String> strangers = settings.getFixedServersList().stream()
                    .filter(server -> !shards.contains(server))
                    .toList();
            if (!strangers.isEmpty()) {
                findings.warn(
                        PROXY,
                        name + " lists servers whose blocks and items Atoll does not check: "
                                + Findings.some(strangers),
                        "make them shards, or remove them from 'servers'" + where);
            }
        });
    }

    /** Shards that are at odds with there being a proxy, or none. */
    void onShards(boolean proxied, List<String> direct, List<String> behind, List<String> behindWithXboxAuth) {
        if (proxied && !direct.isEmpty()) {
            findings.error(
                    PROXY,
                    "there is a proxy, but not all shards are set up for one: " + Findings.some(direct),
                    "set network-settings.use-waterdog in nukkit-mot.yml,"
                            + " or on PowerNukkitX settings.waterdogpe in nukkit.yml");
        }
        if (!proxied && !behind.isEmpty()) {
            findings.error(
                    PROXY,
                    "no proxy is connected, but shards expect one: " + Findings.some(behind),
                    "start the proxy, and run 'atoll doctor --server' with its folder");
        }
        if (!behindWithXboxAuth.isEmpty()) {
            findings.error(
                    PROXY,
                    "shards check Xbox accounts, which a proxy's logins lack: " + Findings.some(behindWithXboxAuth),
                    "set xbox-auth=off in their server.properties");
        }
    }
}
