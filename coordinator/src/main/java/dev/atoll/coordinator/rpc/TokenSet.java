package dev.atoll.coordinator.rpc;

import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.common.config.Secret;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Value;
import dev.atoll.common.config.Variables;
import dev.atoll.common.link.Tokens;
import dev.atoll.v1.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tokens that a coordinator accepts at one moment. */
public record TokenSet(Map<String, Role> shared, List<String> signingKeys, Set<String> revoked) {
    private static final List<Role> ROLES =
            List.of(Role.ROLE_ADMIN, Role.ROLE_SHARD, Role.ROLE_PROXY, Role.ROLE_VIEWER);

    static TokenSet read(Section config, Variables variables) {
        Section section = config.inner("tokens").only("admin", "shard", "proxy", "viewer", "signing-key", "revoked");
        List<String> signingKeys = signingKeys(config, variables);
        Map<String, Role> shared = new HashMap<>();
        for (Role role : ROLES) {
            String key = Words.of(role);
            String variable = "ATOLL_" + key.toUpperCase(Locale.ROOT) + "_TOKEN";
            for (Secret secret : secrets(section, key, variables, variable)) {
                for (String token : secret.as(Tokens::all)) {
                    if (signingKeys.contains(token) || shared.computeIfAbsent(token, unused -> role) != role) {
                        throw secret.error("each role needs a token of its own, and none may be the signing key");
                    }
                }
            }
            boolean needed = role == Role.ROLE_ADMIN || (role != Role.ROLE_VIEWER && signingKeys.isEmpty());
            if (needed && !shared.containsValue(role)) {
                String missing = config.get("tokens").isEmpty() ? "tokens" : "tokens." + key;
                throw config.error("'" + missing + "' is missing or empty, and " + variable + " gives no token");
            }
        }
        return new TokenSet(
                shared, signingKeys, Set.copyOf(all(section, "revoked", variables, "ATOLL_REVOKED_TOKENS")));
    }

    /** A token for a shard or a proxy, signed with the first signing key. */
    public static String issue(Section config, Variables variables, Grant grant) {
        return NamedTokens.issue(
                signingKeys(config, variables).stream()
                        .findFirst()
                        .orElseThrow(() -> Refusal.badInput("there is no signing key: set ATOLL_SIGNING_KEY_FILE, or"
                                + " give --config a coordinator's file that has tokens.signing-key")),
                grant);
    }

    Optional<Grant> grantOf(String token) {
        if (revoked.contains(token)) {
            return Optional.empty();
        }
        return shared.entrySet().stream()
                .filter(known -> NamedTokens.same(token, known.getKey()))
                .map(known -> new Grant(known.getValue(), Grant.ANY_NAME))
                .findAny()
                .or(() -> NamedTokens.check(token, signingKeys));
    }

    private static List<String> signingKeys(Section config, Variables variables) {
        return all(config.inner("tokens"), "signing-key", variables, "ATOLL_SIGNING_KEY");
    }

    private static List<String> all(Section section, String key, Variables variables, String variable) {
        return secrets(section, key, variables, variable).stream()
                .flatMap(secret -> secret.as(Tokens::all).stream())
                .toList();
    }

    private static List<Secret> secrets(Section section, String key, Variables variables, String variable) {
        return variables
                .secret(variable)
                .map(List::of)
                .orElseGet(() -> section.get(key).map(Value::list).orElse(List.of()).stream()
                        .map(value -> Secret.of(value, variables))
                        .toList());
    }

    @Override
    public String toString() {
        return Words.count(shared.size(), "token");
    }
}
