package dev.atoll.coordinator.cli;

import dev.atoll.common.Words;
import dev.atoll.coordinator.backup.BackupFile;
import dev.atoll.v1.BackupHeader;
import java.nio.file.Path;
import java.time.Instant;

/** A backup file as the CLI shows it. {@code keys} is how many tables, logs and rankings it has. */
record BackupView(String file, String created, String version, int dataFormat, int keys, long bytes, String sha256) {
    static BackupView of(Path file, BackupFile.Summary summary) {
        BackupHeader header = summary.header();
        return new BackupView(
                file.toString(),
                Instant.ofEpochSecond(header.getCreatedUnixMillis() / 1000).toString(),
                header.getVersion(),
                header.getDataFormat(),
                summary.keys().size(),
                summary.bytes(),
                summary.sha256());
    }

    String text() {
        return file + " (" + UploadBar.size(bytes) + ", " + Words.count(keys, "key") + ", taken " + created + ")";
    }
}
