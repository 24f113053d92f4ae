package dev.atoll.common.link;

import dev.atoll.v1.Frame;
import io.grpc.stub.CallStreamObserver;
import java.util.function.Consumer;

/** The sending half of a stream. gRPC would buffer without limit for a peer that does not read; this cuts it off. */
public final class Outbox implements Consumer<Frame> {
    private static final int MAX_BACKLOG_BYTES = Channels.MAX_MESSAGE_BYTES;

    private final CallStreamObserver<Frame> stream;
    private final Runnable overflow;
    private long backlogBytes;
    private boolean closed;

    /** {@code overflow} runs once, from within a send, and is to end the stream. */
    public Outbox(CallStreamObserver<Frame> stream, Runnable overflow) {
        this.stream = stream;
        this.overflow = overflow;
    }

    @Override
    public void accept(Frame frame) {
        if (closed) {
            return;
        }
        backlogBytes = stream.isReady() ? 0 : backlogBytes + frame.getSerializedSize();
        if (backlogBytes > MAX_BACKLOG_BYTES) {
            close();
            overflow.run();
        } else {
            stream.onNext(frame);
        }
    }

    public void close() {
        closed = true;
    }
}
