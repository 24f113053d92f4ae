package dev.atoll.common.logins;

import com.google.common.hash.Hashing;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.atoll.common.Names;
import dev.atoll.v1.LoginIdentity;
import dev.atoll.v1.Voucher;
import dev.atoll.v1.VoucherClaims;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Writes and reads vouchers. Whether one is in date, unused and for the login at hand is the shard's to judge. */
public final class Vouchers {
    /** The field of a login's client data that holds it. */
    public static final String FIELD = "Atoll_Voucher";

    public static final int MAX_LENGTH = 4096;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Vouchers() {}

    public static ByteString randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return ByteString.copyFrom(bytes);
    }

    /** What one shard is given in place of the network's keys. */
    public static List<ByteString> keysOf(String shard, List<ByteString> networkKeys) {
        ByteString name = ByteString.copyFromUtf8("shard " + Names.key(shard));
        return networkKeys.stream().map(key -> sign(key, name)).toList();
    }

    public static String issue(List<ByteString> shardKeys, LoginIdentity identity, Instant now) {
        ByteString claims = VoucherClaims.newBuilder()
                .setIdentity(identity)
                .setIssuedMillis(now.toEpochMilli())
                .setNonce(randomBytes(12))
                .build()
                .toByteString();
        Voucher.Builder voucher = Voucher.newBuilder().setClaims(claims);
        shardKeys.forEach(key -> voucher.addSignatures(sign(key, claims)));
        // Hexadecimal, because Nukkit-MOT cannot decode client data that has certain signs in it.
        return HexFormat.of().formatHex(voucher.build().toByteArray());
    }

    /** The claims, if the text is a voucher that one of the keys signed. */
    public static Optional<VoucherClaims> open(List<ByteString> shardKeys, String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        try {
            Voucher voucher = Voucher.parseFrom(HexFormat.of().parseHex(text));
            boolean genuine = shardKeys.stream()
                    .map(key -> sign(key, voucher.getClaims()).toByteArray())
                    .anyMatch(expected -> voucher.getSignaturesList().stream()
                            .anyMatch(given -> MessageDigest.isEqual(expected, given.toByteArray())));
            return genuine ? Optional.of(VoucherClaims.parseFrom(voucher.getClaims())) : Optional.empty();
        } catch (InvalidProtocolBufferException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static ByteString sign(ByteString key, ByteString text) {
        return ByteString.copyFrom(Hashing.hmacSha256(key.toByteArray())
                .hashBytes(text.toByteArray())
                .asBytes());
    }
}
