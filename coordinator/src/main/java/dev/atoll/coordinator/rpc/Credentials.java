package dev.atoll.coordinator.rpc;

import com.google.protobuf.Descriptors.MethodDescriptor;
import dev.atoll.common.link.Channels;
import dev.atoll.v1.AuthProto;
import dev.atoll.v1.Role;
import io.grpc.Metadata;
import io.grpc.protobuf.ProtoMethodDescriptorSupplier;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The token of each role. What a role may call is written in the protos. */
public final class Credentials {
    private final Map<Role, String> tokens;

    public Credentials(Map<Role, String> tokens) {
        this.tokens = Map.copyOf(tokens);
    }

    Optional<Role> roleOf(Metadata headers) {
        byte[] presented = bytes(Objects.requireNonNullElse(headers.get(Channels.AUTHORIZATION), ""));
        return tokens.entrySet().stream()
                .filter(token -> MessageDigest.isEqual(presented, bytes(Channels.BEARER + token.getValue())))
                .map(Map.Entry::getKey)
                .findAny();
    }

    static boolean mayCall(Role role, io.grpc.MethodDescriptor<?, ?> method) {
        List<Role> allowed = List.of();
        if (method.getSchemaDescriptor() instanceof ProtoMethodDescriptorSupplier schema) {
            MethodDescriptor declared = schema.getMethodDescriptor();
            allowed = declared.getOptions().getExtension(AuthProto.roles);
        }
        return allowed.isEmpty() ? role == Role.ROLE_ADMIN : allowed.contains(role);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
