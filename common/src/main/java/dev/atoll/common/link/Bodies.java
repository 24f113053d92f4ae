package dev.atoll.common.link;

import com.google.protobuf.Any;
import com.google.protobuf.Internal;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import dev.atoll.common.Refusal;

/** Opens what a frame carries. */
public final class Bodies {
    private static final ClassValue<Message> PROTOTYPES = new ClassValue<>() {
        @Override
        protected Message computeValue(Class<?> type) {
            return Internal.getDefaultInstance(type.asSubclass(Message.class));
        }
    };

    private Bodies() {}

    public static <T extends Message> T unpack(Any body, Class<T> type) {
        Parts.requireFew(body.getValue(), PROTOTYPES.get(type).getDescriptorForType());
        try {
            return type.cast(body.unpackSameTypeAs(PROTOTYPES.get(type)));
        } catch (InvalidProtocolBufferException e) {
            throw Refusal.badInput("expected " + nameOf(type) + ", got " + nameOf(body) + ": " + e.getMessage());
        }
    }

    /** Whether a call failed because the other side, being of an earlier release, has no handler for its body. */
    public static boolean wasUnknown(Refusal refusal) {
        return refusal.getMessage().contains(" is not supported there");
    }

    static String nameOf(Any body) {
        return body.getTypeUrl().substring(body.getTypeUrl().lastIndexOf('/') + 1);
    }

    static String nameOf(Class<? extends Message> type) {
        return PROTOTYPES.get(type).getDescriptorForType().getFullName();
    }
}
