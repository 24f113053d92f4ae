package dev.atoll.coordinator.rpc;

import com.google.common.hash.Hashing;
import dev.atoll.common.Names;
import dev.atoll.common.Words;
import dev.atoll.v1.Role;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tokens that say whose they are, and that a coordinator checks with its signing key instead of a list. */
public final class NamedTokens {
    private static final Pattern FORM =
            Pattern.compile("(atoll1\\.(shard|proxy)\\.([A-Za-z0-9_*-]{1,64})\\.[0-9a-f]{16})\\.([0-9a-f]{64})");

    private NamedTokens() {}

    /** Each is different, so that one can be revoked and its name given another. */
    static String issue(String signingKey, Grant grant) {
        String names = grant.names();
        if (!names.equals(Grant.ANY_NAME)) {
            Names.require(Words.of(grant.role()), names.replaceFirst("\\*$", ""));
        }
        String serial = HexFormat.of().toHexDigits(new SecureRandom().nextLong());
        String claims = String.join(".", "atoll1", Words.of(grant.role()), names, serial);
        return claims + "." + signature(signingKey, claims);
    }

    static Optional<Grant> check(String token, List<String> signingKeys) {
        Matcher parts = FORM.matcher(token);
        if (!parts.matches()
                || signingKeys.stream().noneMatch(key -> same(signature(key, parts.group(1)), parts.group(4)))) {
            return Optional.empty();
        }
        Role role = parts.group(2).equals("shard") ? Role.ROLE_SHARD : Role.ROLE_PROXY;
        return Optional.of(new Grant(role, parts.group(3)));
    }

    /** Takes as long whichever character differs. */
    static boolean same(String presented, String known) {
        return MessageDigest.isEqual(
                presented.getBytes(StandardCharsets.UTF_8), known.getBytes(StandardCharsets.UTF_8));
    }

    private static String signature(String key, String claims) {
        return Hashing.hmacSha256(key.getBytes(StandardCharsets.UTF_8))
                .hashString(claims, StandardCharsets.UTF_8)
                .toString();
    }
}
