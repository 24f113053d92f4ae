package dev.atoll.common.maps;

/**
 * How much a folder or an archive may hold, once expanded.
 *
 * @param entries files and folders together
 */
public record ArchiveLimits(int entries, long fileBytes, long totalBytes) {
    public static final ArchiveLimits DEFAULT = new ArchiveLimits(20_000, 256L << 20, 1L << 30);

    /** A size for a message, never rounded. */
    public static String describe(long bytes) {
        return bytes > 0 && bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }
}
