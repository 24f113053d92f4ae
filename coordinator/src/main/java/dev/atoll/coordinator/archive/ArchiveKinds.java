package dev.atoll.coordinator.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.atoll.common.Refusal;
import dev.atoll.common.maps.Content;
import java.util.List;

/** Tells archives apart by their first bytes, since extensions are often wrong. */
final class ArchiveKinds {
    private record Kind(String name, int offset, String magic) {}

    private static final List<Kind> OTHERS = List.of(
            new Kind("rar", 0, "Rar!"),
            new Kind("7z", 0, "7z\274\257"),
            new Kind("gzip or tar.gz", 0, "\037\213"),
            new Kind("bzip2", 0, "BZh"),
            new Kind("xz", 0, "\3757zXZ"),
            new Kind("zstd", 0, "(\265/\375"),
            new Kind("tar", 257, "ustar"));

    private ArchiveKinds() {}

    static boolean isZip(Content file) {
        String head = new String(file.head(4), ISO_8859_1);
        return head.equals("PK\3\4") || head.equals("PK\5\6") || head.equals("PK\7\10");
    }

    /** Refuses what is known to be another kind. A tar that ends in a zip would otherwise pass for that zip. */
    static void refuseOthers(Content file) {
        if (isZip(file)) {
            return;
        }
        String head = new String(file.head(512), ISO_8859_1);
        for (Kind kind : OTHERS) {
            if (head.startsWith(kind.magic(), kind.offset())) {
                throw Refusal.badInput(file.name() + ": is a " + kind.name()
                        + " archive; only zips are read, so extract it and give the folder");
            }
        }
    }
}
