package dev.atoll.testbed.bench.simulated;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import dev.atoll.v1.Call;
import dev.atoll.v1.Frame;
import dev.atoll.v1.Reply;

/** The link's envelopes, with none of its retries or time-outs. */
final class Frames {
    private Frames() {}

    static Frame call(String id, Message body, long timeoutMillis) {
        return Frame.newBuilder()
                .setCall(Call.newBuilder()
                        .setId(id)
                        .setTimeoutMillis(timeoutMillis)
                        .setBody(Any.pack(body)))
                .build();
    }

    static Frame reply(String id, Message body) {
        return Frame.newBuilder()
                .setReply(Reply.newBuilder().setId(id).setBody(Any.pack(body)))
                .build();
    }
}
