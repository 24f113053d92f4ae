package dev.atoll.common.maps;

/**
 * How much a folder or an archive may hold, once expanded.
 *
 * @param entries files and folders together
 */
public record ArchiveLimits(int entries, long fileBytes, long totalBytes) {
    private static final int MAX_ENTRIES = 20_000;
    private static final long MAX_FILE_BYTES = 256L << 20;
    private static final long MAX_TOTAL_BYTES = 1L << 30;
    public static final ArchiveLimits DEFAULT = new ArchiveLimits(MAX_ENTRIES, MAX_FILE_BYTES, MAX_TOTAL_BYTES);

    /** A size for a message, never rounded. */
    public static String describe(long bytes) {
        return bytes > 0 && bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }
}
