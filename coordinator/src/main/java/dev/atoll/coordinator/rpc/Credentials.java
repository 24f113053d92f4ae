package dev.atoll.coordinator.rpc;

import dev.atoll.common.config.Renewed;
import dev.atoll.common.config.Section;
import dev.atoll.common.config.Variables;
import dev.atoll.v1.AuthProto;
import dev.atoll.v1.Role;
import io.grpc.MethodDescriptor;
import io.grpc.protobuf.ProtoMethodDescriptorSupplier;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** Who bears which token, as the config says from one second to the next, and who may call what. Thread-safe. */
public final class Credentials {
    private final Renewed<TokenSet> tokens;

    public Credentials(Section config, Variables variables) {
        tokens = new Renewed<>("the tokens", () -> TokenSet.read(config.again(), variables));
        tokens.reportTo(new Slf4jLog(LoggerFactory.getLogger(Credentials.class)));
    }

    public Optional<Role> roleOf(String token) {
        return grantOf(token).map(Grant::role);
    }

    Optional<Grant> grantOf(String token) {
        return tokens.last().grantOf(token);
    }

    /** Reads the tokens again, and says whether they have changed. Waits for the disk. */
    boolean renew() {
        return !tokens.last().equals(tokens.get());
    }

    static boolean needsToken(MethodDescriptor<?, ?> method) {
        return !"grpc.health.v1.Health".equals(method.getServiceName());
    }

    /** What a role may call is written in the protos, except for gRPC's own services. */
    static boolean mayCall(Role role, MethodDescriptor<?, ?> method) {
        List<Role> allowed = List.of();
        if (method.getFullMethodName().startsWith("grpc.reflection.")) {
            allowed = List.of(Role.ROLE_ADMIN, Role.ROLE_VIEWER);
        } else if (method.getSchemaDescriptor() instanceof ProtoMethodDescriptorSupplier schema) {
            allowed = schema.getMethodDescriptor().getOptions().getExtension(AuthProto.roles);
        }
        return allowed.isEmpty() ? role == Role.ROLE_ADMIN : allowed.contains(role);
    }
}
