package dev.atoll.common.maps;

import dev.atoll.common.Refusal;

/** What has been used of a set of limits. Archives inside an archive draw on the same one. For one thread. */
public final class Allowance {
    private final ArchiveLimits limits;
    private int entries;
    private long bytes;

    public Allowance(ArchiveLimits limits) {
        this.limits = limits;
    }

    public ArchiveLimits limits() {
        return limits;
    }

    public Refusal tooManyEntries(String archive) {
        return Refusal.badInput(archive + ": holds more than the limit of " + limits.entries() + " files and folders");
    }

    void takeEntry(String archive) {
        if (++entries > limits.entries()) {
            throw tooManyEntries(archive);
        }
    }

    void takeBytes(String file, long size) {
        if (size < 0 || size > limits.fileBytes()) {
            throw Refusal.badInput(file + ": is larger than the limit of " + ArchiveLimits.describe(limits.fileBytes())
                    + " for one file");
        }
        bytes += size;
        if (bytes > limits.totalBytes()) {
            throw Refusal.badInput(
                    file + ": takes the total past the limit of " + ArchiveLimits.describe(limits.totalBytes()));
        }
    }
}
