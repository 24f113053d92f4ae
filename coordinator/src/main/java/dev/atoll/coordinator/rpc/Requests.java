package dev.atoll.coordinator.rpc;

import com.google.common.base.Throwables;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.atoll.common.Refusal;
import dev.atoll.common.link.Parts;
import io.grpc.KnownLength;
import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.Marshaller;
import io.grpc.MethodDescriptor.PrototypeMarshaller;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** Parses the requests of one call, and ends the call with the cause if one is malformed or has too many parts. */
final class Requests<Q> implements Marshaller<Q> {
    private final Marshaller<Q> parser;
    private Consumer<Status> refuse = status -> {
        throw status.asRuntimeException();
    };

    Requests(MethodDescriptor<Q, ?> method) {
        parser = method.getRequestMarshaller();
    }

    /** {@code end} must keep the request that is then returned from reaching the service. */
    void onRefusal(Consumer<Status> end) {
        refuse = end;
    }

    @Override
    public InputStream stream(Q value) {
        return parser.stream(value);
    }

    @Override
    public Q parse(InputStream stream) {
        try {
            // A compressed message does not say how long it is.
            boolean small = stream instanceof KnownLength && stream.available() <= Parts.SAFE_BYTES;
            if (!small
                    && parser instanceof PrototypeMarshaller<Q> typed
                    && typed.getMessagePrototype() instanceof Message prototype) {
                ByteString bytes = ByteString.readFrom(stream);
                Parts.requireFew(bytes, prototype.getDescriptorForType());
                return parser.parse(bytes.newInput());
            }
            return parser.parse(stream);
        } catch (Refusal refusal) {
            refuse.accept(refusal.toStatus());
        } catch (IOException | StatusRuntimeException e) {
            refuse.accept(Status.INVALID_ARGUMENT.withDescription(
                    "the request is malformed: " + Throwables.getRootCause(e).getMessage()));
        }
        return parser.parse(InputStream.nullInputStream());
    }
}
