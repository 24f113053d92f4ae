package dev.atoll.shard.logins;

import com.google.protobuf.ByteString;
import dev.atoll.common.logins.Vouchers;
import dev.atoll.v1.LoginIdentity;
import dev.atoll.v1.LoginPolicy;
import dev.atoll.v1.SpentVouchers;
import dev.atoll.v1.VoucherClaims;
import dev.atoll.v1.VoucherDemand;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Decides which logins a shard admits. It knows no engine, and is confined to the game thread. */
final class Admission {
    /** How far a voucher's time may be from this shard's, either way. */
    static final Duration LEEWAY = Duration.ofMinutes(5);

    private final VouchedLogins setting;
    private final boolean behindProxy;
    private final Map<String, Long> spent;
    private Optional<LoginPolicy> policy;

    Admission(VouchedLogins setting, boolean behindProxy, Optional<LoginPolicy> kept, SpentVouchers spent) {
        this.setting = setting;
        this.behindProxy = behindProxy;
        this.policy = kept;
        this.spent = new HashMap<>(spent.getIssuedMillisMap());
    }

    /** A shard that has never heard from a coordinator cannot know that its proxies do not vouch, so it insists. */
    boolean insists() {
        return switch (setting) {
            case ALWAYS -> true;
            case NEVER -> false;
            case AUTO ->
                behindProxy
                        && policy.map(known -> known.getDemand() == VoucherDemand.VOUCHER_DEMAND_REQUIRED)
                                .orElse(true);
        };
    }

    Optional<LoginPolicy> policy() {
        return policy;
    }

    /** A coordinator that has lost its data, and so has decided nothing, does not open the door. */
    void adopt(LoginPolicy given) {
        LoginPolicy.Builder next = given.toBuilder();
        policy.ifPresent(earlier -> {
            if (given.getDemand() == VoucherDemand.VOUCHER_DEMAND_UNSPECIFIED) {
                next.setDemand(earlier.getDemand());
            }
            if (given.getKeysCount() == 0) {
                next.addAllKeys(earlier.getKeysList());
            }
        });
        policy = Optional.of(next.build());
    }

    /** Spends the voucher, or says why it is no good. */
    Optional<String> objection(LoginIdentity login, String voucher, Instant now) {
        List<ByteString> keys = policy.map(LoginPolicy::getKeysList).orElse(List.of());
        if (voucher.isEmpty()) {
            return Optional.of("it has no voucher, so it came through no proxy that runs this release of Atoll");
        }
        if (keys.isEmpty()) {
            return Optional.of("this shard has yet to get its login key from a coordinator");
        }
        Optional<VoucherClaims> opened = Vouchers.open(keys, voucher);
        if (opened.isEmpty()) {
            return Optional.of("its voucher was not signed for this shard with this network's key");
        }
        VoucherClaims claims = opened.get();
        if (!isFor(login, claims.getIdentity())) {
            return Optional.of("its voucher is for another login");
        }
        Duration age = Duration.between(Instant.ofEpochMilli(claims.getIssuedMillis()), now);
        if (age.abs().compareTo(LEEWAY) > 0) {
            return Optional.of("its voucher is dated " + age.abs().toSeconds()
                    + " s from now; if it came through a proxy, correct that machine's clock or this one's");
        }
        long expired = now.minus(LEEWAY).toEpochMilli();
        spent.values().removeIf(issued -> issued < expired);
        String nonce = HexFormat.of().formatHex(claims.getNonce().toByteArray());
        return spent.putIfAbsent(nonce, claims.getIssuedMillis()) == null
                ? Optional.empty()
                : Optional.of("its voucher has been used before");
    }

    SpentVouchers spent() {
        return SpentVouchers.newBuilder().putAllIssuedMillis(spent).build();
    }

    /** For newer game versions the engine ignores the UUID that the proxy sends, and derives one from the XUID. */
    private static boolean isFor(LoginIdentity login, LoginIdentity vouched) {
        UUID derived =
                UUID.nameUUIDFromBytes(("pocket-auth-1-xuid:" + vouched.getXuid()).getBytes(StandardCharsets.UTF_8));
        LoginIdentity.Builder expected = vouched.toBuilder().clearXuid();
        return login.equals(expected.build())
                || login.equals(expected.setUuid(derived.toString()).build());
    }
}
