package dev.atoll.common.link;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.WireFormat;
import dev.atoll.common.Refusal;
import java.io.IOException;

/** Counts the objects that a message would become. Two bytes can make one, so a limit on bytes does not bound heap. */
public final class Parts {
    public static final int MAX_PARTS = 1_000_000;
    /** No message this small can have too many. */
    public static final int SAFE_BYTES = 2 * MAX_PARTS;

    private static final int MAX_DEPTH = 100;

    private final CodedInputStream in;
    private int count;

    private Parts(CodedInputStream in) {
        this.in = in;
    }

    public static void requireFew(ByteString message, Descriptor type) {
        if (message.size() <= SAFE_BYTES) {
            return;
        }
        try {
            new Parts(message.newCodedInput()).walk(type, 1);
        } catch (IOException e) {
            throw Refusal.badInput("not a valid " + type.getName() + ": " + e.getMessage());
        }
    }

    private void walk(Descriptor type, int depth) throws IOException {
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            FieldDescriptor field = type.findFieldByNumber(WireFormat.getTagFieldNumber(tag));
            int wire = WireFormat.getTagWireType(tag);
            boolean nested = field != null
                    && field.getType() == FieldDescriptor.Type.MESSAGE
                    && wire == WireFormat.WIRETYPE_LENGTH_DELIMITED;
            if (wire == WireFormat.WIRETYPE_START_GROUP || depth > MAX_DEPTH) {
                throw new IOException("it has a group, or is nested deeper than the limit of " + MAX_DEPTH);
            }
            // A field of the wrong wire type is kept as an unknown one, each time that it occurs.
            boolean kept = field == null
                    || field.isRepeated()
                    || wire != field.getLiteType().getWireType();
            if ((nested || kept) && ++count > MAX_PARTS) {
                throw Refusal.badInput("a message has more than the limit of " + MAX_PARTS + " parts");
            }
            if (nested) {
                int outer = in.pushLimit(in.readRawVarint32());
                walk(requireNonNull(field).getMessageType(), depth + 1);
                in.popLimit(outer);
            } else {
                in.skipField(tag);
            }
        }
    }
}
