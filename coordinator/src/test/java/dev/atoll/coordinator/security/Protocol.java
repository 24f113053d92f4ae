package dev.atoll.coordinator.security;

import com.google.common.reflect.ClassPath;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Everything in the protos, found by looking, so that what is added later is tested too. */
final class Protocol {
    private static final List<FileDescriptor> FILES = files();

    private static final MethodDescriptor.Marshaller<byte[]> BYTES = new MethodDescriptor.Marshaller<>() {
        @Override
        public InputStream stream(byte[] value) {
            return new ByteArrayInputStream(value);
        }

        @Override
        public byte[] parse(InputStream stream) {
            return new byte[0];
        }
    };

    private Protocol() {}

    /** As in {@code atoll.v1.StatusService/GetStatus}. */
    static List<String> methods() {
        return FILES.stream()
                .flatMap(file -> file.getServices().stream())
                .flatMap(service ->
                        service.getMethods().stream().map(method -> service.getFullName() + "/" + method.getName()))
                .toList();
    }

    static List<Descriptor> messages() {
        return FILES.stream().flatMap(file -> file.getMessageTypes().stream()).toList();
    }

    /** Sends the bytes as the one request of a call. A call that gets an answer has been let in, and ends as OK. */
    static Status call(Channel channel, String method, byte[] request) {
        CompletableFuture<Status> ended = new CompletableFuture<>();
        ClientCall<byte[], byte[]> call = channel.newCall(
                MethodDescriptor.newBuilder(BYTES, BYTES)
                        .setType(MethodDescriptor.MethodType.UNKNOWN)
                        .setFullMethodName(method)
                        .build(),
                CallOptions.DEFAULT.withDeadlineAfter(60, TimeUnit.SECONDS));
        call.start(
                new ClientCall.Listener<>() {
                    @Override
                    public void onMessage(byte[] answer) {
                        ended.complete(Status.OK);
                    }

                    @Override
                    public void onClose(Status status, Metadata trailers) {
                        ended.complete(status);
                    }
                },
                new Metadata());
        call.request(1);
        call.sendMessage(request);
        call.halfClose();
        Status status = ended.join();
        call.cancel("done", null);
        return status;
    }

    private static List<FileDescriptor> files() {
        try {
            List<FileDescriptor> found = new ArrayList<>();
            for (var type : ClassPath.from(Protocol.class.getClassLoader()).getTopLevelClasses("dev.atoll.v1")) {
                if (type.getSimpleName().endsWith("Proto")) {
                    found.add((FileDescriptor)
                            type.load().getMethod("getDescriptor").invoke(null));
                }
            }
            found.sort(Comparator.comparing(FileDescriptor::getName));
            return found;
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
