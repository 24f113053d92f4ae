package dev.atoll.common.blobs;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.protobuf.ByteString;
import dev.atoll.common.Refusal;
import dev.atoll.common.Words;
import dev.atoll.v1.Blob;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The form in which a blob travels and is stored: pieces that are each compressed alone. */
public final class BlobChunks {
    public static final int BYTES = 512 << 10;
    /** Room for the largest template, with its package's own entries. */
    public static final long MAX_BLOB_BYTES = 1088L << 20;

    private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");

    private BlobChunks() {}

    /** Whether the text has the form of a blob's hash, and so is safe as a key or a file name. */
    public static boolean isHash(String text) {
        return SHA_256.matcher(text).matches();
    }

    public static Blob require(Blob blob) {
        if (!isHash(blob.getSha256())) {
            throw Refusal.badInput("a blob's hash is 64 lower-case hex digits");
        }
        if (blob.getSize() < 0 || blob.getSize() > MAX_BLOB_BYTES) {
            throw Refusal.badInput("a blob is at most " + (MAX_BLOB_BYTES >> 20) + " MiB long");
        }
        return blob;
    }

    public static ByteString deflate(byte[] content) {
        ByteString.Output chunk = ByteString.newOutput();
        try (OutputStream out = new DeflaterOutputStream(chunk)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return chunk.toByteString();
    }

    /** Checks one blob's chunks as they arrive, in order. */
    public static final class Verifier {
        private final Blob blob;
        private final Hasher hasher = Hashing.sha256().newHasher();
        private long left;

        public Verifier(Blob blob) {
            this.blob = require(blob);
            this.left = blob.getSize();
        }

        /** Returns the chunk's content. */
        public byte[] accept(ByteString chunk) {
            byte[] content;
            try (InputStream in = new InflaterInputStream(chunk.newInput())) {
                content = in.readNBytes(BYTES + 1);
            } catch (IOException e) {
                throw damaged("a chunk does not decompress");
            }
            if (left == 0 || content.length != Math.min(BYTES, left) || chunk.size() > 2 * BYTES) {
                throw damaged("a chunk has the wrong length");
            }
            left -= content.length;
            hasher.putBytes(content);
            return content;
        }

        public void finish() {
            if (left > 0) {
                throw damaged("its last " + Words.count(left, "byte") + " did not arrive");
            }
            if (!hasher.hash().toString().equals(blob.getSha256())) {
                throw damaged("its content does not match its hash");
            }
        }

        private Refusal damaged(String how) {
            return Refusal.failed("the blob " + blob.getSha256().substring(0, 12) + " is damaged: " + how);
        }
    }
}
