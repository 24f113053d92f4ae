package dev.atoll.coordinator.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/**
 * Cuts off the reading of a zip's central directory once it is plainly too long. The zip library keeps all of it in the
 * heap before it can be counted, and the count that a zip declares may be false.
 */
final class MeteredChannel implements SeekableByteChannel {
    private static final byte[] ENTRY_SIGNATURE = {'P', 'K', 1, 2};
    // The search for the end record reads the last 64 KiB many times over, and litter is listed but not counted.
    private static final long SPARE_BYTES = 1 << 20;
    private static final long SPARE_ENTRIES = 2_000;
    private static final long BYTES_PER_ENTRY = 400;

    private final SeekableByteChannel channel;
    private long entriesLeft;
    private long bytesLeft;
    private boolean metering = true;

    MeteredChannel(SeekableByteChannel channel, int entries) {
        this.channel = channel;
        this.entriesLeft = entries + SPARE_ENTRIES;
        this.bytesLeft = entries * BYTES_PER_ENTRY + SPARE_BYTES;
    }

    void stopMetering() {
        metering = false;
    }

    boolean exhausted() {
        return entriesLeft < 0 || bytesLeft < 0;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        int start = into.position();
        int read = channel.read(into);
        if (metering && read > 0) {
            bytesLeft -= read;
            if (into.slice(start, read).equals(ByteBuffer.wrap(ENTRY_SIGNATURE))) {
                entriesLeft--;
            }
            if (exhausted()) {
                throw new IOException("the central directory is too long");
            }
        }
        return read;
    }

    @Override
    public long position() throws IOException {
        return channel.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        channel.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return channel.size();
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
